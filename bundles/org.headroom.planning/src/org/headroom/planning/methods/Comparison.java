package org.headroom.planning.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.core.Solver;

/**
 * Every method that applies to one problem, side by side. Subscribers are also modelled as infinite
 * and as finite sources at the same load.
 *
 * @param problem what was solved
 * @param entries the answers; the first is that of {@code auto}, from which differences are taken
 * @param refusals the methods that gave none
 */
public record Comparison(Problem problem, List<Entry> entries, List<Refusal> refusals) {
  /** Half a minute, as for {@code auto}. */
  private static final double AFFORDABLE_OPERATIONS = 3e10;

  /** A quicker run is timed again, because the first one mostly loads code. */
  private static final double WARM_UP_SECONDS = 1;

  private static final SimulationOptions SHORT_SIMULATION =
      SimulationOptions.DEFAULT.withPrecision(0.02).withLimit(2_000_000);

  /**
   * One answer.
   *
   * @param name of the method, or of the source model
   * @param isSourceModel whether the subscribers were replaced by other sources
   * @param result with the classes and metrics of the original problem
   * @param seconds the time that it took
   */
  public record Entry(String name, boolean isSourceModel, Result result, double seconds) {
    /** The least certain label of its classes. */
    public Accuracy accuracy() {
      return result.classes().stream()
          .map(ClassResult::accuracy)
          .max(Comparator.naturalOrder())
          .orElse(Accuracy.EXACT);
    }
  }

  /** A method that gave no answer, and why, with no full stop. */
  public record Refusal(String name, String reason) {}

  /** Copies the lists. */
  public Comparison {
    entries = List.copyOf(entries);
    refusals = List.copyOf(refusals);
  }

  /**
   * Runs them all.
   *
   * @throws MethodException if not even {@code auto} has an answer
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Comparison run(Analysis analysis, Problem problem, Progress progress) {
    List<Entry> entries = new ArrayList<>();
    List<Refusal> refusals = new ArrayList<>();
    List<Solver> solvers = analysis.solvers();
    double steps = solvers.size() + 3.0;
    Progress first = progress.slice(0, 1 / steps);
    entries.add(timed(Analysis.AUTO, false, () -> analysis.solve(problem, Analysis.AUTO, first)));
    for (int s = 0; s < solvers.size(); s++) {
      Solver solver = solvers.get(s);
      try {
        Optional<String> objection = objection(analysis.assess(problem, solver.name()));
        if (objection.isPresent()) {
          refusals.add(new Refusal(solver.name(), objection.get()));
        } else {
          Progress own = progress.slice((s + 1) / steps, (s + 2) / steps);
          entries.add(timed(solver.name(), false, () -> solve(analysis, solver, problem, own)));
        }
      } catch (MethodException e) {
        refusals.add(new Refusal(solver.name(), e.getMessage().replaceFirst("\\.$", "")));
      }
    }
    if (problem.classes().stream().anyMatch(c -> c.source().hasAccessLines())) {
      SourceModels models = new SourceModels(analysis, problem, entries.get(0).result());
      Progress infinite = progress.slice(1 - 2 / steps, 1 - 1 / steps);
      entries.add(timed("infinite-source", true, () -> models.infinite(infinite)));
      Progress finite = progress.slice(1 - 1 / steps, 1);
      if (problem.hasProfiles()) {
        refusals.add(new Refusal("finite-source", "its load can be matched for one hour only"));
      } else {
        entries.add(timed("finite-source", true, () -> models.finite(finite)));
      }
    }
    return new Comparison(problem, entries, refusals);
  }

  /** The answer of {@code auto}. */
  public Entry reference() {
    return entries.get(0);
  }

  /** An entry's speed for a class over the reference's, less 1; for subscribers, the user's. */
  public OptionalDouble difference(Entry entry, int trafficClass) {
    Metric speed = problem.classes().get(trafficClass).throughputMetric();
    Metrics own = entry.result().classes().get(trafficClass).metrics();
    Metrics reference = reference().result().classes().get(trafficClass).metrics();
    return own.has(speed) && reference.has(speed)
        ? OptionalDouble.of(own.get(speed) / reference.get(speed) - 1)
        : OptionalDouble.empty();
  }

  /** The difference of the class on which an entry is farthest from the reference. */
  public OptionalDouble largestDifference(Entry entry) {
    return IntStream.range(0, problem.classes().size())
        .mapToDouble(c -> difference(entry, c).orElse(Double.NaN))
        .filter(Double::isFinite)
        .reduce((one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
  }

  private static Optional<String> objection(Fit fit) {
    if (fit instanceof Fit.Applies applies && applies.operations() > AFFORDABLE_OPERATIONS) {
      return Optional.of("it would take too long here; name it to run it anyway");
    }
    return fit instanceof Fit.Refuses refusal ? Optional.of(refusal.reason()) : Optional.empty();
  }

  private static Result solve(
      Analysis analysis, Solver solver, Problem problem, Progress progress) {
    Result result =
        solver instanceof Simulator && solver.name().equals(Simulator.in(analysis).name())
            ? analysis.simulate(problem, SHORT_SIMULATION, progress)
            : analysis.solve(problem, solver.name(), progress);
    progress.checkCancelled();
    return result;
  }

  private static Entry timed(String name, boolean isSourceModel, Supplier<Result> work) {
    long start = System.nanoTime();
    Result result = work.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (seconds < WARM_UP_SECONDS) {
      start = System.nanoTime();
      result = work.get();
      seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
    }
    return new Entry(name, isSourceModel, result, seconds);
  }
}
