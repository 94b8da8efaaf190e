package org.headroom.report.output;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.planning.GroupOutcome;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** The ends of CSV rows about groups with their verdicts, and about links. */
record VerdictRows(MetricColumns metrics) {
  static VerdictRows of(Stream<GroupOutcome> groups, Stream<LinkResult> links) {
    return new VerdictRows(
        MetricColumns.of(Set.of(), groups.map(GroupOutcome::result), links)
            .without(Metric.TRAFFIC));
  }

  void headings(CsvWriter csv) throws IOException {
    metrics
        .headings(csv.text("kind", "id", "verdict", "accuracy", "capacity", "load", "traffic"))
        .endRow();
  }

  void cells(CsvWriter csv, GroupOutcome group) throws IOException {
    ClassResult result = group.result();
    csv.text(
        "class", result.id(), JsonReport.key(group.verdict()), result.accuracy().key(), "", "");
    metrics
        .cells(csv.number(result.metrics().find(Metric.TRAFFIC)), result.metrics(), result.hour())
        .endRow();
  }

  void cells(CsvWriter csv, LinkResult link) throws IOException {
    csv.text("link", link.id(), link.overloaded() ? "overloaded" : "", "");
    metrics
        .cells(
            csv.number(link.capacity()).number(link.load()).number(link.traffic()),
            link.metrics(),
            link.hour())
        .endRow();
  }

  /** Ends a row about something that has no metrics. */
  void cells(CsvWriter csv, String kind, String id) throws IOException {
    metrics
        .cells(csv.text(kind, id, "", "", "", "", ""), Metrics.NONE, OptionalInt.empty())
        .endRow();
  }
}
