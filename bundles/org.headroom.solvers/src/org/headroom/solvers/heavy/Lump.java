package org.headroom.solvers.heavy;

import java.util.ArrayList;
import java.util.List;

/**
 * Neighbouring values of a count, merged at their mean. A sum over lumps is exact for a linear
 * function, and close for a smooth one.
 */
record Lump(double at, double mass) {
  private static final double DEVIATIONS = 7;
  private static final double TAIL = 16;

  /**
   * The negative binomial law, P(n) ∝ Γ(shape + n) / n! · ratio^n. No lump is wider than a share of
   * its distance from 0, or of three standard deviations.
   */
  static List<Lump> negativeBinomial(double shape, double ratio, double width) {
    double mean = shape * ratio / (1 - ratio);
    double deviation = Math.sqrt(mean / (1 - ratio));
    long first = (long) Math.max(0, mean - DEVIATIONS * deviation);
    long last = (long) (mean + DEVIATIONS * deviation + TAIL / (1 - ratio));
    List<Lump> lumps = new ArrayList<>();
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
      lumps.add(new Lump(moment / mass, mass));
      total += mass;
    }
    double sum = total;
    return lumps.stream().map(lump -> new Lump(lump.at, lump.mass / sum)).toList();
  }
}
