package org.headroom.solvers.sharedlink;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.headroom.core.Source;

/**
 * Nodes for integrals over t ≥ 0 against exp(−c t) ∏ (1 + κ t)^M, which is log-concave: c is the
 * capacity that open traffic leaves, and a population has M users who each take κ bit/s when alone.
 *
 * @param top the logarithm of the density at its mode
 */
record Quadrature(double spare, List<Source> populations, double mode, double top) {
  /** A point and its weight, the density included. */
  record Node(double at, double weight) {}

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int BISECTIONS = 60;

  static Quadrature of(double spare, List<Source> populations) {
    double mode = findMode(spare, populations);
    return new Quadrature(spare, populations, mode, logDensity(spare, populations, mode));
  }

  /** The density at 0, on the scale of the weights. */
  double atZero() {
    return Math.exp(-top);
  }

  /**
   * Gauss–Legendre panels on both sides of the mode.
   *
   * @param order nodes in a panel; 16 reach rounding error
   * @param decay the largest a of any further factor exp(−a t)
   */
  List<Node> nodes(int order, double decay) {
    if (populations.isEmpty()) {
      return List.of(new Node(1 / spare, 1 / spare));
    }
    double depth = 2.5 * order;
    double far = mode + depth / spare;
    while (fall(far) < depth) {
      far = mode + 2 * (far - mode);
    }
    double right = edge(far, depth);
    double left = top < depth ? 0 : edge(0, depth);
    List<Double> cuts = new ArrayList<>();
    if (left < mode) {
      cuts.addAll(List.of(left, (left + mode) / 2));
    }
    cuts.addAll(List.of(mode, mode + (right - mode) / 3, right));
    if (order > 8) {
      cuts.add(cuts.size() - 1, mode + 2 * (right - mode) / 3);
    }
    for (int k = 1; k < cuts.size(); k++) {
      while (decay * (cuts.get(k) - 2 * cuts.get(k - 1)) > order) {
        cuts.add(k, cuts.get(k) / 2);
      }
    }
    GaussIntegrator rule = RULES.legendre(order);
    List<Node> nodes = new ArrayList<>();
    for (int k = 1; k < cuts.size(); k++) {
      double half = (cuts.get(k) - cuts.get(k - 1)) / 2;
      for (int n = 0; n < order; n++) {
        double t = cuts.get(k - 1) + half * (1 + rule.getPoint(n));
        nodes.add(new Node(t, half * rule.getWeight(n) * Math.exp(-fall(t))));
      }
    }
    return nodes;
  }

  /** How far the logarithm of the density lies below its top. */
  private double fall(double t) {
    return top - logDensity(spare, populations, t);
  }

  private static double logDensity(double spare, List<Source> populations, double t) {
    double sum = -spare * t;
    for (Source users : populations) {
      sum += users.users().orElseThrow() * Math.log1p(users.trafficEach() * t);
    }
    return sum;
  }

  /** Where the populations have slowed enough to fit into the spare capacity. */
  private static double findMode(double spare, List<Source> populations) {
    double t = 0;
    // Newton's method climbs a convex falling function without overshooting.
    while (true) {
      double surplus = -spare;
      double slope = 0;
      for (Source users : populations) {
        double rate = 1 / (1 / users.trafficEach() + t);
        surplus += users.users().orElseThrow() * rate;
        slope += users.users().orElseThrow() * rate * rate;
      }
      if (surplus <= 1e-9 * spare) {
        return t;
      }
      t += surplus / slope;
    }
  }

  /** The point between the mode and {@code outside} where the log density has fallen by depth. */
  private double edge(double outside, double depth) {
    double in = mode;
    double out = outside;
    for (int n = 0; n < BISECTIONS && Math.abs(out - in) > 0.01 * Math.abs(in - mode); n++) {
      double middle = (in + out) / 2;
      if (fall(middle) < depth) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return out;
  }
}
