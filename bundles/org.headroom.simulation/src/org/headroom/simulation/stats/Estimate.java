package org.headroom.simulation.stats;

/** A value and its 95 % confidence interval. */
public record Estimate(double value, double low, double high) {
  /** A value that is known. */
  public static Estimate exact(double value) {
    return new Estimate(value, value, value);
  }

  /** The same estimate of a quantity that cannot exceed a limit. */
  public Estimate atMost(double limit) {
    return new Estimate(Math.min(value, limit), Math.min(low, limit), Math.min(high, limit));
  }

  /** The estimate of a known number divided by this positive quantity. */
  public Estimate dividing(double number) {
    return new Estimate(number / value, number / high, number / low);
  }

  /** How far the interval reaches from the value, as a share of the value. */
  public double precision() {
    return Math.max(value - low, high - value) / value;
  }
}
