package org.headroom.solvers.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.Networks;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.junit.jupiter.api.Test;

class BoundsSolverTest {
  @Property(seed = "11", tries = 150)
  void intervalsHoldTheExactValuesOfMeshes(@ForAll long seed, @ForAll Networks.Mix mix) {
    double load =
        0.05 + new Random(seed).nextDouble() * (mix == Networks.Mix.POPULATIONS ? 4 : 0.6);
    assertHold(Networks.mesh(seed, 3, mix, load), "states");
  }

  @Property(seed = "12", tries = 40)
  void intervalsHoldTheExactValuesOfEqualCostPaths(@ForAll long seed, @ForAll Networks.Mix mix) {
    assertHold(Networks.diamond(seed, mix, 0.45), "states");
  }

  @Property(seed = "13", tries = 150)
  void intervalsHoldTheExactValuesOfBusyAndOverloadedTrees(@ForAll long seed) {
    assertHold(Networks.tree(seed, 8, true, 0.5 + 0.8 * new Random(seed).nextDouble()), "tree");
  }

  @Property(seed = "14", tries = 60)
  void intervalsHoldWherePopulationsSaturateALink(@ForAll long seed) {
    Problem link = Networks.random(seed, 1, 4, Networks.Mix.POPULATIONS_AND_OPEN, 0.9);
    assertHold(Networks.withEagerPopulations(link), "population");
  }

  @Property(seed = "15", tries = 200)
  void everyValidProblemGetsAnEstimateInsideItsInterval(
      @ForAll long seed, @ForAll Networks.Mix mix) {
    Random random = new Random(seed);
    double load = List.of(1e-9, 0.7, 0.999999, 1.0, 3.0).get(random.nextInt(5));
    Problem problem =
        random.nextBoolean()
            ? Networks.random(seed, 2 + random.nextInt(9), 1 + random.nextInt(12), mix, load)
            : Networks.diamond(seed, mix, load);
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    classes.add(Networks.flows(0, 0, 1));
    classes.add(Networks.on(new Source.Subscribers(3, 0.01, 0.01 * random.nextInt(2)), 1));
    for (ClassResult got : Networks.solve(problem.withClasses(classes), "bounds").classes()) {
      assertEquals(Accuracy.BOUNDED, got.accuracy());
      assertEquals(got.stable(), got.metrics().interval(Metric.THROUGHPUT).isPresent());
      for (Metric metric : Metric.values()) {
        Metrics metrics = got.metrics();
        metrics
            .interval(metric)
            .ifPresent(range -> assertInside(range, metrics.get(metric), metric));
      }
    }
  }

  @Property(seed = "16", tries = 60)
  void intervalsHoldWhereOneLinkHoldsUpTheFlowsOfAnother(@ForAll long seed) {
    assertHold(Networks.twoLinks(seed), "states");
  }

  /** Here users are merged and grids are coarse, which the small samples never need. */
  @Property(seed = "17", tries = 8)
  void intervalsHoldOnLargeTreesOfDifferentUsers(@ForAll long seed) {
    assertHold(Networks.accessNetwork(seed), "tree");
  }

  @Test
  void aFewFlowsAreNotTakenForAConstantRate() {
    // The two subscribers fill the second link exactly, which a constant beside them would
    // overfill.
    assertHold(
        new Problem(
            Networks.links(25, 15),
            List.of(
                Networks.on(new Source.Subscribers(1, 1, 0.47), 0, 1),
                Networks.on(new Source.Subscribers(1, 14, 0.4), 0, 1),
                Networks.on(new Source.Flows(0.544, 6), 1))),
        "tree");
    // Three flows on average leave the fast subscriber her rate half the time; a constant never
    // would.
    assertHold(
        new Problem(
            Networks.links(27, 24),
            List.of(
                Networks.on(new Source.Subscribers(1, 18, 1.031), 0, 1),
                Networks.on(new Source.Subscribers(1, 1, 0.888), 0, 1),
                Networks.on(new Source.Flows(6.34, 2), 1))),
        "tree");
  }

