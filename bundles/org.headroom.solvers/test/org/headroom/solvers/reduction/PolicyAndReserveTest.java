package org.headroom.solvers.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class PolicyAndReserveTest {
  private static final Analysis ANALYSIS = Networks.ANALYSIS;

  @Test
  void reservedTrafficCountsInTheLoadAndNotInTheTraffic() {
    Problem problem =
        new Problem(List.of(new Link("l", 100).withReserved(30)), List.of(Networks.flows(50, 0)));
    Result result = ANALYSIS.solve(problem);
    assertEquals(20, result.classes().get(0).metrics().get(Metric.THROUGHPUT), 1e-9);
    assertEquals(0.8, result.links().get(0).load(), 1e-12);
    assertEquals(50, result.links().get(0).traffic(), 1e-12);
    assertEquals(100, result.links().get(0).capacity());
    assertFalse(ANALYSIS.solve(problem.withCapacity(0, 80)).classes().get(0).stable());
    assertTrue(ANALYSIS.solve(problem.withCapacity(0, 20)).links().get(0).overloaded());
  }

  @Test
  void anotherPolicyNeverTurnsADoubtIntoAPass() {
    Problem mesh = Networks.mesh(1, 4, Networks.Mix.values()[0], 0.7);
    for (int c = 0; c < mesh.classes().size(); c++) {
      Metrics metrics = ANALYSIS.solve(mesh, "bounds", Progress.NONE).classes().get(c).metrics();
      TrafficClass traffic = mesh.classes().get(c);
      Problem maxMin = mesh.withSharing(Sharing.MAX_MIN);
      ClassResult other = ANALYSIS.solve(maxMin, "bounds", Progress.NONE).classes().get(c);
      double justAboveLowEnd =
          metrics.range(traffic.throughputMetric()).orElseThrow().low() * (1 + 1e-6);
      assertFalse(
          Verdict.of(
                  maxMin,
                  traffic.withTargets(Targets.NONE.withMinThroughput(justAboveLowEnd)),
                  other)
              .isSafe());
    }
  }

  @Test
  void maxMinOnALineIsApproximateWhateverItsAlpha() {
    Problem line =
        new Problem(
            Networks.links(10, 10),
            List.of(Networks.flows(2, 0, 1), Networks.flows(3, 0), Networks.flows(3, 1)),
            new Sharing(Sharing.Policy.MAX_MIN, 1));
    assertEquals(
        Accuracy.APPROXIMATE,
        ANALYSIS.solve(line, "line", Progress.NONE).classes().get(0).accuracy());
  }
}
