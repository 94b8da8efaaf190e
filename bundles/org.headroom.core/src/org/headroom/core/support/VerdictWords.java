package org.headroom.core.support;

import org.headroom.core.Verdict;

/** A verdict as tables and diagrams show it. */
public final class VerdictWords {
  private VerdictWords() {}

  /** A word or two in lower case. */
  public static String of(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> "no target";
      case MET -> "met";
      case UNCERTAIN -> "uncertain";
      case MISSED -> "missed";
      case UNSTABLE -> "overloaded";
    };
  }
}
