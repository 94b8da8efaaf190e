package org.headroom.report.output;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.headroom.answers.questions.LinkTable;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.report.CsvWriter;

/**
 * A result as one table in bit/s, bits and seconds: a row per class, then a row per link. Metrics
 * with intervals get two more columns at the end.
 */
final class CsvReport {
  /** The first release had a column for each of these, whether empty or not. */
  private static final Set<Metric> ALWAYS = EnumSet.range(Metric.THROUGHPUT, Metric.MEAN_WORKLOAD);

  private CsvReport() {}

  /** Writes the whole table. */
  static void write(Problem problem, Result result, Appendable out) throws IOException {
    MetricColumns columns =
        MetricColumns.of(ALWAYS, result.classes().stream(), result.links().stream());
    CsvWriter csv = new CsvWriter(out);
    columns.headings(
        csv.text(
            "kind",
            "id",
            "label",
            "method",
            "accuracy",
            "stable",
            "overloaded",
            "capacity",
            "load"));
    for (int c = 0; c < result.classes().size(); c++) {
      ClassResult group = result.classes().get(c);
      csv.text(
          "class",
          group.id(),
          problem.classes().get(c).label(),
          group.method(),
          group.accuracy().key());
      columns.finish(
          csv.text(Boolean.toString(group.stable()), "", "", ""), group.metrics(), group.hour());
    }
    Accuracy[] accuracies = LinkTable.accuracies(problem, result);
    for (int position = 0; position < result.links().size(); position++) {
      LinkResult link = result.links().get(position);
      csv.text(
          "link",
          link.id(),
          problem.links().get(position).label(),
          "",
          accuracies[position].key(),
          "");
      csv.text(Boolean.toString(link.overloaded())).number(link.capacity()).number(link.load());
      columns.finish(
          csv, link.metrics().toBuilder().set(Metric.TRAFFIC, link.traffic()).build(), link.hour());
    }
  }
}
