package org.headroom.report.html;

import java.util.Locale;
import org.headroom.core.Verdict;

/** How a verdict is coloured. The words always say the same, for those who print in grey. */
enum Tone {
  PLAIN,
  GOOD,
  DOUBTFUL,
  BAD;

  static Tone of(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> PLAIN;
      case MET -> GOOD;
      case UNCERTAIN -> DOUBTFUL;
      case MISSED, UNSTABLE -> BAD;
    };
  }

  String styleClass() {
    return name().toLowerCase(Locale.ROOT);
  }
}
