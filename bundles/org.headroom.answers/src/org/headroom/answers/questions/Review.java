package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Solver;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.failures.FailureReport;
import org.headroom.planning.growth.Growth;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.sweep.Parameter;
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
 */
public record Review(
    Study study,
    Options options,
    List<Solver> solvers,
    Headroom headroom,
    Sweep.Curves curves,
    Plan plan,
    Optional<FailureReport> failures) {
  private static final int CURVES = 4;
  private static final int CANDIDATES = 2000;
  private static final int FEWEST_STEPS = 8;
  private static final int MOST_STEPS = 48;
  private static final double LEAST_REACH = 1.2;
  private static final double MOST_REACH = 10;

  /**
   * What to include.
   *
   * @param yearlyGrowth such as 0.3, of the groups that state none; it turns headroom into time
   * @param failures whether to show the effects of single failures
   * @param survive whether the upgrade plan must meet the targets in those failures too
   */
  public record Options(OptionalDouble yearlyGrowth, boolean failures, boolean survive) {}

  /** Copies the list. */
  public Review {
    solvers = List.copyOf(solvers);
  }

  /**
   * Asks every question.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Review run(Study study, Assessor assessor, Options options, Progress progress) {
    Headroom headroom = Growth.headroom(study, assessor, progress.slice(0, 0.35));
    Sweep.Curves curves =
        sweep(headroom.today(), assessor)
            .run(study.problem(), assessor.analysis(), progress.slice(0.35, 0.5));
    boolean withFailures = options.failures() || options.survive();
    double planned = withFailures ? 0.75 : 1;
    Plan plan =
        Dimensioner.plan(
            study,
            new DimensionOptions(false, options.survive()),
            assessor,
            progress.slice(0.5, planned));
    Optional<FailureReport> failures =
        withFailures
            ? Optional.of(FailureAnalysis.run(study, assessor, progress.slice(planned, 1)))
            : Optional.empty();
    return new Review(
        study, options, assessor.analysis().solvers(), headroom, curves, plan, failures);
  }

  /** The network as it is. */
  public Assessment today() {
    return headroom.today();
  }

  /** Scales all traffic until the routes of the groups that are drawn are full. */
  private static Sweep sweep(Assessment today, Assessor assessor) {
    Problem problem = today.problem();
    List<Integer> worstFirst = today.worstFirst(CANDIDATES);
    // One group for each route: its neighbours on other plans would only repeat its curve.
    Map<Route, Integer> drawn = new LinkedHashMap<>();
    for (int c : worstFirst) {
      if (drawn.size() < CURVES) {
        drawn.putIfAbsent(problem.classes().get(c).route(), c);
      }
    }
    double leastLoad =
        drawn.keySet().stream().mapToDouble(route -> highestLoad(today, route)).min().orElse(1);
    double reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, 1 / leastLoad));
    int steps =
        (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, assessor.affordableAnalyses(problem)));
    TreeSet<Double> factors = new TreeSet<>(List.of(1.0));
    // Closer together towards full load, where the curves bend.
    IntStream.rangeClosed(1, steps)
        .forEach(step -> factors.add(reach * Math.pow(step / (steps + 0.25), 0.7)));
    return new Sweep(
        new Parameter(Parameter.Kind.ALL_TRAFFIC, 0, "traffic"),
        new ArrayList<>(factors),
        List.of(assessor.method()),
        problem.classes().size() <= CURVES ? worstFirst : List.copyOf(drawn.values()));
  }

  private static double highestLoad(Assessment state, Route route) {
    return IntStream.range(0, route.size())
        .mapToDouble(hop -> state.result().links().get(route.link(hop)).load())
        .max()
        .orElse(0);
  }
}
