package org.headroom.simulation;

import static org.headroom.simulation.SimulatedNetworks.along;
import static org.headroom.simulation.SimulatedNetworks.assertNear;
import static org.headroom.simulation.SimulatedNetworks.network;
import static org.headroom.simulation.SimulatedNetworks.over;
import static org.headroom.simulation.SimulatedNetworks.simulate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.SizeLaw;
import org.headroom.core.SizeLaw.Point;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.junit.jupiter.api.Test;

/** Simulated metrics and their intervals against queueing theory. */
class ClosedFormsTest {
  private static final Route TWO_WAYS =
      Route.split(new int[] {0, 1}, new double[] {0.75, 0.25}, new int[] {0, 0}, new int[] {1, 1});

  @Test
  void intervalsCoverExactValuesNineteenTimesInTwenty() {
    // M/M/2 at one Erlang: P(0) = P(1) = 1/3, and each further state has half as much.
    Problem problem = network(Sharing.MAX_MIN, List.of(2.0), over(new Source.Flows(1, 1), 0));
    Map<Metric, Double> exact =
        Map.of(
            Metric.THROUGHPUT, 0.75,
            Metric.MEAN_FLOWS, 4 / 3.0,
            Metric.CONGESTION, 0.5,
            Metric.ARRIVAL_CONGESTION, 1 / 3.0,
            Metric.BOTTLENECK, 1 / 6.0,
            Metric.MEAN_WORKLOAD, 4 / 3.0);
    Map<Metric, Integer> covered = new EnumMap<>(Metric.class);
    for (int seed = 0; seed < 400; seed++) {
      SimulationOptions options = SimulationOptions.DEFAULT.withPrecision(0.03).withThreads(1);
      Result result = simulate(problem, options.withSeed(seed));
      exact.forEach(
          (metric, value) -> {
            Metrics ofClass = result.classes().get(0).metrics();
            Metrics metrics = ofClass.has(metric) ? ofClass : result.links().get(0).metrics();
            boolean inside = metrics.interval(metric).orElseThrow().contains(value);
            covered.merge(metric, inside ? 1 : 0, Integer::sum);
          });
    }
    // 380 are expected, with a standard deviation of 4.4.
    covered.forEach((metric, count) -> assertEquals(380, count, 13, metric.key()));
  }

  @Test
  void balancedFairnessIsInsensitiveToSizes() {
    List<Point> points = List.of(new Point(1, 0.8), new Point(20, 1));
    for (SizeLaw law :
        List.of(
            SizeLaw.EXPONENTIAL,
            new SizeLaw.Deterministic(),
            new SizeLaw.Lognormal(1.5),
            new SizeLaw.Pareto(2.5),
            new SizeLaw.Hyperexponential(2),
            new SizeLaw.Measured(points, false))) {
      Result result = simulate(line(Sharing.BALANCED, law), 250_000);
      // The long class of a line: (1 - ρ0) / (1 + Σ ρi / (1 - ρ0 - ρi)).
      assertNear(0.7 / 2.5, result.classes().get(0).metrics(), Metric.THROUGHPUT);
      assertNear(0.4, result.classes().get(1).metrics(), Metric.THROUGHPUT);
    }
    Metrics maxMin =
        simulate(line(Sharing.MAX_MIN, SizeLaw.EXPONENTIAL), 250_000).classes().get(0).metrics();
    assertTrue(
        maxMin.interval(Metric.THROUGHPUT).orElseThrow().low() > 0.7 / 2.5,
        "a run this long tells the policies apart");
  }

  @Test
  void proportionalFairnessOnALineIsBalanced() {
    Result result = simulate(line(Sharing.alphaFair(1), SizeLaw.EXPONENTIAL), 400_000);
    assertNear(0.7 / 2.5, result.classes().get(0).metrics(), Metric.THROUGHPUT);
    assertNear(0.3 * 2.5 / 0.7 + 0.3 / 0.4, result.links().get(1).metrics(), Metric.MEAN_WORKLOAD);
  }

  @Test
  void percentilesOfAnIdleLinkAreThoseOfTheSizes() {
    TrafficClass flows = over(new Source.Flows(1, 2), 0);
    Metrics metrics =
        simulate(network(Sharing.MAX_MIN, List.of(1e3), flows), 300_000).classes().get(0).metrics();
    assertNear(-Math.log(0.5) / 2, metrics, Metric.DURATION_P50);
    assertNear(-Math.log(0.05) / 2, metrics, Metric.DURATION_P95);
    assertNear(-Math.log(0.01) / 2, metrics, Metric.DURATION_P99);
    assertEquals(0, metrics.get(Metric.CONGESTION));
    assertTrue(
        metrics.interval(Metric.CONGESTION).orElseThrow().high() > 0, "unseen is not impossible");
  }

