package org.headroom.report.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.planning.sweep.Sweep;

/**
 * One metric of one class or link along a sweep, by one method: a column of the table, a curve of
 * the chart.
 */
record Trace(String name, Metric metric, List<Trace.Cell> cells) {
  /** More curves than this cannot be told apart. */
  static final int MOST = 6;

  /** What was found at one value; the note stands in for a missing result. */
  record Cell(double x, Metrics metrics, Accuracy accuracy, String note) {}

  /** The traces of a metric; by default of the throughput that each class's target refers to. */
  static List<Trace> of(Sweep.Curves curves, Optional<Metric> metric) {
    boolean ofLinks = metric.filter(Trace::isOfLinks).isPresent();
    Problem problem = curves.problem();
    List<Integer> subjects = ofLinks ? busiestLinks(problem) : curves.sweep().classes();
    List<Trace> traces = new ArrayList<>();
    for (int k = 0; k < subjects.size(); k++) {
      int position = subjects.get(k);
      String id =
          ofLinks ? problem.links().get(position).id() : problem.classes().get(position).id();
      Metric shown = metric.orElseGet(() -> problem.classes().get(position).throughputMetric());
      for (String method : curves.sweep().methods()) {
        List<Cell> cells = new ArrayList<>();
        for (Sweep.Sample sample : curves.of(method)) {
          cells.add(cell(sample, ofLinks, ofLinks ? position : k));
        }
        String name = curves.sweep().methods().size() > 1 ? id + " (" + method + ")" : id;
        traces.add(new Trace(name, shown, cells));
      }
    }
    return traces;
  }

  /** Whether any point has a value or an interval. */
  boolean hasValues() {
    return cells.stream()
        .anyMatch(cell -> cell.metrics.has(metric) || cell.metrics.interval(metric).isPresent());
  }

  /** For example "User throughput". */
  static String title(Metric metric) {
    String words = metric.name().replace('_', ' ').toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** The title that covers all the traces. */
  static String title(List<Trace> traces) {
    List<Metric> metrics = traces.stream().map(Trace::metric).distinct().toList();
    return title(metrics.size() == 1 ? metrics.get(0) : Metric.THROUGHPUT);
  }

  private static Cell cell(Sweep.Sample sample, boolean ofLink, int index) {
    if (sample.refusal().isPresent()) {
      return new Cell(sample.value(), Metrics.NONE, Accuracy.EXACT, "no result");
    }
    if (ofLink) {
      LinkResult link = sample.links().get(index);
      Accuracy accuracy =
          sample.classes().stream()
              .map(standing -> standing.result().accuracy())
              .max(Comparator.naturalOrder())
              .orElse(Accuracy.EXACT);
      String note = link.overloaded() ? "overloaded" : "";
      return new Cell(sample.value(), link.metrics(), accuracy, note);
    }
    ClassResult result = sample.classes().get(index).result();
    String note = result.stable() ? "" : "unstable";
    return new Cell(sample.value(), result.metrics(), result.accuracy(), note);
  }

  private static boolean isOfLinks(Metric metric) {
    return metric == Metric.BOTTLENECK || metric == Metric.MEAN_WORKLOAD;
  }

  private static List<Integer> busiestLinks(Problem problem) {
    double[] traffic = problem.openTraffic();
    return IntStream.range(0, traffic.length)
        .boxed()
        .sorted(Comparator.comparingDouble(l -> -traffic[l] / problem.links().get(l).capacity()))
        .limit(MOST)
        .sorted()
        .toList();
  }
}
