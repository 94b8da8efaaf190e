package org.headroom.planning.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Sharing;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessor;
import org.headroom.planning.ConfirmOptions;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private record Saved(String name, Problem load, Optional<Baseline> readBaseline)
      implements Checker.SavedModel {
    @Override
    public void writeBaseline(Baseline baseline) {
      throw new AssertionError("a comparison wrote a baseline");
    }
  }

  private static Problem lone(double capacity, String id) {
    return new Problem(Studies.links(capacity), List.of(Studies.flows(id, 4, 3, 0)));
  }

  private static CheckResult drifted(Problem now, double tolerance) {
    Baseline then = Baseline.of(Studies.AUTO.assess(lone(10, "c"), Progress.NONE).result());
    return new Checker(Studies.AUTO, Checker.Mode.COMPARE, tolerance)
        .check(List.of(new Saved("m", now, Optional.of(then))), Progress.NONE)
        .get(0);
  }

  private static CheckResult check(Problem problem, Assessor assessor) {
    return new Checker(assessor, Checker.Mode.COMPARE, 0)
        .check(List.of(new Saved("m", problem, Optional.empty())), Progress.NONE)
        .get(0);
  }

  @Test
  void reportsOnlyDriftBeyondTheTolerance() {
    assertTrue(drifted(lone(10.1, "c"), 0.02).passed());
    List<Drift> drifts = drifted(lone(10.1, "c"), 0.015).drifts();
    assertEquals(List.of("c", "l0"), drifts.stream().map(Drift::id).toList());
    assertEquals(6.1 / 6 - 1, drifts.get(0).size(), 1e-9);
  }

  @Test
  void noticesGroupsThatComeAndGo() {
    assertEquals(
        List.of(
            new Drift.Changed(Drift.Subject.CLASS, "c", Drift.Event.REMOVED),
            new Drift.Changed(Drift.Subject.CLASS, "d", Drift.Event.ADDED)),
        drifted(lone(10, "d"), 0).drifts());
  }

  @Test
  void reportsMissedTargetsAndOverload() {
    assertEquals(2, check(lone(6, "c"), Studies.AUTO).failing().get(0).speed().orElseThrow(), 1e-9);
    assertEquals(
        List.of("l0"),
        check(lone(3, "c"), Studies.AUTO).overloaded().stream().map(LinkResult::id).toList());
  }

  @Test
  void failsATargetThatOneHourMissesBesideReservedTraffic() {
    // At 21:00 the link has 10 - 2 - 4 - 1 to spare.
    List<Link> link = List.of(new Link("l", 10).withReserved(2));
    TrafficClass offices = Studies.peakingAt(11, 0.5, Studies.flows("offices", 2, 1, 0));
    for (double target : List.of(2.99, 3.01)) {
      TrafficClass homes = Studies.peakingAt(21, 0.25, Studies.flows("homes", 4, target, 0));
      assertEquals(
          target < 3, check(new Problem(link, List.of(homes, offices)), Studies.AUTO).passed());
    }
  }

  @Test
  void anotherPolicyLeavesADoubtUntilItIsSimulated() {
    Assessor bounds = new Assessor(Studies.AUTO.analysis(), "bounds");
    Problem ring = Studies.ring(1).problem();
    double low = bounds.assess(ring, Progress.NONE).group(0).safeThroughput();
    for (Sharing policy : List.of(Sharing.BALANCED, Sharing.MAX_MIN)) {
      Problem close = Studies.ring(low * 1.001).problem().withSharing(policy);
      CheckResult doubt = check(close, bounds);
      assertFalse(doubt.passed());
      assertEquals(Verdict.UNCERTAIN, doubt.failing().get(0).verdict());
      CheckResult settled = check(close, bounds.confirming(ConfirmOptions.DEFAULT));
      assertEquals(List.of(policy), settled.confirmation().orElseThrow().policies());
      assertEquals(List.of(), settled.confirmation().orElseThrow().undecided());
    }
  }
}
