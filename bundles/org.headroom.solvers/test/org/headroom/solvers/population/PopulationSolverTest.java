package org.headroom.solvers.population;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class PopulationSolverTest {
  @Test
  void reproducesThePrintedThroughputOfThreeUsers() {
    double link = 7;
    double c = 3;
    Problem problem = oneLink(link, new Source.Population(3, c, 1, Double.POSITIVE_INFINITY));
    double printed =
        (2 * c * c + 2 * c * link + link * link) / (6 * c * c + 4 * c * link + link * link) * link;
    assertEquals(
        printed, Networks.of(Networks.ANALYSIS.solve(problem), 0, Metric.THROUGHPUT), 1e-13);
  }

  @Test
  void usersWhoNeverThinkGetThePrintedShareOfTwoBranches() {
    Source two = new Source.Population(2, 1, 1e-12, Double.POSITIVE_INFINITY);
    Problem tree =
        new Problem(
            Networks.links(5, 4, 3), List.of(Networks.on(two, 0, 1), Networks.on(two, 0, 2)));
    double printed = 0.5 * 5 * 4 * (5 * 4 + 3 * 7) / (2 * 4 * 3 * 7 + 5 * (16 + 9));
    assertEquals(printed, Networks.of(Networks.ANALYSIS.solve(tree), 0, Metric.THROUGHPUT), 1e-9);
  }

  @Test
  void aMillionUsersAgreeWithMeanValueAnalysis() {
    int users = 1_000_000;
    for (double capacity : new double[] {0.9e6, 1e6, 1.1e6}) {
      double time = 0;
      double flows = 0;
      for (int n = 1; n <= users; n++) {
        time = (1 + flows) / capacity;
        flows = n * time / (1 + time);
      }
      Problem problem =
          oneLink(capacity, new Source.Population(users, 1, 1, Double.POSITIVE_INFINITY));
      Result result = Networks.ANALYSIS.solve(problem);
      assertEquals(Accuracy.EXACT, result.classes().get(0).accuracy());
      assertEquals(1, time * Networks.of(result, 0, Metric.THROUGHPUT), 1e-9);
      assertEquals(1, result.links().get(0).traffic() * time / flows, 1e-9);
    }
  }

  @Property(seed = "31", tries = 60)
  void theIntegralForMixedTrafficAgreesWithTheStates(@ForAll long seed) {
    Problem light = Networks.random(seed, 1, 3, Networks.Mix.POPULATIONS_AND_OPEN, 0.8);
    double eagerness = Math.pow(10, 3 * new Random(seed).nextDouble() - 1);
    Problem link =
        light.withClasses(
            light.classes().stream()
                .map(
                    c ->
                        c.source() instanceof Source.Population
                            ? c.withSource(c.source().scaled(eagerness))
                            : c)
                .toList());
    Result states = Networks.solve(link, "states");
    Result integral = Networks.solve(link, "population");
    Networks.assertAgree(states, integral, 1e-9);
    assertEquals(
        states.links().get(0).metrics().get(Metric.BOTTLENECK),
        integral.links().get(0).metrics().get(Metric.BOTTLENECK),
        1e-9);
  }

  @Test
  void aHeavySubscriberBesideAPopulationIsRight() {
    Problem link =
        oneLink(10, new Source.Subscribers(1, 10, 9.7), new Source.Population(3, 1, 2, 4));
    Networks.assertAgree(Networks.solve(link, "states"), Networks.solve(link, "population"), 1e-9);
  }

  @Test
  void manyLargePopulationsOnOneLinkAreExact() {
    Source half = new Source.Population(50_000, 8e6, 90, 20e6);
    Source whole = new Source.Population(100_000, 8e6, 90, 20e6);
    Result byStates = Networks.ANALYSIS.solve(oneLink(9e9, whole));
    Result byIntegral = Networks.ANALYSIS.solve(oneLink(9e9, half, half));
    assertEquals(Accuracy.EXACT, byIntegral.classes().get(0).accuracy());
    for (Metric metric : List.of(Metric.THROUGHPUT, Metric.CONGESTION, Metric.ARRIVAL_CONGESTION)) {
      assertEquals(1, Networks.of(byIntegral, 0, metric) / Networks.of(byStates, 0, metric), 1e-9);
    }
  }

  @Test
  void aMixTooLargeToSumIsEstimatedAndSaysSo() {
    Problem tree =
        new Problem(
            Networks.links(100, 60),
            List.of(
                Networks.on(new Source.Population(400, 1, 4, 5), 0, 1),
                Networks.on(new Source.Subscribers(50, 10, 1), 0)));
    Result result = Networks.solve(tree, "population");
    assertEquals(Accuracy.BOUNDED, result.classes().get(0).accuracy());
    // Saturated, the population takes what the subscribers leave of the root.
    assertEquals(50, Networks.of(result, 0, Metric.TRAFFIC), 1);
    assertFalse(result.links().get(0).overloaded());
  }

  @Property(seed = "32", tries = 100)
  void estimatedPopulationsNeverCarryMoreThanALinkHas(@ForAll long seed) {
    Problem mesh =
        Networks.withEagerPopulations(
            Networks.mesh(seed, 6, Networks.Mix.POPULATIONS_AND_OPEN, 0.9));
    for (LinkResult link : Networks.solve(mesh, "bounds").links()) {
      assertTrue(link.load() < 1.001, link.toString());
    }
  }

  private static Problem oneLink(double capacity, Source... sources) {
    return new Problem(
        Networks.links(capacity), Stream.of(sources).map(s -> Networks.on(s, 0)).toList());
  }
}
