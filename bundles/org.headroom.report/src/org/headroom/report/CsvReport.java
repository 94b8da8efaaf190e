package org.headroom.report;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;

/**
 * A result as one table in bit/s, bits and seconds: a row per class, then a row per link. Every
 * metric has a column; those with intervals get two more at the end.
 */
public final class CsvReport {
  private static final Set<Metric> METRICS = EnumSet.allOf(Metric.class);

  private final CsvWriter csv;
  private final Set<Metric> ranged = EnumSet.noneOf(Metric.class);

  private CsvReport(Result result, Appendable out) throws IOException {
    csv = new CsvWriter(out);
    Stream.concat(
            result.classes().stream().map(ClassResult::metrics),
            result.links().stream().map(LinkResult::metrics))
        .filter(Metrics::hasIntervals)
        .forEach(
            row -> METRICS.stream().filter(m -> row.interval(m).isPresent()).forEach(ranged::add));
  }

  /** Writes the whole table. */
  public static void write(Problem problem, Result result, Appendable out) throws IOException {
    CsvReport report = new CsvReport(result, out);
    report.header();
    for (int c = 0; c < result.classes().size(); c++) {
      report.row(problem.classes().get(c).label(), result.classes().get(c));
    }
    Accuracy[] accuracies = LinkAccuracy.of(problem, result);
    for (int link = 0; link < result.links().size(); link++) {
      report.row(problem.links().get(link).label(), result.links().get(link), accuracies[link]);
    }
  }

  private void header() throws IOException {
    csv.text(
        "kind", "id", "label", "method", "accuracy", "stable", "overloaded", "capacity", "load");
    csv.headings(METRICS, ranged).endRow();
  }

  private void row(String label, ClassResult traffic) throws IOException {
    csv.text("class", traffic.id(), label, traffic.method(), traffic.accuracy().key());
    csv.text(Boolean.toString(traffic.stable()), "", "", "");
    finish(traffic.metrics());
  }

  private void row(String label, LinkResult link, Accuracy accuracy) throws IOException {
    csv.text("link", link.id(), label, "", accuracy.key(), "", Boolean.toString(link.overloaded()));
    csv.number(link.capacity()).number(link.load());
    finish(link.metrics().toBuilder().set(Metric.TRAFFIC, link.traffic()).build());
  }

  private void finish(Metrics metrics) throws IOException {
    csv.metrics(metrics, METRICS, ranged).endRow();
  }
}
