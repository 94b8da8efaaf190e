package org.headroom.solvers.multirate;

import java.util.Map;
import java.util.SortedMap;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Progress;
import org.headroom.core.TrafficClass;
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
 *
 * @param slack the capacity that the traffic leaves; like peaks and traffics, in steps
 * @param top entry k is the weight of the k highest demands that fit, over that of all that fit
 * @param congested the weight of the congested states, on the same scale
 */
record MultirateLink(
    double step, double slack, int[] peaks, double[] traffics, double[] top, double congested) {
  /** What the flows of one peak rate get. */
  record FlowMetrics(double throughput, double congestion, double arrivalCongestion) {
    Metrics of(TrafficClass traffic) {
      return Metrics.builder()
          .throughput(traffic, traffic.source().offeredTraffic(), throughput)
          .set(Metric.CONGESTION, congestion)
          .set(Metric.ARRIVAL_CONGESTION, arrivalCongestion)
          .build();
    }
  }

  // Powers of two, so that rescaling rounds nothing. The weights overflow near 700 Erlang.
  private static final double TOO_LARGE = 0x1p900;
  private static final double RESCALE = 0x1p-900;
  private static final int STEPS_BETWEEN_REPORTS = 1 << 14;

  static MultirateLink solve(
      double capacity, double traffic, SortedMap<Double, Double> trafficByPeak, Progress progress) {
    double step = step(trafficByPeak);
    int[] peaks =
        trafficByPeak.keySet().stream().mapToInt(r -> (int) Math.round(r / step)).toArray();
    double[] traffics = trafficByPeak.values().stream().mapToDouble(a -> a / step).toArray();
    double[] top = recurse((long) RateGrid.snap(capacity / step), peaks, traffics, progress);
    double sum = 0;
    for (int j = 0; j < peaks.length; j++) {
      sum += traffics[j] * top[peaks[j]];
    }
    double slack = (capacity - traffic) / step;
    return new MultirateLink(step, slack, peaks, traffics, top, sum / slack);
  }

  static double step(Map<Double, Double> trafficByPeak) {
    return trafficByPeak.keySet().stream().reduce(0.0, RateGrid::gcd);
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

  private static double[] recurse(
      long capacity, int[] peaks, double[] traffics, Progress progress) {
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
