package org.headroom.solvers.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class HeavyTrafficTest {
  private static final double[] RATES = {0.75, 1, 1.5};
  private static final double[] ONES = {1, 1, 1};

  @Test
  void methodTwoMinimisesTheCostOfEquationEleven() {
    double[] loads = {0.5, 0.49, 0.47};
    Problem line = Lines.of(2, loads, RATES, ONES);
    Result result = Networks.solve(line, "two-bottlenecks-2");
    double[] flows = IntStream.range(0, 3).mapToDouble(c -> flows(result, c)).toArray();
    List<LinkResult> exact = Networks.solve(line, "line").links();
    for (int i = 1; i <= 2; i++) {
      double work = flows[0] / RATES[0] + flows[i] / RATES[i];
      assertEquals(exact.get(i - 1).metrics().get(Metric.MEAN_WORKLOAD), work, 1e-9);
    }
    DoubleUnaryOperator cost =
        shifted -> {
          double sum = 0;
          for (int i = 0; i < 3; i++) {
            double arrivals = loads[i] * RATES[i];
            double n = flows[i] + (i == 0 ? shifted : -shifted) * RATES[i];
            sum += arrivals * RATES[i] * Math.pow(n / arrivals, 3);
          }
          return sum;
        };
    assertTrue(
        cost.applyAsDouble(0) < Math.min(cost.applyAsDouble(1e-3), cost.applyAsDouble(-1e-3)));
  }

  @Test
  void theDistributionVariantAgreesWithItsDefinitionSummedStateByState() {
    Problem problem = Lines.of(2, new double[] {0.3, 0.5, 0.45}, RATES, ONES);
    EqualLine line = EqualLine.of(problem);
    double[] sums = new double[3];
    for (int first = 0; first < 45; first++) {
      for (int second = 0; second < 35; second++) {
        double weight = 0.2 * 0.25 / 0.7 * Math.pow(0.5, first) * Math.pow(0.45, second);
        for (int along = 0; along < 60; along++) {
          double work = along / RATES[0];
          TwoBottlenecksSolver.MeanFlows state =
              TwoBottlenecksSolver.invariantState(line, work + first, work + second / RATES[2]);
          sums[0] += weight * state.along();
          sums[1] += weight * state.first();
          sums[2] += weight * state.second();
          weight *= 0.3 * (along + 1 + first + second) / (along + 1);
        }
      }
    }
    Result result = Networks.solve(problem, "two-bottlenecks-2-distribution");
    for (int c = 0; c < 3; c++) {
      assertEquals(1, flows(result, c) / sums[c], 1e-3);
    }
  }

  @Test
  void otherLinksAreQueuesOnWhatTheLongClassLeaves() {
    for (double alpha : new double[] {0.5, 2, 500, Double.POSITIVE_INFINITY}) {
      // Method 3 gives the long class exactly its load. The full links need not come first.
      Result result = Networks.solve(Lines.of(alpha, 0.3, 0.2, 0.69, 0.68), "two-bottlenecks-3");
      assertEquals(0.2 / (0.7 - 0.2), flows(result, 1), 1e-9);
      assertEquals(List.of(), result.warnings());
      assertEquals(Accuracy.APPROXIMATE, result.classes().get(0).accuracy());
    }
  }

  @Test
  void theyWarnFarFromTheirRegime() {
    assertWarns(Lines.of(2, 0.3, 0.3, 0.1), "one-bottleneck", "far from heavy traffic");
    assertWarns(Lines.of(0.01, 0.3, 0.69, 0.68), "two-bottlenecks-3", "breaks down");
    assertWarns(Lines.of(2, 0.3, 0.69, 0.68), "one-bottleneck", "no other link");
    assertWarns(Lines.of(2, 0.3, 0.69, 0.2), "two-bottlenecks-1", "far from heavy traffic");
    assertWarns(Lines.of(2, 0.3, 0.69, 0.69, 0.69), "two-bottlenecks-3", "no other link");
  }

  @Test
  void theyRefuseUnequalLinksAndWeights() {
    Problem weighted = Lines.of(2, new double[] {0.3, 0.69, 0.69}, ONES, RATES);
    assertEquals(
        new Fit.Refuses("it needs equal weights"),
        Networks.ANALYSIS.assess(weighted, "two-bottlenecks-1"));
    assertEquals(
        new Fit.Refuses("it needs links of equal capacity"),
        Networks.ANALYSIS.assess(weighted.withCapacity(0, 2), "one-bottleneck"));
  }

  @Test
  void autoTakesThemOnlyWhereTheyBeatBalancedFairness() {
    Problem weighted = Lines.of(2, new double[] {0.6, 0.39, 0.2}, ONES, RATES);
    List<String> chosen =
        Stream.of(
                weighted,
                weighted.scaled(0.5),
                Lines.of(2, 0.6, 0.39, 0.2),
                Lines.of(2, 0.6, 0.39, 0.39))
            .map(line -> Networks.ANALYSIS.solve(line).classes().get(0).method())
            .toList();
    assertEquals(
        List.of("one-bottleneck", "line", "line", "two-bottlenecks-2-distribution"), chosen);
  }

  @Test
  void anOverloadedLinkIsAResult() {
    Result result = Networks.solve(Lines.of(2, 0.3, 0.8, 0.2), "one-bottleneck");
    assertEquals(
        List.of(false, false, true), result.classes().stream().map(ClassResult::stable).toList());
    assertEquals(0.5, Networks.of(result, 2, Metric.THROUGHPUT), 1e-12);
  }

  private static void assertWarns(Problem line, String method, String words) {
    List<String> warnings = Networks.solve(line, method).warnings();
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(words)), warnings.toString());
  }

  private static double flows(Result result, int c) {
    return Networks.of(result, c, Metric.MEAN_FLOWS);
  }
}
