package org.headroom.solvers.heavy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.headroom.core.Progress;

/**
 * Section 7: with two full links and equal weights, the workloads hardly depend on α. They give two
 * equations for three numbers of flows, and each method adds a third.
 */
abstract class TwoBottlenecksSolver extends HeavyTrafficSolver {
  private static final int MOST_EVALUATIONS = 1000;

  /** The numbers of flows of the long class and of the two bottlenecks' classes. */
  record MeanFlows(double along, double first, double second) {}

  TwoBottlenecksSolver(String name, Use use, int priority, String description) {
    super(2, name, use, priority, description);
  }

  /** Unless a method has its own third equation, the invariant state of the mean workloads. */
  MeanFlows meanFlows(EqualLine line, Progress progress) {
    return invariantState(line, line.meanWorkload(1), line.meanWorkload(2));
  }

  @Override
  Optional<String> objection(EqualLine line) {
    if (line.load(0) == 0 || line.load(2) == 0) {
      return Optional.of("it needs traffic on the long class and across two links");
    }
    boolean weighted =
        Double.isFinite(line.alpha())
            && IntStream.rangeClosed(1, line.links())
                .anyMatch(i -> line.load(i) > 0 && line.weight(i) != line.weight(0));
    return weighted ? Optional.of("it needs equal weights") : Optional.empty();
  }

  @Override
  Bottlenecks approximate(EqualLine line, Progress progress) {
    MeanFlows flows = meanFlows(line, progress);
    double crossing = line.norm(flows.first(), flows.second());
    return new Bottlenecks(
        List.of(
            flows.along() / line.load(0),
            flows.first() / line.load(1),
            flows.second() / line.load(2)),
        crossing / (flows.along() + crossing));
  }

  /**
   * Δ of Theorem 4.1: the invariant state with these workloads. The conditions of Karush, Kuhn and
   * Tucker make the minimiser of its statement (iv) the state of its statement (iii), in which n₀ /
   * ρ₀ is the α-norm of n₁ / ρ₁ and n₂ / ρ₂.
   */
  static MeanFlows invariantState(EqualLine line, double firstWork, double secondWork) {
    return split(
        line, firstWork, secondWork, line.load(0) / line.load(1), line.load(0) / line.load(2));
  }

  /** The flows with these workloads in which n₀ is the α-norm of a · n₁ and b · n₂. */
  static MeanFlows split(EqualLine line, double firstWork, double secondWork, double a, double b) {
    double most = Math.max(firstWork, secondWork) / line.size(0);
    if (most == 0) {
      return new MeanFlows(0, 0, 0);
    }
    // The long flows' part of the larger workload. Dividing by the sum keeps this finite.
    double part =
        new BrentSolver(1e-14, 1e-15, 0)
            .solve(
                MOST_EVALUATIONS,
                x -> {
                  MeanFlows at = beside(line, x * most, firstWork, secondWork);
                  return 2 / (1 + line.norm(a * at.first(), b * at.second()) / at.along()) - 1;
                },
                Double.MIN_NORMAL,
                1);
    return beside(line, part * most, firstWork, secondWork);
  }

  private static MeanFlows beside(
      EqualLine line, double along, double firstWork, double secondWork) {
    double work = along * line.size(0);
    return new MeanFlows(
        along,
        Math.max(0, firstWork - work) / line.size(1),
        Math.max(0, secondWork - work) / line.size(2));
  }
}
