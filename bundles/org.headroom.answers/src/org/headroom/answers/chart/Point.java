package org.headroom.answers.chart;

import java.util.Optional;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;

/**
 * One point of a series.
 *
 * @param x where it lies
 * @param y its value; NaN where there is none, which breaks the line
 * @param interval its bounds or confidence interval, which may come without a value
 */
public record Point(double x, double y, Optional<Interval> interval) {
  /** A point without an interval. */
  public Point(double x, double y) {
    this(x, y, Optional.empty());
  }

  /** Whatever a result says of a metric: a value, an interval, both or neither. */
  public static Point of(double x, Metrics metrics, Metric metric) {
    return new Point(x, metrics.find(metric).orElse(Double.NaN), metrics.interval(metric));
  }

  /** A break in the line. */
  public static Point gap(double x) {
    return new Point(x, Double.NaN);
  }
}
