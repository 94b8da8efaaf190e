package org.headroom.report.svg;

import org.headroom.answers.chart.Chart;
import org.headroom.diagram.Raster;

/** A chart as a picture. */
public final class ChartImage {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 420;

  private ChartImage() {}

  /** An SVG element of the usual size, for a file or a page. Its labels are text. */
  public static String svg(Chart chart) {
    return svg(chart, WIDTH, HEIGHT);
  }

  /** An SVG element of this size in pixels. */
  public static String svg(Chart chart, int width, int height) {
    return new ChartPainter(chart, width, height).paint();
  }

  /** A PNG file of the usual size at twice the resolution, which is sharp on a slide. */
  public static byte[] png(Chart chart) {
    return png(chart, WIDTH, HEIGHT, 2);
  }

  /** A PNG file laid out for this size, with {@code zoom} times as many pixels each way. */
  public static byte[] png(Chart chart, int width, int height, double zoom) {
    return Raster.png(svg(chart, width, height), zoom);
  }
}
