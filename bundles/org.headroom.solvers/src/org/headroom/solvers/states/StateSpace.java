package org.headroom.solvers.states;

import java.util.ArrayList;
import java.util.Collections;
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
import org.headroom.solvers.bounds.TimeBounds;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.LinksInSeries;
import org.headroom.solvers.common.StablePart;

/** A box of states over which to sum the balance function, chosen before any is computed. */
public final class StateSpace {
  /** A few seconds. */
  public static final double MOST_OPERATIONS = 3e9;

  private static final double QUICK_OPERATIONS = 2e8;
  private static final double MOST_STATES_KEPT = 1 << 23;
  private static final double OPERATIONS_PER_AXIS = 14;
  private static final double TIGHT = 1e-10;
  private static final double NEGLIGIBLE = 1e-6;
  private static final double LOOSE = 1e-3;

  private record Side(StateAxis axis, Truncation truncation) {}

  private final StablePart part;
  private final List<Side> sides = new ArrayList<>();
  private final double tolerance;
  private final double error;
  private final double operations;

  private StateSpace(StablePart part, List<StateAxis> axes, TimeBounds bounds, double tolerance) {
    this.part = part;
    this.tolerance = tolerance;
    for (StateAxis axis : axes) {
      sides.add(
          new Side(axis, Truncation.of(axis, part.problem(), bounds, tolerance / axes.size())));
    }
    // With the longest side outermost, the fewest states are needed at once.
    sides.sort(Comparator.comparingDouble(side -> side.truncation().most()));
    double states = 1;
    double kept = 1;
    for (Side side : sides) {
      kept = states;
      states *= side.truncation().most() + 1;
    }
    error = sides.stream().mapToDouble(side -> side.truncation().error()).sum();
    double perState = OPERATIONS_PER_AXIS * axes.size();
    for (Constraint constraint : Constraint.of(part.problem(), axes)) {
      perState += 2 + constraint.axes.length;
    }
    operations = kept > MOST_STATES_KEPT ? Double.POSITIVE_INFINITY : states * perState;
  }

  /** The most accurate box that takes a few seconds at most, if there is one. */
  public static Optional<StateSpace> of(Problem problem) {
    if (problem.classes().size() > 4 * StateAxis.MOST) {
      return Optional.empty();
    }
    StablePart part = new StablePart(problem);
    Optional<List<StateAxis>> axes = StateAxis.of(part.problem());
    if (axes.isEmpty()) {
      return Optional.empty();
    }
    TimeBounds bounds = new TimeBounds(part.problem());
    for (double tolerance : new double[] {TIGHT, NEGLIGIBLE, LOOSE}) {
      StateSpace space = new StateSpace(part, axes.get(), bounds, tolerance);
      if (space.operations <= (tolerance == TIGHT ? QUICK_OPERATIONS : MOST_OPERATIONS)) {
        return Optional.of(space);
      }
    }
    return Optional.empty();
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
            : Collections.nCopies(problem.links().size(), Metrics.NONE);
    Accuracy accuracy = isExact() ? Accuracy.EXACT : Accuracy.APPROXIMATE;
    return part.result(method, accuracy, classes, links, List.of());
  }

  private boolean isExact() {
    return isComplete() || tolerance <= NEGLIGIBLE;
  }
}
