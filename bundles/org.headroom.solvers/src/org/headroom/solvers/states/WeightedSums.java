package org.headroom.solvers.states;

import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;

/** Weighted sums over the states, by class. */
final class WeightedSums {
  private static final int FLOWS = 0;
  private static final int CARRIED = 1;
  private static final int ACTIVE = 2;
  private static final int SLOWED = 3;
  private static final int SLOW_STARTS = 4;
  private static final int PER_CLASS = 5;

  private final double[] sums;
  private double total;
  private double anyoneSlowed;

  WeightedSums(int classes) {
    sums = new double[classes * PER_CLASS];
  }

  void addState(double weight, boolean slowed) {
    total += weight;
    anyoneSlowed += slowed ? weight : 0;
  }

  /** Adds flows and their total rate, both times the weight of their state. */
  void addFlows(int c, double flows, double rate, boolean slowed) {
    int at = c * PER_CLASS;
    sums[at + FLOWS] += flows;
    sums[at + CARRIED] += rate;
    if (slowed) {
      // By reversibility, flows start into a state as often as they end in it.
      sums[at + SLOWED] += flows;
      sums[at + SLOW_STARTS] += rate;
    }
  }

  void addActiveSubscriber(int c, double weight, boolean slowed) {
    sums[c * PER_CLASS + ACTIVE] += weight;
    sums[c * PER_CLASS + SLOWED] += slowed ? weight : 0;
  }

  void scale(double factor) {
    total *= factor;
    anyoneSlowed *= factor;
    for (int k = 0; k < sums.length; k++) {
      sums[k] *= factor;
    }
  }

  double anyoneSlowed() {
    return anyoneSlowed / total;
  }

  ClassMetrics metrics(int c, TrafficClass traffic) {
    int at = c * PER_CLASS;
    double carried = sums[at + CARRIED];
    double time = sums[at + FLOWS] / carried;
    if (traffic.source().hasAccessLines()) {
      return new ClassMetrics(traffic, new BitTime(time, sums[at + ACTIVE] / carried))
          .with(Metric.USER_CONGESTION, sums[at + SLOWED] / sums[at + ACTIVE]);
    }
    return new ClassMetrics(traffic, BitTime.of(time))
        .with(Metric.CONGESTION, sums[at + SLOWED] / sums[at + FLOWS])
        .with(Metric.ARRIVAL_CONGESTION, sums[at + SLOW_STARTS] / carried);
  }
}
