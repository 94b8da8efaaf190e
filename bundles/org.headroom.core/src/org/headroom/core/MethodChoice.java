package org.headroom.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.headroom.core.reduction.SectorSolver;
import org.headroom.core.support.Part;

/**
 * Decides which solver gets which part of a network.
 *
 * @param byPriority the solvers, highest first
 * @param affordable the operations that {@code auto} may spend on one part
 */
record MethodChoice(List<Solver> byPriority, double affordable) {
  /** About half a minute. Beyond it a less accurate method is the better answer. */
  static final double AFFORDABLE_OPERATIONS = 3e10;

  /** What to expect of balanced fairness as a stand-in for another policy. */
  private static final double OTHER_POLICY_ERROR = 0.1;

  private record Candidate(Solver solver, Fit.Applies fit, boolean isAffordable) {
    boolean beats(Candidate other) {
      return isAffordable() && other.isAffordable()
          ? fit.typicalError() < other.fit.typicalError()
          : fit.operations() < other.fit.operations();
    }
  }

  MethodChoice withEach(UnaryOperator<Solver> variant) {
    return new MethodChoice(byPriority.stream().map(variant).toList(), affordable);
  }

  MethodChoice within(double operations) {
    return new MethodChoice(byPriority, Math.min(affordable, operations));
  }

  List<Solver> choose(String method, List<Part> parts) {
    if (Analysis.AUTO.equalsIgnoreCase(method)) {
      return parts.stream().map(part -> bestSolver(part.problem())).toList();
    }
    Solver solver = named(method);
    if (assess(method, parts) instanceof Fit.Refuses refusal) {
      List<String> usable = new ArrayList<>(List.of(Analysis.AUTO));
      byPriority.forEach(other -> usable.add(other.name()));
      usable.removeIf(name -> assess(name, parts) instanceof Fit.Refuses);
      throw new MethodException(
          "The method '%s' does not apply: %s. %s"
              .formatted(
                  solver.name(),
                  refusal.reason(),
                  usable.isEmpty()
                      ? "No installed method does."
                      : "These do: " + String.join(", ", usable) + "."));
    }
    return parts.stream().map(part -> suited(solver, part.problem())).toList();
  }

  Fit assess(String method, List<Part> parts) {
    if (Analysis.AUTO.equalsIgnoreCase(method)) {
      return together(parts, part -> bestFit(part.problem()));
    }
    Solver solver = named(method);
    return together(parts, part -> suited(solver, part.problem()).assess(part.problem()));
  }

  /** The first refusal, or else the worst error and the total cost. */
  static <T> Fit together(List<T> pieces, Function<T, Fit> assess) {
    double error = 0;
    double operations = 0;
    for (T piece : pieces) {
      Fit fit = assess.apply(piece);
      if (!(fit instanceof Fit.Applies applies)) {
        return fit;
      }
      error = Math.max(error, applies.typicalError());
      operations += applies.operations();
    }
    return new Fit.Applies(error, operations);
  }

  /** The solver itself, or where it would ignore a sector, one that gives it wired links. */
  private Solver suited(Solver solver, Problem part) {
    return solver.takesSectors() || !SectorSolver.isNeededFor(part)
        ? solver
        : new SectorSolver(solver, this::solveOneLink);
  }

  private Result solveOneLink(Problem link, Progress progress) {
    Problem balanced = link.withSharing(Sharing.BALANCED);
    return bestSolver(balanced).solve(balanced, progress);
  }

  private List<Solver> automatic(Problem part) {
    return byPriority.stream()
        .filter(Solver::isAutomatic)
        .map(solver -> suited(solver, part))
        .toList();
  }

  private Solver bestSolver(Problem part) {
    return best(part).orElseThrow(() -> noMethod(part)).solver();
  }

  private Fit bestFit(Problem part) {
    return best(part).<Fit>map(Candidate::fit).orElse(new Fit.Refuses("no method fits"));
  }

  private Optional<Candidate> best(Problem part) {
    Candidate best = null;
    double policyError = PolicyAgreement.isBalanced(part) ? 0 : OTHER_POLICY_ERROR;
    for (Solver solver : automatic(part)) {
      if (solver.assess(part) instanceof Fit.Applies fit) {
        double error = fit.typicalError() + (solver.assumesBalancedFairness() ? policyError : 0);
        Candidate candidate =
            new Candidate(
                solver, new Fit.Applies(error, fit.operations()), fit.operations() <= affordable);
        if (candidate.isAffordable() && error == 0) {
          return Optional.of(candidate);
        }
        best = best == null || candidate.beats(best) ? candidate : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private Solver named(String method) {
    for (Solver solver : byPriority) {
      if (solver.name().equalsIgnoreCase(method)) {
        return solver;
      }
    }
    String known = byPriority.stream().map(Solver::name).sorted().collect(Collectors.joining(", "));
    throw new MethodException(
        "There is no method '" + method + "'. The methods are: auto, " + known + ".");
  }

  private MethodException noMethod(Problem part) {
    StringBuilder message = new StringBuilder("No installed method solves the network around '");
    message.append(part.links().get(0).id()).append("'.");
    for (Solver solver : automatic(part)) {
      if (solver.assess(part) instanceof Fit.Refuses refusal) {
        message.append(' ').append(solver.name()).append(": ").append(refusal.reason()).append('.');
      }
    }
    return new MethodException(message.toString());
  }
}