  @Test
  void theEstimateIsWithinTenPercentAndMostlyWithinTwo() {
    for (Networks.Mix mix : Networks.Mix.values()) {
      EstimateError error =
          EstimateError.of(
              mix.compareTo(Networks.Mix.POPULATIONS) < 0
                  ? EstimateError.loaded(mix, 3, 0.3, 30)
                  : EstimateError.asked(mix, 3, 0.8, 30).map(Networks::withEagerPopulations));
      assertTrue(EstimateError.quantile(error.corrected(), 1) < 0.1, mix.toString());
      assertTrue(EstimateError.quantile(error.corrected(), 0.5) < 0.02, mix.toString());
      assertTrue(EstimateError.quantile(error.speed(), 0.5) < 0.02, mix.toString());
    }
  }

  @Test
  void congestionLiesInItsIntervalNineteenTimesInTwenty() {
    EstimateError error = EstimateError.of(EstimateError.light(20));
    assertEquals(400, error.outside().size());
    assertTrue(error.coverage() >= 0.95, () -> "coverage " + error.coverage());
    assertTrue(EstimateError.quantile(error.congestion(), 0.5) < 0.01);
  }

  @Test
  void theSafeEndIsWithinTwoPercentOfTheEstimateOnRingsWithAccessTrees() {
    for (int sites = 3; sites <= 8; sites++) {
      Result result = Networks.solve(Networks.ring(sites, sites, 0.7), "bounds");
      for (ClassResult got : result.classes()) {
        double safe = got.metrics().interval(Metric.USER_THROUGHPUT).orElseThrow().low();
        assertEquals(1, safe / got.metrics().get(Metric.USER_THROUGHPUT), 0.02);
      }
    }
  }

  @Test
  void rememberingChangesNoResult() {
    Analysis remembering = Networks.ANALYSIS.remembering();
    for (Problem mesh :
        List.of(
            Networks.ring(1, 6, 0.7),
            Networks.mesh(1, 3, Networks.Mix.POPULATIONS_AND_OPEN, 0.5))) {
      for (Problem edited :
          List.of(mesh, mesh.withCapacity(1, 1.5 * mesh.links().get(1).capacity()), mesh)) {
        assertEquals(
            Networks.solve(edited, "bounds"), remembering.solve(edited, "bounds", Progress.NONE));
      }
    }
  }

  @Test
  void theEstimateIsExactOnOneLinkAndForLinksInSeries() {
    Problem series =
        new Problem(
            Networks.links(100, 100, 120),
            List.of(
                Networks.on(new Source.Flows(40, 10), 0, 1, 2),
                Networks.on(new Source.Subscribers(9, 25, 5), 0, 1, 2)));
    Networks.assertAgree(Networks.solve(series, "tree"), Networks.solve(series, "bounds"), 1e-10);
  }

  @Test
  void theEstimateStaysCloseOnALinkTooFineForItsGrid() {
    for (double load : new double[] {0.9, 0.97, 0.995}) {
      List<TrafficClass> classes =
          Stream.of(2, 25, 30, 110, 1000)
              .map(peak -> Networks.on(new Source.Flows(2e4 * load, peak), 0))
              .toList();
      Problem link = new Problem(Networks.links(1e5), classes);
      Result exact = Networks.solve(link, "multirate");
      Result estimate = Networks.solve(link, "bounds");
      for (int c = 0; c < classes.size(); c++) {
        double ratio =
            Networks.of(estimate, c, Metric.THROUGHPUT) / Networks.of(exact, c, Metric.THROUGHPUT);
        assertEquals(1, ratio, 0.01);
        assertEquals(
            Networks.of(exact, c, Metric.CONGESTION),
            Networks.of(estimate, c, Metric.CONGESTION),
            0.03);
      }
    }
  }

  @Test
  void accessTreesOffAnIdleCoreAreSolvedExactly() {
    List<Link> links = Networks.links(1e6, 1e6, 1e6, 30, 20, 18);
    Source homes = new Source.Subscribers(6, 10, 2);
    Source shops = new Source.Flows(11, 6);
    Problem alone = new Problem(links, List.of(Networks.on(homes, 3, 4), Networks.on(shops, 3, 5)));
    Problem meshed =
        alone.withClasses(
            List.of(
                Networks.on(homes, 0, 1, 3, 4),
                Networks.on(shops, 2, 3, 5),
                Networks.on(new Source.Flows(1e3, 10), 1, 2)));
    Networks.assertAgree(Networks.solve(alone, "tree"), Networks.solve(meshed, "bounds"), 1e-10);
  }

