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
import org.headroom.core.support.Part;

/** Solves a problem: splits it into independent parts and gives each to a solver. Thread-safe. */
public final class Analysis {
  /** The method that gives each part the most accurate solver that is affordable. */
  public static final String AUTO = "auto";

  private static final String NOT_BALANCED =
      "The formulas assume balanced fairness, but the model shares differently, so these results"
          + " are approximate. Simulate to see the difference.";

  private final MethodChoice choice;
  private final List<Solver> solvers;

  /** Chooses among these solvers. */
  public Analysis(Collection<? extends Solver> solvers) {
    this.solvers =
        solvers.stream()
            .map(Solver.class::cast)
            .sorted(
                Comparator.comparingInt(Solver::priority).reversed().thenComparing(Solver::name))
            .toList();
    this.choice = new MethodChoice(this.solvers);
  }

  /** Chooses among the solvers on a plain class path. */
  public static Analysis fromClassPath() {
    return new Analysis(
        ServiceLoader.load(Solver.class).stream().map(ServiceLoader.Provider::get).toList());
  }

  /** The solvers, highest priority first. */
  public List<Solver> solvers() {
    return solvers;
  }

  /** An analysis for a series of similar problems, whose solvers reuse earlier work. */
  public Analysis remembering() {
    return new Analysis(solvers.stream().map(Solver::remembering).toList());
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
    return choice.assess(method, Part.of(problem));
  }

  private static Result solvePart(Solver solver, Problem part, Progress progress) {
    Result result = solver.solve(part, progress);
    if (!solver.assumesBalancedFairness() || PolicyAgreement.isBalanced(part)) {
      return result;
    }
    List<ClassResult> relabelled = new ArrayList<>();
    for (ClassResult c : result.classes()) {
      Metrics unbounded = c.metrics().withoutErrorClaims();
      relabelled.add(
          new ClassResult(c.id(), c.stable(), c.method(), Accuracy.APPROXIMATE, unbounded));
    }
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.add(NOT_BALANCED);
    return new Result(result.links(), relabelled, warnings, result.completedFlows());
  }
}
