package org.headroom.solvers.tree;

import org.headroom.core.Source;
import org.headroom.solvers.common.CountLaw;
import org.headroom.solvers.common.SourceRates;

/**
 * What a class gets, read off the weights at its link. Below, ⟨h⟩ₘ is the mean of a weight h when m
 * is added to the demand; for a subscriber, to the demand of everyone but her.
 *
 * @param throughput per flow
 * @param congestion of flows, or of an active subscriber
 * @param startsAtPeak the probability that a flow, or an idle subscriber, starts at the peak
 * @param userThroughput of an active subscriber; for flows, the throughput
 */
record ClassSpeeds(
    double throughput, double congestion, double startsAtPeak, double userThroughput) {

  /** A source that no link ever slows. */
  static ClassSpeeds unhindered(Source source) {
    double peak = source.peakRate();
    return new ClassSpeeds(peak - SourceRates.lineTraffic(source), 0, 1, peak);
  }

  /** Flows or light subscribers; {@code shifted} weighs an addition to the link's whole demand. */
  static ClassSpeeds ofLight(TreeSource source, DownwardMessage shifted) {
    WeightFunctions weights = shifted.weights();
    double stride = source.peak() / shifted.step();
    double[] idle = new double[weights.functions()];
    double[] active = new double[idle.length];
    double p = source.activity();
    if (source.isFlows()) {
      weights.addAt(0, 1, idle);
      weights.addAt(stride, 1, active);
      return ofFlows(source, shifted.coefficients(), idle, active);
    }
    // With her the mean at m is (1 − p) ⟨h⟩ₘ + p ⟨h⟩ₘ₊ᵣ. Solved for ⟨h⟩ₘ again and again, that is a
    // series whose terms shrink by p / (1 − p), at most a half.
    double ratio = -p / (1 - p);
    double factor = 1 / (1 - p);
    weights.addAt(0, factor, idle);
    weights.addSeries(stride, ratio, source.terms(), active);
    for (int f = 0; f < idle.length; f++) {
      active[f] *= factor;
      idle[f] += ratio * active[f];
    }
    return ofSubscriber(source, shifted.coefficients(), idle, active);
  }

  /** Heavy subscribers; {@code own} weighs the demand of their group. */
  static ClassSpeeds ofHeavy(TreeSource source, DownwardMessage own) {
    WeightFunctions weights = own.weights();
    double stride = source.peak() / own.step();
    CountLaw others = CountLaw.binomial(source.subscribers() - 1, source.activity());
    double[] idle = new double[weights.functions()];
    double[] active = new double[idle.length];
    for (int k = 0; k < others.mass().length; k++) {
      weights.addAt((others.low() + k) * stride, others.mass()[k], idle);
      weights.addAt((others.low() + k + 1) * stride, others.mass()[k], active);
    }
    return ofSubscriber(source, own.coefficients(), idle, active);
  }

  private static ClassSpeeds ofFlows(
      TreeSource source, BasisCoefficients above, double[] now, double[] joined) {
    double r = source.peak();
    // 1 in theory. Dividing by it removes the rounding that all the means share.
    double total = above.weight(now);
    double perBit = (above.weight(joined) / r + above.derivative(now)) / total;
    double throughput = Math.min(r, 1 / perBit);
    double startsFree = joined[WeightFunctions.FREE] / total;
    return new ClassSpeeds(throughput, 1 - startsFree * throughput / r, startsFree, throughput);
  }

  private static ClassSpeeds ofSubscriber(
      TreeSource source, BasisCoefficients above, double[] idle, double[] active) {
    double r = source.peak();
    double a = source.traffic();
    double p = source.activity();

    double whenIdle = above.weight(idle);
    double whenActive = above.weight(active);
    double total = (1 - p) * whenIdle + p * whenActive;
    double derivative = (1 - p) * above.derivative(idle) + p * above.derivative(active);
    double perBit = 1 / (r - a) + ((whenActive - whenIdle) / r + derivative) / total;
    double activePerBit = whenActive / r + (1 - p) * above.loss(idle, a);
    return new ClassSpeeds(
        Math.min(r - a, 1 / perBit),
        1 - active[WeightFunctions.FREE] / (r * activePerBit),
        active[WeightFunctions.FREE] / total,
        Math.min(r, total / activePerBit));
  }
}
