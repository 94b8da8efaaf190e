package org.headroom.report.planning;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.planning.Standing;
import org.headroom.report.CsvWriter;

/** The CSV columns for some metrics: a value for each, and two ends for those with intervals. */
record MetricColumns(List<Metric> values, List<Metric> intervals) {
  /** The columns that these rows need. */
  static MetricColumns of(Stream<Standing> classes, Stream<LinkResult> links) {
    List<Metrics> rows =
        Stream.concat(
                classes.map(standing -> standing.result().metrics()),
                links.map(LinkResult::metrics))
            .toList();
    return new MetricColumns(
        Stream.of(Metric.values())
            .filter(metric -> metric != Metric.TRAFFIC)
            .filter(metric -> rows.stream().anyMatch(row -> row.has(metric)))
            .toList(),
        Stream.of(Metric.values())
            .filter(metric -> rows.stream().anyMatch(row -> row.interval(metric).isPresent()))
            .toList());
  }

  /** Ends the heading row. */
  void headings(CsvWriter csv) throws IOException {
    csv.text("kind", "id", "verdict", "accuracy", "capacity", "load", "traffic");
    csv.headings(values, intervals).endRow();
  }

  /** Ends a row with a class. */
  void cells(CsvWriter csv, Standing standing) throws IOException {
    ClassResult result = standing.result();
    csv.text("class", result.id(), Layout.key(standing.verdict()), result.accuracy().key(), "", "");
    finish(csv.number(result.metrics().find(Metric.TRAFFIC)), result.metrics());
  }

  /** Ends a row with a link. */
  void cells(CsvWriter csv, LinkResult link) throws IOException {
    csv.text("link", link.id(), link.overloaded() ? "overloaded" : "", "");
    finish(csv.number(link.capacity()).number(link.load()).number(link.traffic()), link.metrics());
  }

  /** Ends a row about something that has no metrics. */
  void cells(CsvWriter csv, String kind, String id) throws IOException {
    finish(csv.text(kind, id, "", "", "", "", ""), Metrics.NONE);
  }

  private void finish(CsvWriter csv, Metrics metrics) throws IOException {
    csv.metrics(metrics, values, intervals).endRow();
  }
}
