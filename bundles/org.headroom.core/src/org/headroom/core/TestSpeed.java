package org.headroom.core;

/**
 * The speed that a speed test must reach.
 *
 * @param value in bit/s, or a fraction of the class's nominal peak
 * @param isShareOfPeak which of the two
 */
public record TestSpeed(double value, boolean isShareOfPeak) {
  /** Checks that the value is positive. */
  public TestSpeed {
    Require.positive("testSpeed", value);
  }

  /** A speed in bit/s. */
  public static TestSpeed ofRate(double bitsPerSecond) {
    return new TestSpeed(bitsPerSecond, false);
  }

  /** A fraction of {@link Problem#nominalPeak}. */
  public static TestSpeed ofShare(double fraction) {
    return new TestSpeed(fraction, true);
  }
}
