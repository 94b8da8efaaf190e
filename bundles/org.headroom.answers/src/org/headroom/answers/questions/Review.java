package org.headroom.answers.questions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.curves.DayCurves;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.failures.FailureReport;
import org.headroom.planning.growth.GrowthSearch;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.sectors.SectorReport;
import org.headroom.planning.sectors.Sectors;
import org.headroom.planning.sweep.Sweep;

/**
 * All that a report computes.
 *
 * @param study the model
 * @param options what was asked
 * @param solvers those that are installed
 * @param headroom today's results, and how far traffic can grow
 * @param curves the speed of the worst served as all traffic grows
 * @param plan the cheapest upgrade
 * @param failures their effects, if asked for
 * @param day the worst served and the fullest links in each hour, if hours differ
 * @param tests the pooled speed tests, if a group has a test speed
 * @param sectors the answers for each radio sector
 */
public record Review(
    Study study,
    Options options,
    List<Solver> solvers,
    Headroom headroom,
    Sweep.Curves curves,
    Plan plan,
    Optional<FailureReport> failures,
    Optional<DayCurves> day,
    Optional<PooledTests> tests,
    List<SectorReport> sectors) {

  /**
   * What to include.
   *
   * @param yearlyGrowth such as 0.3, of the groups that state none; it turns headroom into time
   * @param failures whether to show the effects of single failures
   * @param survive whether the upgrade plan must meet the targets in those failures too
   */
  public record Options(OptionalDouble yearlyGrowth, boolean failures, boolean survive) {}

  /** Copies the lists. */
  public Review {
    solvers = List.copyOf(solvers);
    sectors = List.copyOf(sectors);
  }

  /**
   * Asks every question.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Review run(Study study, Assessor assessor, Options options, Progress progress) {
    boolean withFailures = options.failures() || options.survive();
    Progress intact = progress.slice(0, withFailures ? 0.75 : 1);
    Assessor reusing = assessor.remembering();
    Plan plan =
        Dimensioner.plan(
            study, new DimensionOptions(false, options.survive()), reusing, intact.slice(0, 0.35));
    Headroom headroom =
        GrowthSearch.headroom(
            study, plan, options.yearlyGrowth(), reusing, intact.slice(0.35, 0.7));
    Assessment today = headroom.today();
    Problem problem = study.problem();
    List<Integer> drawn = SpeedCharts.notable(today);
    Sweep.Curves curves =
        GrowthCurves.sweep(today, drawn, assessor)
            .sketch(problem, reusing.analysis(), intact.slice(0.7, 0.85));
    List<Integer> fullest = today.linksWorstFirst().stream().limit(SpeedCharts.CURVES).toList();
    Optional<DayCurves> day =
        problem.hasProfiles()
            ? Optional.of(DayCurves.of(problem, drawn, fullest, reusing, intact.slice(0.85, 0.9)))
            : Optional.empty();
    Optional<PooledTests> tests =
        problem.classes().stream().anyMatch(c -> c.traits().testSpeed().isPresent())
            ? Optional.of(PooledTests.of(today, intact.slice(0.9, 0.95)))
            : Optional.empty();
    List<SectorReport> sectors = Sectors.of(today, reusing, intact.slice(0.95, 1));
    Optional<FailureReport> failures =
        withFailures
            ? Optional.of(FailureAnalysis.run(study, today, reusing, progress.slice(0.75, 1)))
            : Optional.empty();
    return new Review(
        study,
        options,
        assessor.analysis().solvers(),
        headroom,
        curves,
        plan,
        failures,
        day,
        tests,
        sectors);
  }

  /** The network as it is. */
  public Assessment today() {
    return headroom.today();
  }
}
