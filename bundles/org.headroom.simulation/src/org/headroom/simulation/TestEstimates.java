package org.headroom.simulation;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.Metric;
import org.headroom.simulation.stats.IntervalEstimate;
import org.headroom.simulation.stats.Ratio;
import org.headroom.simulation.stats.SpeedSample;
import org.headroom.simulation.stats.TestCount;
import org.headroom.simulation.traffic.Replication;
import org.headroom.simulation.traffic.Scenario;
import org.headroom.simulation.traffic.TestPlan;

/** Turns the speed tests of one part's replications into metrics with intervals. */
final class TestEstimates {
  /** With fewer tests an interval would itself be a guess. */
  private static final int LEAST_TESTS = 10;

  private static final Map<Metric, Double> SHARES =
      Map.of(Metric.TEST_SPEED_50, 0.5, Metric.TEST_SPEED_80, 0.8, Metric.TEST_SPEED_95, 0.95);

  private final Scenario scenario;
  private final TestPlan plan;
  private final List<Replication> runs;
  private final double seconds;
  private final Map<Integer, Map<Metric, IntervalEstimate>> speedsOfPools = new HashMap<>();

  TestEstimates(Scenario scenario, List<Replication> runs, double seconds) {
    this.scenario = scenario;
    this.plan = scenario.tests();
    this.runs = runs;
    this.seconds = seconds;
  }

  /** The metrics for which a class has enough tests. */
  Map<Metric, IntervalEstimate> ofClass(int c) {
    if (expectedMetrics(c) == 0) {
      return Map.of();
    }
    Map<Metric, IntervalEstimate> metrics = new EnumMap<>(Metric.class);
    double looks = scenario.timeScales().independentLooks(c, seconds);
    if (plan.hasTestSpeed(c)) {
      passRate(runs.stream().map(run -> run.instantTests(c)).toList(), looks)
          .ifPresent(rate -> metrics.put(Metric.PASS_RATE, rate));
    }
    if (plan.timed().isPresent()) {
      List<SpeedSample> samples =
          runs.stream().map(run -> run.timedTests(plan.poolOf()[c])).toList();
      if (plan.hasTestSpeed(c)) {
        passRate(samples.stream().map(s -> s.reaching(plan.passingSpeeds()[c])).toList(), looks)
            .ifPresent(rate -> metrics.put(Metric.TIMED_PASS_RATE, rate));
      }
      metrics.putAll(
          speedsOfPools.computeIfAbsent(plan.poolOf()[c], pool -> speeds(samples, looks, peak(c))));
    }
    return metrics;
  }

  /** The worst reach of an interval, as a share of all tests or of the peak; infinite if absent. */
  double precision(int c) {
    Map<Metric, IntervalEstimate> metrics = ofClass(c);
    double worst = metrics.size() < expectedMetrics(c) ? Double.POSITIVE_INFINITY : 0;
    for (Map.Entry<Metric, IntervalEstimate> metric : metrics.entrySet()) {
      double scale = metric.getKey().unit() == Metric.Unit.PROBABILITY ? 1 : peak(c);
      worst = Math.max(worst, metric.getValue().reach() / scale);
    }
    return worst;
  }

  private int expectedMetrics(int c) {
    int passRates = plan.hasTestSpeed(c) ? 1 : 0;
    return plan.timed().isPresent() ? 2 * passRates + SHARES.size() : passRates;
  }

  private double peak(int c) {
    return scenario.classes().get(c).peak();
  }

  private static Optional<IntervalEstimate> passRate(List<TestCount> counts, double looks) {
    long tests = counts.stream().mapToLong(TestCount::tests).sum();
    Ratio passed = Ratio.of(counts, TestCount::passes, TestCount::tests);
    return tests < LEAST_TESTS || passed.replications() < 2
        ? Optional.empty()
        : Optional.of(passed.probability(Math.min(tests, looks)));
  }

  private static Map<Metric, IntervalEstimate> speeds(
      List<SpeedSample> samples, double looks, double peak) {
    Map<Metric, IntervalEstimate> speeds = new EnumMap<>(Metric.class);
    SHARES.forEach(
        (metric, share) ->
            SpeedSample.reachedBy(samples, share, looks)
                .ifPresent(speed -> speeds.put(metric, speed.atMost(peak))));
    return speeds;
  }
}
