package org.headroom.solvers.heavy;

import java.util.ArrayList;
import java.util.List;

/**
 * Neighbouring values of a count, merged at their mean. A sum over bins is exact for a linear
 * function, and close for a smooth one.
 */
record CountBin(double at, double mass) {
  private static final double DEVIATIONS = 7;
  private static final double TAIL = 16;

  /**
   * The negative binomial law, P(n) ∝ Γ(shape + n) / n! · ratio^n. No bin is wider than a share of
   * its distance from 0, or of three standard deviations.
   */
  static List<CountBin> negativeBinomial(double shape, double ratio, double width) {
    double mean = shape * ratio / (1 - ratio);
    double deviation = Math.sqrt(mean / (1 - ratio));
    long first = (long) Math.max(0, mean - DEVIATIONS * deviation);
    long last = (long) (mean + DEVIATIONS * deviation + TAIL / (1 - ratio));
    List<CountBin> bins = new ArrayList<>();
    double total = 0;
    double weight = 1;
    for (long n = first; n <= last && weight > 1e-12 * total; ) {
      long end = n + (long) (width * Math.min(n, 3 * deviation));
      double mass = 0;
      double moment = 0;
      for (; n <= end; n++) {
        mass += weight;
        moment += weight * n;
        weight *= ratio * (shape + n) / (n + 1);
      }
      bins.add(new CountBin(moment / mass, mass));
      total += mass;
    }
    double sum = total;
    return bins.stream().map(bin -> new CountBin(bin.at, bin.mass / sum)).toList();
  }
}
