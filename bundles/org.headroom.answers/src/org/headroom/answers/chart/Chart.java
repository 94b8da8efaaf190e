package org.headroom.answers.chart;

import java.util.List;
import org.headroom.answers.Exhibit;

/**
 * A line chart.
 *
 * @param title a few words; may be empty
 * @param caption sentences on how to read it; may be empty
 * @param x the horizontal axis
 * @param y the vertical axis, which starts at zero unless it is logarithmic
 * @param series the curves
 * @param marks the lines across it
 */
public record Chart(
    String title, String caption, Axis x, Axis y, List<Series> series, List<Mark> marks)
    implements Exhibit {
  /** Copies the lists. */
  public Chart {
    series = List.copyOf(series);
    marks = List.copyOf(marks);
  }
}
