package org.headroom.planning.failures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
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

  @Test
  void judgesEveryHour() {
    // On l1 they meet with 4 + 2.5 at 11:00, and with 2 + 5 at 21:00.
    Study study = Studies.triangle(List.of());
    List<TrafficClass> classes = study.problem().classes();
    Problem day =
        study
            .problem()
            .withClasses(
                List.of(
                    Studies.peakingAt(11, 0.5, classes.get(0)),
                    Studies.peakingAt(21, 0.5, classes.get(1))));
    GroupOutcome pinned =
        FailureAnalysis.run(study.withProblem(day), Studies.AUTO, Progress.NONE)
            .classes()
            .get(1)
            .outcome();
    assertEquals(3, pinned.safeThroughput(), 1e-9);
    assertEquals(OptionalInt.of(21), pinned.result().hour());
  }

  @Test
  void findsTheDetourOverAParallelLinkOfATree() {
    Study star = Studies.twoWay(Studies.links(10, 10, 10, 10), Studies.flows("a", 1, 1, 0));
    List<Topology.Span> spans = new ArrayList<>(star.topology().spans());
    spans.set(2, new Topology.Span(spans.get(0).ends(), 2, OptionalInt.empty(), List.of(), false));
    Failure cut = new Failure(Failure.Kind.LINK, "l0", List.of(0));
    List<Optional<Topology.Ends>> demands = List.of(spans.get(0).ends());
    Function<List<Topology.Span>, Failure.Outage> outage =
        laid ->
            cut.applyTo(
                new Study(
                    "star",
                    star.problem(),
                    new Topology(star.topology().sites(), laid, demands),
                    List.of()));
    assertEquals(List.of(0), outage.apply(star.topology().spans()).cutOff());
    assertEquals(Route.of(2), outage.apply(spans).problem().classes().get(0).route());
  }

  @Test
  void sumsUpCutsInALargeNetworkAsAFullAnalysisWould() {
    Study study = Study.of("isp", Studies.isp(60, 0.9, 0.9), List.of());
    List<FailureReport.Case> cases =
        FailureAnalysis.run(study, Studies.AUTO, Progress.NONE).cases();
    for (FailureReport.Case one : List.of(cases.get(0), cases.get(1), cases.get(30))) {
      assertEquals(FailureReport.Basis.INTACT, one.basis());
      Assessment full = Studies.AUTO.assess(one.failure().applyTo(study).problem(), Progress.NONE);
      assertEquals(full.unsafeClasses().size(), one.unsafe());
      assertEquals(
          full.result().links().stream().mapToDouble(LinkResult::load).max().orElseThrow(),
          one.highestLoad(),
          1e-9);
    }
  }

  private List<String> cutOffBy(int position) {
    return report.classes().get(position).cutOffBy().stream().map(Failure::id).toList();
  }
}
