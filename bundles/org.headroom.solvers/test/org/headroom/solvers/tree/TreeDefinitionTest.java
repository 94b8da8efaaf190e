package org.headroom.solvers.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.multirate.MultirateSolver;

/** The solvers against the balance function summed by brute force. */
class TreeDefinitionTest {
  private static final Analysis TREE = new Analysis(List.of(new TreeSolver()));

  @Property(tries = 60, seed = "1")
  void threeUsersUnderLoad(@ForAll long seed) {
    agreesWithTheDefinition(TREE, RandomTrees.of(seed, 4, 3, 0.55), 64);
  }

  @Property(tries = 15, seed = "2")
  void fourUsersOnADeepTree(@ForAll long seed) {
    agreesWithTheDefinition(TREE, RandomTrees.of(seed, 6, 4, 0.3), 30);
  }

  @Property(tries = 40, seed = "3")
  void twoUsersNearSaturation(@ForAll long seed) {
    agreesWithTheDefinition(TREE, RandomTrees.of(seed, 3, 2, 0.93), 520);
  }

  @Property(tries = 30, seed = "4")
  void multirateOnACapacityOffTheGrid(@ForAll long seed) {
    Problem link = RandomTrees.of(seed, 1, 3, 0.5);
    List<TrafficClass> flows =
        link.classes().stream()
            .map(
                c ->
                    c.withSource(
                        new Source.Flows(c.source().offeredTraffic(), c.source().peakRate())))
            .toList();
    Problem problem =
        link.withClasses(flows).withCapacity(0, link.links().get(0).capacity() + 0.37);
    agreesWithTheDefinition(new Analysis(List.of(new MultirateSolver())), problem, 56);
    agreesWithTheDefinition(TREE, problem, 56);
  }

  private static void agreesWithTheDefinition(Analysis analysis, Problem problem, int side) {
    Result result = analysis.solve(problem);
    BalanceFunction definition = new BalanceFunction(problem, side);
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      ClassResult row = result.classes().get(c);
      Metrics got = row.metrics();
      BalanceFunction.Values want = definition.of(c);
      String where = traffic.id() + " of " + problem;
      assertEquals(Accuracy.EXACT, row.accuracy(), where);
      assertEquals(1, got.get(Metric.THROUGHPUT) / want.throughput(), 1e-10, where);
      assertEquals(want.congestion(), got.get(traffic.congestionMetric()), 1e-10, where);
      if (traffic.source() instanceof Source.Flows) {
        assertEquals(want.arrival(), got.get(Metric.ARRIVAL_CONGESTION), 1e-10, where);
      } else {
        assertEquals(1, got.get(Metric.USER_THROUGHPUT) / want.userThroughput(), 1e-10, where);
      }
    }
  }
}