  @Test
  void aRouteOfTwoToTheHundredPathsIsNotEnumerated() {
    int[] hops = IntStream.range(0, 200).toArray();
    double[] halves = Arrays.stream(hops).mapToDouble(hop -> 0.5).toArray();
    int[] tails = Arrays.stream(hops).map(hop -> hop / 2).toArray();
    Route ladder = Route.split(hops, halves, tails, Arrays.stream(tails).map(j -> j + 1).toArray());
    Problem problem =
        new Problem(
            Networks.links(Arrays.stream(hops).mapToDouble(hop -> 1000).toArray()),
            List.of(TrafficClass.of("c", new Source.Flows(1000, 1), ladder)));
    Metrics got = Networks.ANALYSIS.solve(problem).classes().get(0).metrics();
    // Each link has room for 22 deviations of its demand.
    assertEquals(1, got.interval(Metric.THROUGHPUT).orElseThrow().low(), 1e-9);
    assertEquals(1, got.get(Metric.THROUGHPUT), 1e-9);
  }

  @Test
  void anOverloadedLinkOfAMeshStopsOnlyItsOwnClasses() {
    Problem problem =
        new Problem(
            Networks.links(4, 10, 10),
            List.of(Networks.flows(5, 0, 1), Networks.flows(1, 1, 2), Networks.flows(1, 2)));
    Result result = Networks.ANALYSIS.solve(problem);
    assertEquals(
        List.of(false, true, true), result.classes().stream().map(ClassResult::stable).toList());
    assertEquals(
        List.of(true, false, false), result.links().stream().map(LinkResult::overloaded).toList());
    // The full link lets 4 bit/s through, not the 5 that are offered.
    Problem rest = new Problem(Networks.links(4, 6, 10), problem.classes().subList(1, 3));
    Interval range = result.classes().get(1).metrics().interval(Metric.THROUGHPUT).orElseThrow();
    assertTrue(range.contains(Networks.of(Networks.solve(rest, "tree"), 0, Metric.THROUGHPUT)));
  }

  @Property(seed = "31", tries = 200)
  void roundingKeepsAPopulationsFlowsInsideTheirInterval(@ForAll long seed) {
    Random random = new Random(seed);
    Source users = new Source.Population(1 + random.nextInt(99), 1, random.nextDouble(0.1, 9), 5);
    BitTime shortest = BitTime.of(random.nextDouble(0.2, 9));
    Metrics metrics =
        new ClassMetrics(Networks.on(users, 0), BitTime.of(Math.nextUp(shortest.flow())))
            .between(shortest, BitTime.of(10))
            .build();
    Interval range = metrics.interval(Metric.MEAN_FLOWS).orElseThrow();
    assertTrue(range.contains(metrics.get(Metric.MEAN_FLOWS)), range + " " + metrics);
  }

  /** Checks the intervals of both bounding methods against an exact method. */
  private static void assertHold(Problem problem, String exactMethod) {
    Result exact = Networks.solve(problem, exactMethod);
    for (String method : List.of("bounds", "store-and-forward")) {
      if (Networks.ANALYSIS.assess(problem, method) instanceof Fit.Applies) {
        Result bounded = Networks.solve(problem, method);
        for (int c = 0; c < exact.classes().size(); c++) {
          Metrics values = exact.classes().get(c).metrics();
          Metrics claims = bounded.classes().get(c).metrics();
          assertEquals(exact.classes().get(c).stable(), bounded.classes().get(c).stable());
          for (Metric metric : Metric.values()) {
            if (metric.unit() == Metric.Unit.PROBABILITY) {
              continue;
            } // Not a bound: its coverage is measured.
            claims
                .interval(metric)
                .ifPresent(range -> assertInside(range, values.get(metric), metric));
          }
        }
      }
    }
  }

  private static void assertInside(Interval range, double value, Metric metric) {
    assertTrue(
        range.low() * (1 - 1e-8) <= value && value <= range.high() * (1 + 1e-8),
        () -> metric + " " + value + " outside " + range);
  }
}
