package org.headroom.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.support.Spreadsheets;

/**
 * Writes one CSV table: first its columns, then its rows. A value goes into the column of its name,
 * and is dropped if there is none. Text stays text in a spreadsheet.
 */
public final class Csv extends DataWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final CSVPrinter printer;
  private final Map<String, Integer> columns = new HashMap<>();

  /** The line that is being filled; at first, the headings. */
  private final List<String> cells = new ArrayList<>();

  private Csv(CSVPrinter printer) {
    this.printer = printer;
  }

  /** Writes a table to {@code out}, which the caller flushes and closes. */
  public static void write(Appendable out, Content<Csv> table) throws IOException {
    Csv csv = new Csv(new CSVPrinter(out, FORMAT));
    table.write(csv);
    csv.row();
  }

  /** Adds those of these columns that it does not have yet. */
  public Csv columns(String... names) {
    for (String name : names) {
      if (columns.putIfAbsent(name, cells.size()) == null) {
        cells.add(name);
      }
    }
    return this;
  }

  /** Adds the columns that these results need: metrics, the ends of intervals, and the hour. */
  public Csv columnsFor(Stream<ClassResult> groups, Stream<LinkResult> links) {
    Set<Metric> values = EnumSet.noneOf(Metric.class);
    Set<Metric> intervals = EnumSet.noneOf(Metric.class);
    Set<OptionalInt> hours = new HashSet<>();
    BiConsumer<Metrics, OptionalInt> note =
        (metrics, hour) -> {
          hours.add(hour);
          for (Metric metric : METRICS) {
            metrics.find(metric).ifPresent(any -> values.add(metric));
            metrics.interval(metric).ifPresent(any -> intervals.add(metric));
          }
        };
    groups.forEach(group -> note.accept(group.metrics(), group.hour()));
    links.forEach(link -> note.accept(link.metrics(), link.hour()));
    values.forEach(metric -> columns(metric.key()));
    intervals.forEach(metric -> columns(metric.key() + "Low", metric.key() + "High"));
    return hours.stream().anyMatch(OptionalInt::isPresent) ? columns("hour") : this;
  }

  /** Starts a row of empty cells. */
  public Csv row() throws IOException {
    for (int column = 0; column < cells.size(); column++) {
      printer.print(cells.set(column, ""));
    }
    printer.println();
    return this;
  }

  /** Starts a row of a table whose column "kind" tells its rows apart. */
  public Csv row(String kind) throws IOException {
    return row().put("kind", kind);
  }

  @Override
  public Csv put(String name, String text) {
    return set(name, Spreadsheets.asText(text));
  }

  @Override
  public Csv put(String name, double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return whole ? put(name, (long) number) : set(name, Double.toString(number));
  }

  @Override
  public Csv put(String name, long count) {
    return set(name, Long.toString(count));
  }

  @Override
  public Csv put(String name, boolean flag) {
    return set(name, Boolean.toString(flag));
  }

  /** Fills the two columns for the ends of a value's interval, if it has one. */
  public void interval(String name, Optional<Interval> interval) {
    interval.ifPresent(ends -> put(name + "Low", ends.low()).put(name + "High", ends.high()));
  }

  @Override
  void intervals(Metrics metrics) {
    for (Metric metric : METRICS) {
      interval(metric.key(), metrics.interval(metric));
    }
  }

  private Csv set(String name, String cell) {
    Integer column = columns.get(name);
    if (column != null) {
      cells.set(column, cell);
    }
    return this;
  }
}
