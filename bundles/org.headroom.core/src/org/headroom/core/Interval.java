package org.headroom.core;

/** Bounds on a metric, or its 95 % confidence interval. Both ends are finite. */
public record Interval(double low, double high) {
  /** Checks that the ends are finite and in order. */
  public Interval {
    if (!(low <= high) || Double.isInfinite(low) || Double.isInfinite(high)) {
      throw new IllegalArgumentException("not an interval: " + low + " to " + high);
    }
  }

  /** Whether the value lies inside, ends included. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
