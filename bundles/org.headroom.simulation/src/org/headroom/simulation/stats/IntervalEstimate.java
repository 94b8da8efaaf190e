package org.headroom.simulation.stats;

/** A value and its 95 % confidence interval. */
public record IntervalEstimate(double value, double low, double high) {
  /** A value that is known. */
  public static IntervalEstimate exact(double value) {
    return new IntervalEstimate(value, value, value);
  }

  /** The same estimate of a quantity that cannot exceed a limit. */
  public IntervalEstimate atMost(double limit) {
    return new IntervalEstimate(
        Math.min(value, limit), Math.min(low, limit), Math.min(high, limit));
  }

  /** The estimate of a known number divided by this positive quantity. */
  public IntervalEstimate dividing(double number) {
    return new IntervalEstimate(number / value, number / high, number / low);
  }

  /** How far the interval reaches from the value, as a share of the value. */
  public double precision() {
    return reach() / value;
  }

  /** How far the interval reaches from the value. */
  public double reach() {
    return Math.max(value - low, high - value);
  }
}
