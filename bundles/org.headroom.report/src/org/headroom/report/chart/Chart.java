package org.headroom.report.chart;

import java.util.List;
import org.headroom.diagram.Raster;

/**
 * A line chart.
 *
 * @param title shown above it; may be empty
 * @param x the horizontal axis
 * @param y the vertical axis, which starts at zero unless it is logarithmic
 * @param series the curves
 * @param marks the lines across it
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Mark> marks) {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 420;

  /** Copies the lists. */
  public Chart {
    series = List.copyOf(series);
    marks = List.copyOf(marks);
  }

  /** An SVG element of the usual size, for a file or a page. Its labels are text. */
  public String toSvg() {
    return toSvg(WIDTH, HEIGHT);
  }

  /** An SVG element of this size in pixels. */
  public String toSvg(int width, int height) {
    String a = "";
    return org.headroom.report.svg.ChartImage.svg(
        new org.headroom.answers.chart.Chart(
            title,
            a,
            axis(x),
            axis(y),
            series.stream()
                .map(
                    s ->
                        new org.headroom.answers.chart.Series(
                            s.name(),
                            s.points().stream()
                                .map(
                                    p ->
                                        new org.headroom.answers.chart.Point(
                                            p.x(), p.y(), p.interval()))
                                .toList(),
                            s.joined()))
                .toList(),
            marks.stream()
                .map(m -> new org.headroom.answers.chart.Mark(m.label(), m.value(), m.vertical()))
                .toList()),
        width,
        height);
  }

  private static org.headroom.answers.chart.Axis axis(Axis of) {
    return new org.headroom.answers.chart.Axis(
        of.title(),
        org.headroom.answers.chart.Axis.Unit.valueOf(of.unit().name()),
        of.logarithmic());
  }

  /** A PNG file of the usual size at twice the resolution, which is sharp on a slide. */
  public byte[] toPng() {
    return toPng(WIDTH, HEIGHT, 2);
  }

  /** A PNG file laid out for this size, with {@code zoom} times as many pixels each way. */
  public byte[] toPng(int width, int height, double zoom) {
    return Raster.png(toSvg(width, height), zoom);
  }
}
