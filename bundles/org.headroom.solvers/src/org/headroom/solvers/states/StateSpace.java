package org.headroom.solvers.states;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.LinksInSeries;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.common.TimeBounds;

/**
 * A box of states over which to sum the balance function, chosen before any is computed.
 *
 * @param tolerance the relative error that it was made for
 * @param error the relative error that its sides may cause
 */
public record StateSpace(
    StablePart part, List<Side> sides, double tolerance, double error, double operations) {
  /** A few seconds. */
  public static final double MOST_OPERATIONS = 3e9;

  private static final double QUICK_OPERATIONS = 2e8;
  private static final double MOST_STATES_KEPT = 1 << 23;
  private static final double OPERATIONS_PER_AXIS = 14;
  private static final double TIGHT = 1e-10;
  private static final double NEGLIGIBLE = 1e-6;
  private static final double LOOSE = 1e-3;
  private static final double ROUGH = 0.03;

  record Side(StateAxis axis, Truncation truncation) {}

  /** The most accurate box that takes a few seconds at most, if there is one. */
  public static Optional<StateSpace> of(Problem problem) {
    return within(problem, TIGHT, QUICK_OPERATIONS)
        .or(() -> within(problem, NEGLIGIBLE, MOST_OPERATIONS))
        .or(() -> within(problem, LOOSE, MOST_OPERATIONS));
  }

  /** A box that is good enough for an estimate, if one takes at most so many operations. */
  public static Optional<StateSpace> rough(Problem problem, double operations) {
    return within(problem, ROUGH, operations);
  }

  private static Optional<StateSpace> within(Problem problem, double tolerance, double operations) {
    if (problem.classes().size() > 4 * StateAxis.MOST) {
      return Optional.empty();
    }
    StablePart part = StablePart.of(problem);
    return StateAxis.of(part.problem())
        .map(axes -> box(part, axes, tolerance))
        .filter(space -> space.operations <= operations);
  }

  private static StateSpace box(StablePart part, List<StateAxis> axes, double tolerance) {
    Problem problem = part.problem();
    TimeBounds bounds = TimeBounds.of(problem);
    // With the longest side outermost, the fewest states are needed at once.
    List<Side> sides =
        axes.stream()
            .map(
                axis ->
                    new Side(axis, Truncation.of(axis, problem, bounds, tolerance / axes.size())))
            .sorted(Comparator.comparingDouble(side -> side.truncation().most()))
            .toList();
    double states = 1;
    double kept = 1;
    double error = sides.stream().mapToDouble(side -> side.truncation().error()).sum();
    for (Side side : sides) {
      kept = states;
      states *= side.truncation().most() + 1;
    }
    double perState = OPERATIONS_PER_AXIS * axes.size();
    for (Constraint constraint : Constraint.of(problem, axes)) {
      perState += 2 + constraint.axes().length;
    }
    double operations = kept > MOST_STATES_KEPT ? Double.POSITIVE_INFINITY : states * perState;
    return new StateSpace(part, sides, tolerance, error, operations);
  }

  /** Its error and cost. */
  public Fit.Applies fit() {
    return new Fit.Applies(part.typicalError() + (isExact() ? 0 : error), operations);
  }

  /** Whether it holds every state, as it does for populations alone. */
  public boolean isComplete() {
    return error == 0;
  }

  /** Sums over the box, on behalf of the named method. */
  public Result solve(String method, Progress progress) {
    Problem problem = part.problem();
    List<StateAxis> axes = sides.stream().map(Side::axis).toList();
    int[] most = sides.stream().mapToInt(side -> (int) side.truncation().most()).toArray();
    WeightedSums sums = new BalanceSum(problem, axes, most).run(progress);
    List<Metrics> classes = new ArrayList<>();
    for (int c = 0; c < problem.classes().size(); c++) {
      ClassMetrics metrics = sums.metrics(c, problem.classes().get(c));
      boolean stated = !isComplete() && part.isExact();
      classes.add((stated ? metrics.with(Metric.ESTIMATED_ERROR, error) : metrics).build());
    }
    List<Metrics> links =
        LinksInSeries.is(problem)
            ? LinksInSeries.linkMetrics(problem, sums.anyoneSlowed())
            : List.of();
    Accuracy accuracy = isExact() ? Accuracy.EXACT : Accuracy.APPROXIMATE;
    return part.result(method, accuracy, classes::get, links, List.of());
  }

  private boolean isExact() {
    return isComplete() || tolerance <= NEGLIGIBLE;
  }
}
