package org.headroom.solvers.tree;

import java.util.Arrays;

/**
 * What a class gets, read off the weights at its link. Below, ⟨h⟩ₘ is the mean of a weight h when m
 * is added to the demand; for a subscriber, to the demand of everyone but her.
 *
 * @param throughput per flow
 * @param congestion of flows, or of an active subscriber
 * @param arrivalCongestion of flows only
 * @param userThroughput of subscribers only
 */
record Experience(
    double throughput, double congestion, double arrivalCongestion, double userThroughput) {

  /** Flows or light subscribers; {@code shifted} weighs an addition to the link's whole demand. */
  static Experience ofLight(Demand demand, Descent shifted) {
    Weights weights = shifted.weights();
    double stride = demand.peak() / shifted.step();
    double[] idle = new double[weights.functions()];
    double[] active = new double[idle.length];
    double p = demand.activity();
    if (demand.isFlows()) {
      weights.addAt(0, 1, idle);
      weights.addAt(stride, 1, active);
      return ofFlows(demand, shifted.ancestry(), idle, active);
    }
    // With her the mean at m is (1 − p) ⟨h⟩ₘ + p ⟨h⟩ₘ₊ᵣ. Solved for ⟨h⟩ₘ again and again, that is a
    // series whose terms shrink by p / (1 − p), at most a half.
    double ratio = -p / (1 - p);
    double factor = 1 / (1 - p);
    weights.addAt(0, factor, idle);
    for (int k = 1, terms = demand.terms(); k <= terms; k++) {
      weights.addAt(k * stride, factor, active);
      factor *= ratio;
    }
    for (int f = 0; f < idle.length; f++) {
      idle[f] += ratio * active[f];
    }
    return ofSubscriber(demand, shifted.ancestry(), idle, active);
  }

  /** Heavy subscribers; {@code own} weighs the demand of their group. */
  static Experience ofHeavy(Demand demand, Descent own) {
    Weights weights = own.weights();
    double stride = demand.peak() / own.step();
    Law others = Counts.binomial(demand.subscribers() - 1, demand.activity());
    double[] idle = new double[weights.functions()];
    double[] active = new double[idle.length];
    for (int k = 0; k < others.mass.length; k++) {
      weights.addAt((others.low + k) * stride, others.mass[k], idle);
      weights.addAt((others.low + k + 1) * stride, others.mass[k], active);
    }
    return ofSubscriber(demand, own.ancestry(), idle, active);
  }

  private static Experience ofFlows(Demand demand, Ancestry above, double[] now, double[] joined) {
    double r = demand.peak();
    // 1 in theory. Dividing by it removes the rounding that all the means share.
    double total = above.weight(basis(now));
    double perBit = (above.weight(basis(joined)) / r + above.loss(basis(now), 0)) / total;
    double throughput = Math.min(r, 1 / perBit);
    double startsFree = joined[Weights.FREE] / total;
    return new Experience(throughput, 1 - startsFree * throughput / r, 1 - startsFree, Double.NaN);
  }

  private static Experience ofSubscriber(
      Demand demand, Ancestry above, double[] idle, double[] active) {
    double r = demand.peak();
    double a = demand.traffic();
    double p = demand.activity();
    double[] idleBasis = basis(idle);
    double[] activeBasis = basis(active);
    double whenIdle = above.weight(idleBasis);
    double whenActive = above.weight(activeBasis);
    double total = (1 - p) * whenIdle + p * whenActive;
    double derivative = (1 - p) * above.loss(idleBasis, 0) + p * above.loss(activeBasis, 0);
    double perBit = 1 / (r - a) + ((whenActive - whenIdle) / r + derivative) / total;
    double activePerBit = whenActive / r + (1 - p) * above.loss(idleBasis, a);
    return new Experience(
        Math.min(r - a, 1 / perBit),
        1 - active[Weights.FREE] / (r * activePerBit),
        Double.NaN,
        Math.min(r, total / activePerBit));
  }

  private static double[] basis(double[] functions) {
    return Arrays.copyOfRange(functions, Weights.FIRST_BASIS, functions.length);
  }
}
