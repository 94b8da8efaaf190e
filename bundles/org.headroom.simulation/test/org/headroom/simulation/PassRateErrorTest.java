package org.headroom.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.SimulationOptions;
import org.headroom.core.speedtest.PassRates;
import org.headroom.simulation.SeededNetworks.Family;
import org.junit.jupiter.api.Test;

/**
 * The estimated pass rates against the simulator, where it finds at least 70 %. The estimate was
 * fitted on the even seeds, so this takes the odd ones. Running the class as a program prints the
 * table of the manual.
 */
class PassRateErrorTest {
  /** An estimate with its margin, and the simulated rate with its interval. */
  private record Comparison(double estimate, Interval margin, double truth, Interval noise) {
    double points() {
      return 100 * (estimate - truth);
    }
  }

  public static void main(String[] args) {
    for (Family family : Family.values()) {
      long flows = family == Family.SECTORS || family == Family.MESHES ? 400_000 : 1_500_000;
      List<Comparison> all = compare(family, family == Family.TREES ? 200 : 60, flows);
      double[] errors = sortedErrors(all);
      DoubleSummaryStatistics signed =
          all.stream().mapToDouble(Comparison::points).summaryStatistics();
      System.out.printf(
          "%s: %d groups, median %.2f, 95 %% within %.1f, from %.1f to %.1f, %d below the margin%n",
          family,
          errors.length,
          errors[errors.length / 2],
          errors[errors.length * 95 / 100],
          signed.getMin(),
          signed.getMax(),
          all.stream().filter(c -> c.truth() < c.margin().low()).count());
    }
  }

  @Test
  void theMedianErrorIsUnderOnePointAndMostAreWithinFour() {
    List<Comparison> all = new ArrayList<>();
    for (Family family : Family.values()) {
      all.addAll(compare(family, family == Family.TREES ? 20 : 4, 150_000));
    }
    double[] errors = sortedErrors(all);
    assertTrue(errors.length > 80, errors.length + " classes");
    assertTrue(errors[errors.length / 2] < 1, "median " + errors[errors.length / 2]);
    assertTrue(errors[errors.length * 95 / 100] < 4, Arrays.toString(errors));
    long promisedTooMuch = all.stream().filter(c -> c.noise().high() < c.margin().low()).count();
    assertTrue(promisedTooMuch <= all.size() / 40, promisedTooMuch + " below the margin");
  }

  private static double[] sortedErrors(List<Comparison> all) {
    return all.stream().mapToDouble(c -> Math.abs(c.points())).sorted().toArray();
  }

  private static List<Comparison> compare(Family family, int seeds, long flows) {
    SimulationOptions options =
        SimulationOptions.DEFAULT
            .withPrecision(1e-4)
            .withLimit(flows)
            .withStopCondition(
                result -> result.classes().stream().allMatch(PassRateErrorTest::isClear));
    List<Comparison> all = new ArrayList<>();
    for (int seed = 1; seed < seeds; seed += 2) {
      Problem problem = SeededNetworks.of(family, seed);
      Result simulated = SimulatedNetworks.simulate(problem, options);
      List<ClassResult> bare =
          simulated.classes().stream().map(c -> c.withMetrics(Metrics.NONE)).toList();
      Result estimated =
          PassRates.addTo(problem, new Result(simulated.links(), bare, List.of()), Progress.NONE);
      for (int c = 0; c < bare.size(); c++) {
        Metrics truth = simulated.classes().get(c).metrics();
        Metrics estimate = estimated.classes().get(c).metrics();
        Interval noise = truth.interval(Metric.PASS_RATE).orElse(new Interval(0, 1));
        if (noise.high() - noise.low() < 0.06 && truth.get(Metric.PASS_RATE) >= 0.7) {
          all.add(
              new Comparison(
                  estimate.get(Metric.PASS_RATE),
                  estimate.interval(Metric.PASS_RATE).orElseThrow(),
                  truth.get(Metric.PASS_RATE),
                  noise));
        }
      }
    }
    return all;
  }

  private static boolean isClear(ClassResult result) {
    return result
        .metrics()
        .interval(Metric.PASS_RATE)
        .filter(rate -> rate.high() - rate.low() < 0.012 || rate.high() < 0.55)
        .isPresent();
  }
}
