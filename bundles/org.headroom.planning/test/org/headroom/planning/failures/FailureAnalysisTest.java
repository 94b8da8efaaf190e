package org.headroom.planning.failures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.core.Verdict;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class FailureAnalysisTest {
  private final FailureReport report =
      FailureAnalysis.run(Studies.triangle(List.of()), Studies.AUTO, Progress.NONE);

  @Test
  void failsTwinsTogetherThenNodesThenRiskGroups() {
    assertEquals(
        List.of(
            "link l0 [0, 3]",
            "link l1 [1]",
            "link l2 [2]",
            "node a [0, 1, 3]",
            "node b [0, 2, 3]",
            "node c [1, 2]",
            "risk group duct [0, 1, 3]"),
        report.cases().stream().map(c -> c.failure().name() + " " + c.failure().links()).toList());
  }

  @Test
  void cutsOffFixedRoutesAndClassesWithNoDetour() {
    assertEquals(List.of("a", "b", "duct"), cutOffBy(0));
    assertEquals(List.of("l1", "a", "c", "duct"), cutOffBy(1));
  }

  @Test
  void findsTheWorstCaseAfterRerouting() {
    // Both classes then share l1, which leaves 10 - 4 - 5.
    for (FailureReport.WorstForClass worst : report.classes()) {
      assertEquals(1, worst.outcome().safeThroughput(), 1e-9);
      assertEquals(Verdict.MISSED, worst.outcome().verdict());
      assertEquals("link l0", worst.failure().orElseThrow().name());
    }
    assertEquals(0.9, report.links().get(1).result().load(), 1e-12);
    assertEquals(Optional.empty(), report.links().get(0).failure());
  }

  private List<String> cutOffBy(int position) {
    return report.classes().get(position).cutOffBy().stream().map(Failure::id).toList();
  }
}
