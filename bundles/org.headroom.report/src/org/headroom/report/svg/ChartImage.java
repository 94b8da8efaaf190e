package org.headroom.report.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Interval;
import org.headroom.diagram.Raster;

/** Lays a chart out and draws it as SVG, from which a PNG is made. */
public final class ChartImage {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 420;
  private static final int LEAST_WIDTH = 240;
  private static final int LEAST_HEIGHT = 160;
  private static final int TEXT_LINE = 14;
  private static final double LABEL_SHARE = 0.2;
  private static final String GRID = "stroke=\"#e1e5ea\"";
  private static final String FRAME = "stroke=\"#7b8794\"";
  private static final String MARK = "stroke=\"" + Svg.INK + "\" stroke-dasharray=\"4 3\"";

  private final Chart chart;
  private final Svg svg;
  private final ChartLegend legend;
  private final Scale across;
  private final Scale up;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;

  private ChartImage(Chart chart, int wantedWidth, int wantedHeight) {
    int width = Math.max(LEAST_WIDTH, wantedWidth);
    int height = Math.max(LEAST_HEIGHT, wantedHeight);
    this.chart = chart;
    svg = new Svg(width, height, chart.title().isEmpty() ? chart.y().title() : chart.title());
    legend = new ChartLegend(chart.series(), width, height / 4);
    top = chart.title().isEmpty() ? 18 : 42;
    bottom = height - 48.0 - legend.height();
    right = width - 24.0;
    DoubleStream ys = points(chart).flatMapToDouble(ChartImage::heights);
    up = new Scale(chart.y(), withMarks(chart, ys, false), true, steps(bottom - top, 36));
    int longest = up.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
    left = 38 + 7.6 * longest;
    DoubleStream xs = points(chart).mapToDouble(Point::x);
    across = new Scale(chart.x(), withMarks(chart, xs, true), false, steps(right - left, 56));
  }

  /** An SVG element of the usual size, for a file or a page. Its labels are text. */
  public static String svg(Chart chart) {
    return svg(chart, WIDTH, HEIGHT);
  }

  /** An SVG element of this size in pixels. */
  public static String svg(Chart chart, int width, int height) {
    return new ChartImage(chart, width, height).paint();
  }

  /** A PNG file of the usual size at twice the resolution, which is sharp on a slide. */
  public static byte[] png(Chart chart) {
    return Raster.png(svg(chart), 2);
  }

  private String paint() {
    if (!chart.title().isEmpty()) {
      String title = Svg.fit(chart.title(), right / 1.25);
      svg.text(16, 22, "start", "font-size=\"14\" font-weight=\"bold\"", title);
    }
    paintAxes();
    for (int i = 0; i < chart.series().size(); i++) {
      paintSeries(chart.series().get(i), new Pen(i));
    }
    if (points(chart).flatMapToDouble(ChartImage::heights).noneMatch(chart.y()::canShow)) {
      svg.text((left + right) / 2, (top + bottom) / 2, "middle", "", "No values in this range");
    }
    paintVerticalMarks();
    paintHorizontalMarks();
    legend.paint(svg, bottom + 44);
    return svg.finish();
  }

  private void paintAxes() {
    for (Scale.Tick tick : up.ticks()) {
      double y = screenY(tick.value());
      svg.line(left, y, right, y, GRID);
      svg.text(left - 7, y + 4, "end", "", tick.label());
    }
    for (Scale.Tick tick : across.ticks()) {
      double x = screenX(tick.value());
      svg.line(x, top, x, bottom, GRID);
      svg.text(x, bottom + 17, "middle", "", tick.label());
    }
    svg.line(left, top, left, bottom, FRAME);
    svg.line(left, bottom, right, bottom, FRAME);
    svg.text((left + right) / 2, bottom + 36, "middle", "", across.title());
    svg.text(-(top + bottom) / 2, 18, "middle", "transform=\"rotate(-90)\"", up.title());
  }

  private void paintSeries(Series series, Pen pen) {
    for (List<Point> run : runs(series, point -> point.interval().isPresent())) {
      if (series.joined() && run.size() > 1) {
        paintBand(run, pen);
      } else {
        run.forEach(point -> paintErrorBar(point, pen));
      }
    }
    for (List<Point> run : runs(series, point -> chart.y().canShow(point.y()))) {
      if (series.joined() && run.size() > 1) {
        svg.path("M" + trace(run, Point::y), pen.line());
      } else {
        run.forEach(point -> pen.symbol(svg, screenX(point.x()), screenY(point.y())));
      }
    }
  }

