package org.headroom.planning.growth;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.headroom.planning.Assessment;

/**
 * Finds the point on a path of growth at which a network stops being safe.
 *
 * @param analysis the state at a point
 * @param isSafe which states will do
 */
record EdgeSearch(DoubleFunction<Assessment> analysis, Predicate<Assessment> isSafe) {
  private static final double LEAST_POINT = 1e-6;

  /** The greatest point known to be safe, and the state at a slightly greater one. */
  record Edge(double safe, double unsafe, Assessment beyond) {}

  /** The edge above today, or below it if today is not safe; none if it is safe up to the end. */
  Optional<Edge> first(Assessment today, double end, double precision) {
    if (isSafe.test(today)) {
      return next(1, end, 0.5, precision);
    }
    Edge edge = new Edge(0, 1, today);
    for (double point = 0.5; point >= LEAST_POINT; point *= point) {
      Assessment state = analysis.apply(point);
      if (isSafe.test(state)) {
        return Optional.of(narrow(new Edge(point, edge.unsafe(), edge.beyond()), precision));
      }
      edge = new Edge(0, point, state);
    }
    return Optional.of(edge);
  }

  /** Gallops upwards from a safe point, then bisects. */
  Optional<Edge> next(double from, double to, double firstStep, double precision) {
    double safe = from;
    for (double step = firstStep; safe < to; step *= 2) {
      double point = Math.min(to, safe * (1 + step));
      Assessment state = analysis.apply(point);
      if (!isSafe.test(state)) {
        return Optional.of(narrow(new Edge(safe, point, state), precision));
      }
      safe = point;
    }
    return Optional.empty();
  }

  /** Steps down from the edge that a coarser search found until this one finds it safe. */
  Edge confirm(Edge coarse, double lowest, double precision) {
    Edge edge = coarse;
    for (double step = precision; edge.safe() > lowest; step *= 4) {
      Assessment state = analysis.apply(edge.safe());
      if (isSafe.test(state)) {
        break;
      }
      double lower = step < 100 ? edge.safe() / (1 + step) : 0;
      edge = new Edge(Math.max(lowest, lower), edge.safe(), state);
    }
    return edge;
  }

  private Edge narrow(Edge wide, double precision) {
    Edge edge = wide;
    while (edge.unsafe() > edge.safe() * (1 + 1.001 * precision)) {
      double middle = Math.sqrt(edge.safe() * edge.unsafe());
      Assessment state = analysis.apply(middle);
      edge =
          isSafe.test(state)
              ? new Edge(middle, edge.unsafe(), edge.beyond())
              : new Edge(edge.safe(), middle, state);
    }
    return edge;
  }
}
