package org.headroom.planning;

import static org.headroom.planning.Studies.links;
import static org.headroom.planning.Studies.ring;
import static org.headroom.planning.Studies.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.Accuracy;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Sharing;
import org.headroom.core.SizeLaw;
import org.headroom.core.Targets;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.core.Verdict;
import org.headroom.core.support.Part;
import org.headroom.core.topology.Study;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.growth.GrowthSearch;
import org.headroom.planning.growth.Headroom;
import org.junit.jupiter.api.Test;

class ConfirmTest {
  private static final ConfirmOptions SHORT =
      new ConfirmOptions(1_000_000, 1, OptionalDouble.empty());
  private static final Assessor BOUNDS = new Assessor(Studies.AUTO.analysis(), "bounds");

  /** A speed this part of the way from the true one to the low or, if positive, high bound. */
  private static double between(double part) {
    Problem problem = ring(1).problem();
    double truth =
        new Assessor(Studies.AUTO.analysis(), "states")
            .assess(problem, Progress.NONE)
            .group(0)
            .speed()
            .orElseThrow();
    Interval bounds =
        BOUNDS
            .assess(problem, Progress.NONE)
            .group(0)
            .result()
            .range(Metric.THROUGHPUT)
            .orElseThrow();
    return truth + part * (part < 0 ? truth - bounds.low() : bounds.high() - truth);
  }

  private static Assessment confirm(double target, ConfirmOptions options) {
    assertEquals(Verdict.UNCERTAIN, BOUNDS.assess(ring(target).problem(), Progress.NONE).verdict());
    return BOUNDS.confirming(options).assess(ring(target).problem(), Progress.NONE);
  }

  @Test
  void agreesWithTheExactMethodOnEitherSide() {
    Assessment met = confirm(between(-0.9), SHORT);
    assertEquals(Verdict.MET, met.verdict());
    assertEquals(List.of("a"), met.confirmation().orElseThrow().met());
    assertEquals(List.of(Sharing.BALANCED), met.confirmation().orElseThrow().policies());
    assertEquals(Accuracy.SIMULATED, met.group(0).result().accuracy());
    assertNotEquals(Accuracy.SIMULATED, met.group(3).result().accuracy());
    assertEquals(Verdict.MISSED, confirm(between(0.9), SHORT).verdict());
  }

  @Test
  void leavesATargetOnTheTruthUndecided() {
    Assessment close = confirm(between(0), new ConfirmOptions(200_000, 1, OptionalDouble.empty()));
    assertEquals(Verdict.UNCERTAIN, close.verdict());
    assertTrue(close.confirmation().orElseThrow().reachedLimit());
    assertEquals(200_000, close.confirmation().orElseThrow().flows());
  }

  @Test
  void sparesAPurchaseThatOnlyABoundAskedFor() {
    Study study = ring(between(-0.9));
    Plan cautious = Dimensioner.plan(study, DimensionOptions.UPGRADE, BOUNDS, Progress.NONE);
    assertEquals(1, cautious.cost());
    assertEquals(Optional.of(List.of()), cautious.byEstimate());
    Plan confirmed =
        Dimensioner.plan(study, DimensionOptions.UPGRADE, BOUNDS.confirming(SHORT), Progress.NONE);
    assertTrue(confirmed.meetsTargets());
    assertEquals(List.of(), confirmed.changes());
    assertEquals(Optional.of(cautious.changes()), confirmed.unconfirmed());
  }

  @Test
  void growthBeyondASettledDoubtIsOnlyAnEstimate() {
    Headroom headroom =
        GrowthSearch.headroom(
            ring(between(-0.9)), OptionalDouble.empty(), BOUNDS.confirming(SHORT), Progress.NONE);
    assertTrue(headroom.deadlines().stream().noneMatch(Headroom.Deadline::now));
    assertTrue(headroom.estimated());
    assertFalse(headroom.limit().orElseThrow().verified());
  }

