package org.headroom.solvers.tree;

import java.util.function.IntToDoubleFunction;

/** Laws of numbers of flows and of active users, built outwards from the mode so none overflows. */
final class CountLaws {
  private static final double NEGLIGIBLE = 1e-20;

  private CountLaws() {}

  static CappedLaw poisson(double mean) {
    return aroundMode((int) mean, Integer.MAX_VALUE, mean, k -> mean / (k + 1));
  }

  /** The number of successes in n trials of probability p, which is below 1. */
  static CappedLaw binomial(int n, double p) {
    if (n == 1) {
      return new CappedLaw(CappedLaw.UNCAPPED, 0, new double[] {1 - p, p}, 0, 0, p);
    }
    double odds = p / (1 - p);
    int mode = (int) Math.min(n, (n + 1.0) * p);
    return aroundMode(mode, n, n * p, k -> odds * (n - k) / (k + 1));
  }

  /** {@code ratio} gives P(k + 1) / P(k). */
  private static CappedLaw aroundMode(int mode, int most, double mean, IntToDoubleFunction ratio) {
    int low = mode;
    for (double weight = 1; low > 0 && weight > NEGLIGIBLE; ) {
      weight /= ratio.applyAsDouble(--low);
    }
    int high = mode;
    for (double weight = 1; high < most && weight > NEGLIGIBLE; ) {
      weight *= ratio.applyAsDouble(high++);
    }
    double[] mass = new double[high - low + 1];
    mass[mode - low] = 1;
    double total = 1;
    for (int k = mode - 1; k >= low; k--) {
      mass[k - low] = mass[k + 1 - low] / ratio.applyAsDouble(k);
      total += mass[k - low];
    }
    for (int k = mode + 1; k <= high; k++) {
      mass[k - low] = mass[k - 1 - low] * ratio.applyAsDouble(k - 1);
      total += mass[k - low];
    }
    for (int k = 0; k < mass.length; k++) {
      mass[k] /= total;
    }
    return new CappedLaw(CappedLaw.UNCAPPED, low, mass, 0, 0, mean);
  }
}
