package org.headroom.core;

/** Argument checks that let no NaN through. */
final class Require {
  private Require() {}

  static void positive(String what, double value) {
    that(value > 0 && Double.isFinite(value), what, "positive and finite", value);
  }

  static void nonNegative(String what, double value) {
    that(value >= 0 && Double.isFinite(value), what, "finite and not negative", value);
  }

  static void that(boolean holds, String what, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(what + " must be " + rule + ", but is " + value);
    }
  }
}