  @Test
  void aMeanBelowTheTestSpeedNeverPassesThoughTimedTestsMayFail() {
    TrafficClass users =
        Studies.users("u", 36, 100e6, 4e6, 0)
            .withSizes(4e7, SizeLaw.EXPONENTIAL)
            .withTraits(Traits.NONE.withTestSpeed(TestSpeed.ofShare(0.9)))
            .withTargets(Targets.NONE.withMinPassRate(0.2));
    Assessment analysed = Studies.assess(links(200e6), users);
    assertTrue(analysed.group(0).result().range(Metric.PASS_RATE).orElseThrow().low() > 0.2);
    assertTrue(analysed.group(0).speed().orElseThrow() < 90e6);
    assertEquals(
        Verdict.UNCERTAIN,
        Studies.AUTO.confirming(SHORT).confirm(analysed, Progress.NONE).verdict());
    assertEquals(
        Verdict.MISSED,
        Studies.AUTO.confirming(timed(60)).confirm(analysed, Progress.NONE).verdict());
    Plan plan =
        Dimensioner.plan(
            study(links(200e6), List.of(), users),
            DimensionOptions.UPGRADE,
            Studies.AUTO,
            Progress.NONE);
    assertEquals(90e6, plan.after().group(0).speed().orElseThrow(), 1e3);
  }

  @Test
  void keepsAPurchaseThatSimulationShowsToBeNeeded() {
    Plan plan =
        Dimensioner.plan(
            ring(between(0.9)), DimensionOptions.UPGRADE, BOUNDS.confirming(SHORT), Progress.NONE);
    assertTrue(plan.meetsTargets());
    assertTrue(plan.cost() > 0);
    assertTrue(Studies.AUTO.assess(plan.after().problem(), Progress.NONE).isSafe());
  }

  @Test
  void simulatesOnlyTheGroupsThatABusyLinkJoinsToADoubt() {
    Traits tested = Traits.NONE.withTestSpeed(TestSpeed.ofShare(0.5));
    for (double core : List.of(1e4, 350.0)) {
      TrafficClass doubted = Studies.users("doubted", 36, 100, 2.5, 0, 1).withTraits(tested);
      TrafficClass beside = Studies.users("beside", 5, 20, 1, 0, 1);
      TrafficClass elsewhere = Studies.users("elsewhere", 36, 100, 2.5, 0, 2);
      List<Link> links = links(core, 200, 200);
      double rate =
          Studies.assess(links, doubted, elsewhere, beside)
              .group(0)
              .result()
              .metrics()
              .get(Metric.PASS_RATE);
      Assessment close =
          Studies.assess(
              links, doubted.withTargets(Targets.NONE.withMinPassRate(rate)), elsewhere, beside);
      assertEquals(
          List.of(core > 350 ? List.of(0, 2) : List.of(0, 1, 2)),
          PartsInDoubt.of(close, Studies.AUTO, Progress.NONE).stream().map(Part::classes).toList());
    }
  }

  @Test
  void settlesACloseCallOnAPassRateWithEqualSharesForUsers() {
    TrafficClass users =
        Studies.users("u", 36, 100e6, 2.5e6, 0)
            .withSizes(4e7, SizeLaw.EXPONENTIAL)
            .withTraits(Traits.NONE.withTestSpeed(TestSpeed.ofShare(0.5)));
    Problem problem = new Problem(links(200e6), List.of(users));
    Interval range =
        Studies.AUTO
            .assess(problem, Progress.NONE)
            .group(0)
            .result()
            .range(Metric.PASS_RATE)
            .orElseThrow();
    Problem close =
        problem.withClasses(
            List.of(users.withTargets(Targets.NONE.withMinPassRate(range.low() + 1e-4))));
    assertEquals(Verdict.UNCERTAIN, Studies.AUTO.assess(close, Progress.NONE).verdict());
    for (ConfirmOptions options : List.of(SHORT, timed(10))) {
      Assessment settled = Studies.AUTO.confirming(options).assess(close, Progress.NONE);
      assertEquals(Verdict.MET, settled.verdict());
      assertEquals(List.of(Sharing.USER_MAX_MIN), settled.confirmation().orElseThrow().policies());
      assertEquals(
          options.testSeconds().isPresent(),
          settled.group(0).result().metrics().has(Metric.TIMED_PASS_RATE));
    }
  }

  private static ConfirmOptions timed(double seconds) {
    return new ConfirmOptions(SHORT.limit(), SHORT.seed(), OptionalDouble.of(seconds));
  }
}
