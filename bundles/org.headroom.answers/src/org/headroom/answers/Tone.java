package org.headroom.answers;

import java.util.Comparator;
import java.util.stream.Stream;
import org.headroom.core.Verdict;

/** How worrying something is, from least to most. The words always say the same as the colour. */
public enum Tone {
  PLAIN,
  GOOD,
  DOUBTFUL,
  BAD;

  /** The tone of a verdict. */
  public static Tone of(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> PLAIN;
      case MET -> GOOD;
      case UNCERTAIN -> DOUBTFUL;
      case MISSED, UNSTABLE -> BAD;
    };
  }

  /** The most worrying of some tones; {@link #PLAIN} of none. */
  public static Tone worst(Stream<Tone> tones) {
    return tones.max(Comparator.naturalOrder()).orElse(PLAIN);
  }

  /** This tone where the condition holds, and otherwise {@link #PLAIN}. */
  public Tone when(boolean condition) {
    return condition ? this : PLAIN;
  }
}
