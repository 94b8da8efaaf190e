package org.headroom.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.report.chart.Axis;
import org.headroom.report.chart.Chart;
import org.headroom.report.chart.Mark;
import org.headroom.report.chart.Point;
import org.headroom.report.chart.Series;
import org.headroom.workspace.Solved;

/**
 * What one class would get if all traffic were multiplied by a range of factors.
 *
 * @param solved today's results
 * @param position the class
 * @param samples by increasing factor, today's among them
 */
record GrowthCurve(Solved solved, int position, List<Sample> samples) {
  /** Sixteenths of the range, ordered so that the first few already give the curve's shape. */
  private static final double[] STEPS = {
    8, 15.8, 12, 4, 0.2, 14, 10, 6, 2, 15, 13, 11, 9, 7, 5, 3, 1, 15.4, 14.5, 13.5
  };

  /** A population only slows down, so its curve goes on past the point where it fills a link. */
  private static final double PAST_SATURATION = 2;

  private static final double WITHOUT_TRAFFIC = 2;

  record Sample(double factor, ClassResult result) {}

  /** Solves at each factor, and shows the curve so far after each. */
  static GrowthCurve trace(
      Solved solved,
      int position,
      Analysis analysis,
      Progress progress,
      Consumer<GrowthCurve> partial) {
    Problem problem = solved.model().problem();
    double end = saturation(solved, problem.classes().get(position));
    List<Sample> samples = new ArrayList<>();
    samples.add(new Sample(1, solved.result().classes().get(position)));
    for (int step = 0; step < STEPS.length; step++) {
      double factor = end * STEPS[step] / 16;
      Progress slice = progress.slice((double) step / STEPS.length, (step + 1.0) / STEPS.length);
      samples.add(new Sample(factor, solveAt(solved, position, factor, analysis, slice)));
      samples.sort(Comparator.comparingDouble(Sample::factor));
      partial.accept(new GrowthCurve(solved, position, List.copyOf(samples)));
    }
    return new GrowthCurve(solved, position, List.copyOf(samples));
  }

  TrafficClass traffic() {
    return solved.model().problem().classes().get(position);
  }

  Chart throughput() {
    Metric metric = traffic().throughputMetric();
    return chart(
        "Throughput",
        has(metric) ? metric : Metric.THROUGHPUT,
        has(metric)
            ? solved.model().problem().requiredThroughput(traffic())
            : OptionalDouble.empty());
  }

  Chart congestion() {
    return chart("Congestion", traffic().congestionMetric(), traffic().targets().maxCongestion());
  }

  /** Whether the method gives a metric anywhere on the curve. */
  boolean has(Metric metric) {
    return samples.stream()
        .map(sample -> sample.result().metrics())
        .anyMatch(metrics -> metrics.has(metric) || metrics.interval(metric).isPresent());
  }

  /** The accuracy of its least certain point. */
  Accuracy accuracy() {
    return samples.stream()
        .map(sample -> sample.result().accuracy())
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private Chart chart(String title, Metric metric, OptionalDouble target) {
    List<Point> points =
        samples.stream().map(at -> Point.of(at.factor(), at.result().metrics(), metric)).toList();
    List<Mark> marks = new ArrayList<>(List.of(Mark.atX("Today", 1)));
    target.ifPresent(value -> marks.add(Mark.atY("Target", value)));
    return new Chart(
        "",
        new Axis("All traffic, times today's", Axis.Unit.NUMBER),
        Axis.of(title, metric),
        List.of(Series.line("", points)),
        marks);
  }

  private static ClassResult solveAt(
      Solved solved, int position, double factor, Analysis analysis, Progress progress) {
    try {
      Problem scaled = solved.model().problem().scaled(factor);
      return analysis.solve(scaled, solved.method(), progress).classes().get(position);
    } catch (MethodException e) {
      // A method may refuse one load and take another; the curve then has a gap.
      ClassResult today = solved.result().classes().get(position);
      return ClassResult.unstable(today.id(), today.method(), today.accuracy());
    }
  }

  /** The factor at which the class's route, or its own access line, is full. */
  private static double saturation(Solved solved, TrafficClass traffic) {
    double[] open = solved.model().problem().openTraffic();
    double end = Double.POSITIVE_INFINITY;
    Route route = traffic.route();
    for (int hop = 0; hop < route.size(); hop++) {
      int link = route.link(hop);
      end = Math.min(end, solved.result().links().get(link).capacity() / open[link]);
      end = Math.min(end, PAST_SATURATION / solved.result().links().get(link).load());
    }
    if (traffic.source() instanceof Source.Subscribers users) {
      end = Math.min(end, users.accessRate() / users.trafficEach());
    }
    return Double.isFinite(end) ? end : WITHOUT_TRAFFIC;
  }
}