  private void paintBand(List<Point> run, Pen pen) {
    List<Point> back = new ArrayList<>(run);
    Collections.reverse(back);
    String upper = trace(run, point -> point.interval().orElseThrow().high());
    String lower = trace(back, point -> point.interval().orElseThrow().low());
    svg.path("M" + upper + "L" + lower + "z", pen.band());
  }

  private void paintErrorBar(Point point, Pen pen) {
    Interval interval = point.interval().orElseThrow();
    double x = screenX(point.x());
    String low = Svg.at(x, screenY(interval.low()));
    String high = Svg.at(x, screenY(interval.high()));
    svg.path("M" + low + "m-3 0h6M" + low + "L" + high + "m-3 0h6", pen.stroke(1));
  }

  private void paintVerticalMarks() {
    double taken = Double.NEGATIVE_INFINITY;
    int row = 0;
    for (Mark mark : marks(true)) {
      double x = screenX(mark.value());
      double width = mark.label().length() * Svg.CHARACTER + 5;
      boolean fitsRight = x + width < right;
      row = (fitsRight ? x : x - width) < taken ? row + 1 : 0;
      taken = Math.max(taken, fitsRight ? x + width : x);
      svg.line(x, top, x, bottom, MARK);
      // At the foot of the plot, which falling throughput curves leave empty.
      double y = bottom - 6 - row * TEXT_LINE;
      svg.text(x + (fitsRight ? 5 : -5), y, fitsRight ? "start" : "end", "", mark.label());
    }
  }

  private void paintHorizontalMarks() {
    double free = Double.POSITIVE_INFINITY;
    for (Mark mark : marks(false)) {
      double y = screenY(mark.value());
      svg.line(left, y, right, y, MARK);
      double baseline = Math.min(y - 4, free);
      boolean atLeft = clearance(baseline, 0) > clearance(baseline, 1);
      String label = Svg.fit(mark.label(), right - left);
      svg.text(atLeft ? left + 6 : right - 4, baseline, atLeft ? "start" : "end", "", label);
      free = baseline - TEXT_LINE;
    }
  }

  /** How near the curves come to a label at one end of the x axis, 0 or 1. */
  private double clearance(double baseline, double end) {
    return points(chart)
        .filter(point -> Math.abs(across.fraction(point.x()) - end) < LABEL_SHARE)
        .filter(point -> chart.y().canShow(point.y()))
        .mapToDouble(point -> Math.abs(screenY(point.y()) - baseline))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Mark> marks(boolean vertical) {
    Axis axis = vertical ? chart.x() : chart.y();
    return chart.marks().stream()
        .filter(mark -> mark.vertical() == vertical && axis.canShow(mark.value()))
        .sorted(Comparator.comparingDouble(Mark::value))
        .toList();
  }

  /** The unbroken stretches of points that have something to show. */
  private List<List<Point>> runs(Series series, Predicate<Point> present) {
    List<List<Point>> runs = new ArrayList<>();
    boolean broken = true;
    for (Point point : series.points()) {
      boolean shown = chart.x().canShow(point.x()) && present.test(point);
      if (shown) {
        if (broken) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(point);
      }
      broken = !shown;
    }
    return runs;
  }

  private String trace(List<Point> run, ToDoubleFunction<Point> height) {
    return run.stream()
        .map(point -> Svg.at(screenX(point.x()), screenY(height.applyAsDouble(point))))
        .collect(Collectors.joining("L"));
  }

  private double screenX(double value) {
    return left + (right - left) * across.fraction(value);
  }

  private double screenY(double value) {
    return bottom - (bottom - top) * up.fraction(value);
  }

  private static int steps(double length, int pixelsEach) {
    return Math.max(2, Math.min(10, (int) (length / pixelsEach)));
  }

  private static Stream<Point> points(Chart chart) {
    return chart.series().stream().flatMap(series -> series.points().stream());
  }

  private static DoubleStream heights(Point point) {
    return point
        .interval()
        .map(interval -> DoubleStream.of(point.y(), interval.low(), interval.high()))
        .orElseGet(() -> DoubleStream.of(point.y()));
  }

  private static DoubleStream withMarks(Chart chart, DoubleStream values, boolean vertical) {
    return DoubleStream.concat(
        values,
        chart.marks().stream()
            .filter(mark -> mark.vertical() == vertical)
            .mapToDouble(Mark::value));
  }
}
