package org.headroom.solvers.subsets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class SubsetsSolverTest {
  @Property(seed = "51", tries = 100)
  void agreesWithTheTreeMethodEvenUnderOverload(@ForAll long seed) {
    Problem loaded = Networks.tree(seed, 7, false, 0.1 + 1.2 * new Random(seed).nextDouble());
    List<TrafficClass> classes = new ArrayList<>(loaded.classes());
    classes.add(classes.get(0).withSource(new Source.Flows(0)));
    Problem tree = loaded.withClasses(classes);
    Networks.assertAgree(Networks.solve(tree, "tree"), Networks.solve(tree, "subsets"), 1e-9);
  }

  @Test
  void capacitiesOnNoGridAreExact() {
    double root = Math.PI;
    double[] branches = {Math.E, Math.sqrt(2)};
    Problem tree =
        new Problem(
            Networks.links(root, branches[0], branches[1]),
            List.of(Networks.flows(1.5, 0, 1), Networks.flows(1, 0, 2)));
    double first = 1 - 1.5 / branches[0];
    double bracket = (1 - 1.5 / root) / first + (1 - 1 / root) / (1 - 1 / branches[1]) - 1;
    double printed = 1 / (root - 2.5) + (1 / branches[0] - 1 / root) / (first * first) / bracket;
    Result result = Networks.ANALYSIS.solve(tree);
    assertEquals(Accuracy.EXACT, result.classes().get(0).accuracy());
    assertEquals(1 / printed, Networks.of(result, 0, Metric.THROUGHPUT), 1e-13);
  }

  @Test
  void refusesRateLimitsMeshesAndTooManyClasses() {
    assertRefuses(Networks.random(3, 1, 9, Networks.Mix.LIMITED, 0.5), "rate limits");
    assertRefuses(Networks.mesh(1, 4, Networks.Mix.UNLIMITED, 0.5), "neither a tree nor a line");
    assertRefuses(Networks.tree(1, 40, false, 0.5), "40 are more than 22");
  }

  private static void assertRefuses(Problem problem, String reason) {
    Fit fit = Networks.ANALYSIS.assess(problem, "subsets");
    assertTrue(
        fit instanceof Fit.Refuses refusal && refusal.reason().contains(reason), fit.toString());
  }
}
