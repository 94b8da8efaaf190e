package org.headroom.solvers.common;

import java.util.function.LongToDoubleFunction;

/**
 * The law of a number of flows or of active users, built outwards from the mode so that nothing
 * overflows.
 *
 * @param low the least number that matters
 * @param mass the probabilities from there on
 */
public record CountLaw(long low, double[] mass, double mean) {
  private static final double NEGLIGIBLE = 1e-20;

  /** The number of flows in progress. */
  public static CountLaw poisson(double mean) {
    return aroundMode((long) mean, Long.MAX_VALUE, mean, k -> mean / (k + 1));
  }

  /** The number of successes in n trials of probability p, which is below 1. */
  public static CountLaw binomial(int n, double p) {
    if (n == 1) {
      return new CountLaw(0, new double[] {1 - p, p}, p);
    }
    double odds = p / (1 - p);
    return aroundMode((long) Math.min(n, (n + 1.0) * p), n, n * p, k -> odds * (n - k) / (k + 1));
  }

  /** {@code ratio} gives P(k + 1) / P(k). */
  private static CountLaw aroundMode(
      long mode, long most, double mean, LongToDoubleFunction ratio) {
    long low = mode;
    for (double weight = 1; low > 0 && weight > NEGLIGIBLE; ) {
      weight /= ratio.applyAsDouble(--low);
    }
    long high = mode;
    for (double weight = 1; high < most && weight > NEGLIGIBLE; ) {
      weight *= ratio.applyAsDouble(high++);
    }
    double[] mass = new double[(int) (high - low + 1)];
    int top = (int) (mode - low);
    mass[top] = 1;
    double total = 1;
    for (int k = top - 1; k >= 0; k--) {
      mass[k] = mass[k + 1] / ratio.applyAsDouble(low + k);
      total += mass[k];
    }
    for (int k = top + 1; k < mass.length; k++) {
      mass[k] = mass[k - 1] * ratio.applyAsDouble(low + k - 1);
      total += mass[k];
    }
    for (int k = 0; k < mass.length; k++) {
      mass[k] /= total;
    }
    return new CountLaw(low, mass, mean);
  }
}
