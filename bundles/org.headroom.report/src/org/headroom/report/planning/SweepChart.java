package org.headroom.report.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Standing;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.chart.Axis;
import org.headroom.report.chart.Chart;
import org.headroom.report.chart.Mark;
import org.headroom.report.chart.Point;
import org.headroom.report.chart.Series;

/** Draws a sweep. */
public final class SweepChart {
  /** How many classes to draw unless the user names them. */
  public static final int USUAL_CLASSES = Trace.MOST;

  private SweepChart() {}

  /** A curve per class and method; by default of the throughput that its target refers to. */
  public static Chart of(Sweep.Curves curves, Optional<Metric> metric, boolean logX, boolean logY) {
    Parameter parameter = curves.sweep().parameter();
    List<Trace> traces = Trace.of(curves, metric);
    Axis.Unit unit =
        switch (parameter.kind()) {
          case CAPACITY, TRAFFIC -> Axis.Unit.RATE;
          case LOAD -> Axis.Unit.PERCENT;
          case COUNT, ALPHA, ALL_TRAFFIC -> Axis.Unit.NUMBER;
        };
    Axis y = Axis.of(Trace.title(traces), metric.orElse(Metric.THROUGHPUT));
    List<Mark> marks = new ArrayList<>();
    List<Double> values = curves.sweep().values();
    parameter.current(curves.problem()).stream()
        .filter(now -> now > Collections.min(values) && now < Collections.max(values))
        .filter(now -> hasTargets(curves))
        .forEach(now -> marks.add(Mark.atX("Today", now)));
    target(curves, metric).ifPresent(target -> marks.add(Mark.atY("Target", target)));
    return new Chart(
        "",
        new Axis(parameter.title(), unit, logX),
        logY ? y.log() : y,
        traces.stream().filter(Trace::hasValues).map(SweepChart::series).toList(),
        marks);
  }

  /** A model without targets is an experiment, whose own value means nothing special. */
  private static boolean hasTargets(Sweep.Curves curves) {
    return curves.problem().classes().stream().anyMatch(traffic -> !traffic.targets().isEmpty());
  }

  private static Series series(Trace trace) {
    List<Point> points =
        trace.cells().stream()
            .sorted(Comparator.comparingDouble(Trace.Cell::x))
            .map(cell -> Point.of(cell.x(), cell.metrics(), trace.metric()))
            .toList();
    Set<Accuracy> seen =
        trace.cells().stream().map(Trace.Cell::accuracy).collect(Collectors.toSet());
    if (seen.contains(Accuracy.SIMULATED)) {
      return Series.symbols(trace.name(), points);
    }
    String doubt = seen.contains(Accuracy.APPROXIMATE) ? ", approximate" : "";
    return Series.line(trace.name() + doubt, points);
  }

  /** The target of the metric, if it is the same for every curve at every point. */
  private static OptionalDouble target(Sweep.Curves curves, Optional<Metric> metric) {
    Set<OptionalDouble> targets = new HashSet<>();
    for (Sweep.Sample sample : curves.samples()) {
      for (Standing standing : sample.classes()) {
        TrafficClass traffic = standing.traffic();
        Metric shown = metric.orElse(traffic.throughputMetric());
        if (shown == traffic.throughputMetric()) {
          targets.add(standing.requiredThroughput());
        } else if (shown == traffic.congestionMetric()) {
          targets.add(traffic.targets().maxCongestion());
        }
      }
    }
    return targets.size() == 1 ? targets.iterator().next() : OptionalDouble.empty();
  }
}
