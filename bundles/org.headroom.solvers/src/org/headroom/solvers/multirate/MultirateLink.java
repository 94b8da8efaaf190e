package org.headroom.solvers.multirate;

import java.util.SortedMap;
import org.headroom.core.Progress;
import org.headroom.solvers.common.RateGrid;

/**
 * The recursion of Bonald and Virtamo, <i>A recursive formula for multirate systems with elastic
 * traffic</i>, 2005. With traffic a(j) at peak rate r(j), the states that demand n ≤ C weigh
 *
 * <pre>p(n) = Σ a(j) p(n − r(j)) / n,</pre>
 *
 * <p>and their equations 9 and 10 give the congested states from the last 2 max r of these. Time
 * O(C N) for N peak rates, space O(max r). Congestion is a sum of small terms, never 1 minus
 * something, so it keeps its relative precision down to about 1e-300.
 */
final class MultirateLink {
  /** What the flows of one peak rate get. */
  record FlowMetrics(double throughput, double congestion, double arrivalCongestion) {}

  // Powers of two, so that rescaling rounds nothing. The weights overflow near 700 Erlang.
  private static final double TOO_LARGE = 0x1p900;
  private static final double RESCALE = 0x1p-900;
  private static final int STEPS_BETWEEN_REPORTS = 1 << 14;

  private final double step;
  private final double slack;
  private final int[] peaks;
  private final double[] traffics;

  /** Entry k is the weight of the k highest demands that fit, over that of all that fit. */
  private double[] top;

  private double congested;

  private MultirateLink(double slack, double step, SortedMap<Double, Double> trafficByPeak) {
    this.step = step;
    this.slack = slack;
    peaks = trafficByPeak.keySet().stream().mapToInt(r -> (int) Math.round(r / step)).toArray();
    traffics = trafficByPeak.values().stream().mapToDouble(a -> a / step).toArray();
  }

  static MultirateLink solve(
      double capacity,
      double traffic,
      double step,
      SortedMap<Double, Double> trafficByPeak,
      Progress progress) {
    MultirateLink link = new MultirateLink((capacity - traffic) / step, step, trafficByPeak);
    link.top = link.recurse((long) RateGrid.snap(capacity / step), progress);
    double sum = 0;
    for (int j = 0; j < link.peaks.length; j++) {
      sum += link.traffics[j] * link.top[link.peaks[j]];
    }
    link.congested = sum / link.slack;
    return link;
  }

  /** The cost for a capacity and a highest peak in steps: the recursion and its rescaling. */
  static double operations(double steps, double widest, int rates) {
    return steps * (rates + 4) + steps / 600 * widest + (double) rates * rates;
  }

  /** The probability that demand exceeds the capacity. */
  double congestionProbability() {
    return congested / (1 + congested);
  }

  FlowMetrics of(double peakRate) {
    int peak = (int) Math.round(peakRate / step);
    double blocked = top[peak] + congested;
    double nearlyFull = 0;
    for (int j = 0; j < peaks.length; j++) {
      nearlyFull += traffics[j] * (top[peak + peaks[j]] - top[peak]);
    }
    // Mean numbers of flows per unit of traffic, which also serve a class with no traffic.
    double slowed = (blocked + nearlyFull / peak) / slack;
    double all = slowed + Math.max(0, 1 - top[peak]) / peak;
    double total = 1 + congested;
    return new FlowMetrics(
        Math.min(peakRate, step * total / all), slowed / all, Math.min(1, blocked / total));
  }

  private double[] recurse(long capacity, Progress progress) {
    int kept = 2 * peaks[peaks.length - 1];
    double[] ring = new double[Integer.highestOneBit(kept) << 1];
    int mask = ring.length - 1;
    ring[0] = 1;
    double total = 1;
    for (long n = 1; n <= capacity; n++) {
      double sum = 0;
      for (int j = 0; j < peaks.length; j++) {
        sum += traffics[j] * ring[(int) (n - peaks[j]) & mask];
      }
      double weight = sum / n;
      // Subnormal numbers are slow, and the smallest would never decay to zero.
      ring[(int) n & mask] = weight < Double.MIN_NORMAL ? 0 : weight;
      total += weight;
      if (total > TOO_LARGE) {
        total *= RESCALE;
        for (int k = 0; k < ring.length; k++) {
          ring[k] *= RESCALE;
        }
      }
      if (n % STEPS_BETWEEN_REPORTS == 0) {
        progress.checkCancelled();
        progress.report(n / (double) capacity);
      }
    }
    double[] sums = new double[kept + 1];
    for (int k = 0; k < kept; k++) {
      sums[k + 1] = sums[k] + ring[(int) (capacity - k) & mask] / total;
    }
    return sums;
  }
}