  @Test
  void aPopulationIsAMachineRepairQueue() {
    // Three users, think time 2, service time 1: the states have weights 4, 6, 6 and 3.
    Source users = new Source.Population(3, 1, 2, Double.POSITIVE_INFINITY);
    Result result = simulate(network(Sharing.BALANCED, List.of(1.0), over(users, 0)), 200_000);
    Metrics metrics = result.classes().get(0).metrics();
    assertNear(15 / 19.0, metrics, Metric.TRAFFIC);
    assertNear(27 / 19.0, metrics, Metric.MEAN_FLOWS);
    assertNear(15 / 27.0, metrics, Metric.THROUGHPUT);
    assertNear(21 / 27.0, metrics, Metric.CONGESTION);
    assertNear(0.6, metrics, Metric.ARRIVAL_CONGESTION);
    assertEquals(metrics.get(Metric.TRAFFIC), result.links().get(0).traffic());
  }

  @Test
  void aFlowKeepsOneOfItsPaths() {
    for (Sharing sharing : List.of(Sharing.BALANCED, Sharing.MAX_MIN, Sharing.alphaFair(3))) {
      Problem problem = network(sharing, List.of(1.0, 1.0), along(new Source.Flows(0.8), TWO_WAYS));
      // Two separate queues, at loads 0.6 and 0.2.
      assertNear(
          0.8 / (1.5 + 0.25),
          simulate(problem, 200_000).classes().get(0).metrics(),
          Metric.THROUGHPUT);
    }
  }

  @Test
  void aBillionPathsAreNotListed() {
    int hops = 60;
    Route route =
        Route.split(
            IntStream.range(0, hops).toArray(),
            DoubleStream.generate(() -> 0.5).limit(hops).toArray(),
            IntStream.range(0, hops).map(hop -> hop / 2).toArray(),
            IntStream.range(0, hops).map(hop -> hop / 2 + 1).toArray());
    // Only the first pair of links is ever full.
    List<Double> capacities = IntStream.range(0, hops).mapToObj(l -> l < 2 ? 1.0 : 100.0).toList();
    Result result =
        simulate(network(Sharing.MAX_MIN, capacities, along(new Source.Flows(1), route)), 60_000);
    assertNear(0.5, result.classes().get(0).metrics(), Metric.THROUGHPUT);
  }

  @Test
  void flowsOnDifferentPathsStillShareTheirSubscribersLine() {
    TrafficClass lineUsers = along(new Source.Subscribers(3, 1, 0.5), TWO_WAYS);
    for (Sharing sharing : List.of(Sharing.MAX_MIN, Sharing.USER_MAX_MIN, Sharing.alphaFair(2))) {
      Metrics metrics =
          simulate(network(sharing, List.of(3.0, 3.0), lineUsers), 60_000)
              .classes()
              .get(0)
              .metrics();
      assertNear(0.5, metrics, Metric.THROUGHPUT);
      assertNear(1, metrics, Metric.USER_THROUGHPUT);
      assertEquals(0, metrics.get(Metric.USER_CONGESTION), 1e-9);
    }
  }

  @Test
  void subscribersBehindOneSharedLinkAreCongestedAlikeOnOnePathOrTwo() {
    Source users = new Source.Subscribers(4, 1, 0.3);
    Route forked =
        Route.split(
            new int[] {0, 1, 2},
            new double[] {1, 0.5, 0.5},
            new int[] {0, 1, 1},
            new int[] {1, 2, 2});
    List<Double> capacities = List.of(2.0, 50.0, 50.0);
    for (Sharing sharing : List.of(Sharing.MAX_MIN, Sharing.USER_MAX_MIN)) {
      Metrics one =
          simulate(network(sharing, capacities, over(users, 0)), 1_000_000)
              .classes()
              .get(0)
              .metrics();
      Metrics two =
          simulate(network(sharing, capacities, along(users, forked)), 100_000)
              .classes()
              .get(0)
              .metrics();
      assertNear(one.get(Metric.USER_CONGESTION), two, Metric.USER_CONGESTION);
      assertNear(one.get(Metric.USER_THROUGHPUT), two, Metric.USER_THROUGHPUT);
    }
  }

  private static Problem line(Sharing sharing, SizeLaw law) {
    Source flows = new Source.Flows(0.3);
    return network(
        sharing,
        List.of(1.0, 1.0),
        over(flows, 0, 1).withSizes(1, law),
        over(flows, 0).withSizes(0.5, law),
        over(flows, 1).withSizes(1, law));
  }
}
