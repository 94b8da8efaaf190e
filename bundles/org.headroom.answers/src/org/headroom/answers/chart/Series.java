package org.headroom.answers.chart;

import java.util.List;

/**
 * One curve of a chart.
 *
 * @param name its entry in the legend; a chart whose only series has an empty name has no legend
 * @param points in the order in which they are joined
 * @param joined a line with its intervals as a band; otherwise symbols with error bars
 */
public record Series(String name, List<Point> points, boolean joined) {
  /** Copies the points. */
  public Series {
    points = List.copyOf(points);
  }

  /** A line, for computed values. */
  public static Series line(String name, List<Point> points) {
    return new Series(name, points, true);
  }

  /** Symbols with error bars, for simulated values. */
  public static Series symbols(String name, List<Point> points) {
    return new Series(name, points, false);
  }
}
