package org.headroom.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.Set;
import org.headroom.core.reduction.HourSelection;
import org.headroom.core.reduction.ReservedTraffic;
import org.headroom.core.reduction.SectorSolver;
import org.headroom.core.reduction.Solving;
import org.headroom.core.reduction.TcpStart;
import org.headroom.core.speedtest.PassRates;
import org.headroom.core.support.Part;

/**
 * Solves a problem: reduces its hours, reserved traffic and sectors to plain wired networks, splits
 * those into independent parts and gives each to a solver. Thread-safe.
 */
public final class Analysis {
  /** The method that gives each part the most accurate solver that is affordable. */
  public static final String AUTO = "auto";

  private static final String NOT_BALANCED =
      "The formulas assume balanced fairness, but the model shares differently, so these results"
          + " are approximate. Simulate to see the difference.";

  /** Up to these, solving every hour of the day takes a few seconds at most. */
  private static final double CHEAP_OPERATIONS = 1e8;

  private static final int FEW_CLASSES = 200;

  private final MethodChoice choice;

  /** Chooses among these solvers. */
  public Analysis(Collection<? extends Solver> solvers) {
    this(
        new MethodChoice(
            solvers.stream()
                .map(Solver.class::cast)
                .sorted(
                    Comparator.comparingInt(Solver::priority)
                        .reversed()
                        .thenComparing(Solver::name))
                .toList(),
            MethodChoice.AFFORDABLE_OPERATIONS));
  }

  private Analysis(MethodChoice choice) {
    this.choice = choice;
  }

  /** Chooses among the solvers on a plain class path. */
  public static Analysis fromClassPath() {
    return new Analysis(
        ServiceLoader.load(Solver.class).stream().map(ServiceLoader.Provider::get).toList());
  }

  /** The solvers, highest priority first. */
  public List<Solver> solvers() {
    return choice.byPriority();
  }

  /** An analysis for a series of similar problems, whose solvers reuse earlier work. */
  public Analysis remembering() {
    return new Analysis(choice.withEach(Solver::remembering));
  }

  /**
   * An analysis for the trials of a search, whose solvers may trade a little accuracy for speed.
   */
  public Analysis coarse() {
    return new Analysis(choice.withEach(Solver::coarse));
  }

  /** An analysis in which {@link #AUTO} can afford at most so many operations for each part. */
  public Analysis within(double operations) {
    return new Analysis(choice.within(operations));
  }

  /** Solves with {@link #AUTO}. */
  public Result solve(Problem problem) {
    return solve(problem, AUTO, Progress.NONE);
  }

  /**
   * Solves with the named method.
   *
   * @throws MethodException if the method is unknown or does not apply to some part
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public Result solve(Problem problem, String method, Progress progress) {
    Solving steady =
        (hour, slice) -> PassRates.addTo(hour, solveParts(hour, method, slice), slice.slice(1, 1));
    return solveDay(problem, hoursFor(problem, method), steady, progress);
  }

  /**
   * Simulates with the installed simulator, which gets each busy hour in turn.
   *
   * @throws MethodException if there is none, or it cannot take this problem
   * @see Simulator#simulate
   */
  public Result simulate(Problem problem, SimulationOptions options, Progress progress) {
    Simulator simulator = Simulator.in(this);
    if (!simulator.takesSectors() && SectorSolver.isNeededFor(problem)) {
      throw new MethodException("The simulator '" + simulator.name() + "' takes no sectors.");
    }
    Solving steady = (hour, slice) -> simulator.simulate(hour, options, slice);
    return solveDay(
        problem,
        problem.hasProfiles() ? HourSelection.likeliest(problem) : List.of(),
        steady,
        progress);
  }

  private static Result solveDay(
      Problem problem, List<Integer> hours, Solving steady, Progress progress) {
    Solving oneHour = (hour, slice) -> ReservedTraffic.solve(hour, steady, slice);
    return TcpStart.addTo(
        problem,
        hours.isEmpty()
            ? oneHour.solve(problem, progress)
            : HourSelection.solve(problem, hours, oneHour, progress));
  }

  /** None if the traffic is constant; all where a quieter one may matter and that is cheap. */
  private List<Integer> hoursFor(Problem problem, String method) {
    if (!problem.hasProfiles()) {
      return List.of();
    }
    List<Integer> likeliest = HourSelection.likeliest(problem);
    boolean thorough =
        problem.classes().size() <= FEW_CLASSES
            && !HourSelection.busierIsSlower(problem)
            && assessHour(problem, likeliest.get(0), method) instanceof Fit.Applies fit
            && fit.operations() <= CHEAP_OPERATIONS;
    return thorough ? HourSelection.distinct(problem) : likeliest;
  }

  private Fit assessHour(Problem problem, int hour, String method) {
    return choice.assess(method, Part.of(ReservedTraffic.takenOut(problem.atHour(hour))));
  }

  private Result solveParts(Problem problem, String method, Progress progress) {
    List<Part> parts = Part.of(problem);
    List<Solver> chosen = choice.choose(method, parts);
    List<LinkResult> links =
        new ArrayList<>(problem.links().stream().map(link -> LinkResult.of(link, 0)).toList());
    ClassResult[] classes = new ClassResult[problem.classes().size()];
    Set<String> warnings = new LinkedHashSet<>();
    OptionalLong flows = OptionalLong.empty();
    double done = 0;
    for (int p = 0; p < parts.size(); p++) {
      progress.checkCancelled();
      Part part = parts.get(p);
      double next = done + part.classes().size() / (double) classes.length;
      Result result = solvePart(chosen.get(p), part.problem(), progress.slice(done, next));
      for (int link = 0; link < part.links().size(); link++) {
        links.set(part.links().get(link), result.links().get(link));
      }
      for (int c = 0; c < part.classes().size(); c++) {
        classes[part.classes().get(c)] = result.classes().get(c);
      }
      warnings.addAll(result.warnings());
      if (result.completedFlows().isPresent()) {
        flows = OptionalLong.of(flows.orElse(0) + result.completedFlows().getAsLong());
      }
      done = next;
      progress.report(Math.min(1, done));
    }
    return new Result(links, Arrays.asList(classes), List.copyOf(warnings), flows);
  }

  /**
   * Whether the named method applies to every part of a problem, with its worst error and total
   * cost.
   *
   * @throws MethodException if the method is unknown
   */
  public Fit assess(Problem problem, String method) {
    List<Integer> hours = problem.hasProfiles() ? hoursFor(problem, method) : List.of(0);
    return MethodChoice.together(hours, hour -> assessHour(problem, hour, method));
  }

  private static Result solvePart(Solver solver, Problem part, Progress progress) {
    Result result = solver.solve(part, progress);
    if (!solver.assumesBalancedFairness() || PolicyAgreement.isBalanced(part)) {
      return result;
    }
    // Intervals stay, though they bound nothing now: knowing less must not turn a doubt into a
    // pass.
    List<ClassResult> relabelled =
        result.classes().stream()
            .map(
                c ->
                    c.withAccuracy(Accuracy.APPROXIMATE)
                        .withMetrics(c.metrics().toBuilder().clear(Metric.ESTIMATED_ERROR).build()))
            .toList();
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.add(NOT_BALANCED);
    return new Result(result.links(), relabelled, warnings, result.completedFlows());
  }
}
