package org.headroom.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;

/**
 * How one class fares, for ranking.
 *
 * @param traffic the class
 * @param result its result
 * @param verdict on its targets
 * @param peak the speed that its users expect, in bit/s
 */
public record Standing(TrafficClass traffic, ClassResult result, Verdict verdict, double peak) {
  /** Every class: those in trouble first, then the slowest for their peak. */
  public static List<Standing> worstFirst(Problem problem, Result result) {
    return IntStream.range(0, problem.classes().size())
        .mapToObj(c -> of(problem, problem.classes().get(c), result.classes().get(c)))
        .sorted(Comparator.comparingInt(Standing::urgency).thenComparingDouble(Standing::share))
        .toList();
  }

  private static Standing of(Problem problem, TrafficClass traffic, ClassResult result) {
    return new Standing(
        traffic, result, Verdict.of(problem, traffic, result), problem.nominalPeak(traffic));
  }

  /** The metric that stands for its speed: the user's for subscribers, if the method gives it. */
  public Metric speedMetric() {
    Metric preferred = traffic.throughputMetric();
    return result.metrics().has(preferred) ? preferred : Metric.THROUGHPUT;
  }

  /** Its speed as a share of the peak; 0 if it has none. */
  public double share() {
    return result.metrics().find(speedMetric()).orElse(0) / peak;
  }

  private int urgency() {
    return verdict.isSafe() ? 0 : -verdict.ordinal();
  }
}
