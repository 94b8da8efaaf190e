package org.headroom.report.output;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.report.CsvWriter;

/**
 * The last columns of a CSV table: a value for each metric, the ends of intervals, and the hour.
 */
final class MetricColumns {
  private static final Metric[] METRICS = Metric.values();

  private final Set<Metric> values = EnumSet.noneOf(Metric.class);
  private final Set<Metric> intervals = EnumSet.noneOf(Metric.class);
  private boolean hours;

  private MetricColumns() {}

  /** The columns that these rows need, and some in any case. */
  static MetricColumns of(
      Set<Metric> always, Stream<ClassResult> groups, Stream<LinkResult> links) {
    MetricColumns columns = new MetricColumns();
    columns.values.addAll(always);
    groups.forEach(group -> columns.add(group.metrics(), group.hour()));
    links.forEach(link -> columns.add(link.metrics(), link.hour()));
    return columns;
  }

  /** Leaves out the value of a metric that the table has elsewhere. */
  MetricColumns without(Metric metric) {
    values.remove(metric);
    return this;
  }

  /** Adds the headings. */
  CsvWriter headings(CsvWriter csv) throws IOException {
    for (Metric metric : values) {
      csv.text(metric.key());
    }
    for (Metric metric : intervals) {
      csv.text(metric.key() + "Low", metric.key() + "High");
    }
    return hours ? csv.text("hour") : csv;
  }

  /** Adds the cells of a row. */
  CsvWriter cells(CsvWriter csv, Metrics metrics, OptionalInt hour) throws IOException {
    for (Metric metric : values) {
      csv.number(metrics.find(metric));
    }
    for (Metric metric : intervals) {
      Optional<Interval> interval = metrics.interval(metric);
      if (interval.isPresent()) {
        csv.number(interval.get().low()).number(interval.get().high());
      } else {
        csv.text("", "");
      }
    }
    return hours ? csv.text(hour.isPresent() ? Integer.toString(hour.getAsInt()) : "") : csv;
  }

  private void add(Metrics metrics, OptionalInt hour) {
    hours |= hour.isPresent();
    for (Metric metric : METRICS) {
      if (metrics.has(metric)) {
        values.add(metric);
      }
      if (metrics.interval(metric).isPresent()) {
        intervals.add(metric);
      }
    }
  }
}
