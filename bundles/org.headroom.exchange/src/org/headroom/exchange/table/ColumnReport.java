package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Sheet;

/**
 * Says which columns were taken for what and which were left. A guess that could change the answer
 * is a warning, and a likely slip is an error.
 */
final class ColumnReport {
  private static final int MOST_WARNINGS = 10;

  /** The fields whose column decides the numbers. */
  private static final Set<TableField> WEIGHTY =
      EnumSet.of(
          TableField.COUNT,
          TableField.ACCESS_RATE,
          TableField.TRAFFIC_EACH,
          TableField.TOTAL_TRAFFIC,
          TableField.CAPACITY,
          TableField.MEMBERS,
          TableField.METRIC,
          TableField.TRAFFIC,
          TableField.RADIO_RATE,
          TableField.SITE,
          TableField.FROM,
          TableField.TO,
          TableField.PARENT,
          TableField.STATUS,
          TableField.PLAN);

  private final Header header;
  private final Draft draft;
  private final ImportSummary summary;
  private final String file;

  private ColumnReport(Header header, Draft draft) {
    this.header = header;
    this.draft = draft;
    summary = draft.summary();
    file = header.row().place().file();
  }

  /** {@code elsewhere} are the columns that another reading of the same table takes. */
  static void give(Header header, Set<InputColumn> elsewhere, Draft draft) {
    ColumnReport account = new ColumnReport(header, draft);
    account.taken();
    if (header.kind() != TableKind.PROFILES || header.has(TableField.HOURS)) {
      account.left(header.left().stream().filter(column -> !elsewhere.contains(column)).toList());
    }
  }

  /** Warns that a table could be of another kind. */
  static void warnOfKind(Header header, String taken, String other, Draft draft) {
    String name = header.table().shortName();
    draft
        .summary()
        .warn(
            header.table().sheet().name()
                + " is taken as "
                + taken
                + ", but could be "
                + other
                + ". Settle it with --kind \""
                + header.kind().title()
                + "="
                + name
                + "\" or \""
                + other
                + "="
                + name
                + "\".");
  }

  private void taken() {
    List<String> readings = new ArrayList<>();
    for (TableField field : header.fields()) {
      InputColumn column = header.column(field);
      String title = Place.quote(column.typed());
      if (!column.name().equals(Names.fold(field.title()))) {
        readings.add(title + " is " + field.title());
      }
      if (header.score(field) < Score.FAIR && WEIGHTY.contains(field) && field != TableField.PLAN) {
        summary.warn(
            file
                + ": "
                + title
                + " is taken as "
                + field.title()
                + ", which is a guess. "
                + settle(field, column));
      }
    }
    if (idsMayBeCounts()) {
      InputColumn ids = header.column(TableField.ID);
      summary.warn(
          file
              + ": "
              + Place.quote(ids.typed())
              + " is taken as the id of one subscriber, but could be a count. Settle it with --column "
              + Place.quote("count=" + ids.typed())
              + " or "
              + Place.quote("id=" + ids.typed())
              + ".");
    }
    if (!readings.isEmpty()) {
      summary.assumed(file + ": " + String.join(", ", readings) + " (--column)");
    }
  }

  /** Whether numbers under "Customer" come one to a site and plan, and are no series. */
  private boolean idsMayBeCounts() {
    if (header.kind() != TableKind.SUBSCRIBERS
        || header.has(TableField.COUNT)
        || !header.has(TableField.ID)
        || header.score(TableField.ID) >= Score.OWN) {
      return false;
    }
    InputColumn ids = header.column(TableField.ID);
    List<String> values = ids.values();
    return ids.holdsCounts()
        && !ids.says(Topic.KEY)
        && IntStream.range(0, values.size()).mapToObj(this::subject).distinct().count()
            == values.size()
        && values.stream()
                .map(id -> id.substring(0, Math.max(0, id.length() - 1)))
                .distinct()
                .count()
            > 1;
  }

  /** What one of the first rows is about, whoever and whenever it is. */
  private List<String> subject(int row) {
    return Stream.of(
            TableField.SITE,
            TableField.FROM,
            TableField.TO,
            TableField.PLAN,
            TableField.ACCESS_RATE)
        .filter(header::has)
        .map(field -> header.column(field).values().get(row))
        .toList();
  }

  private void left(List<InputColumn> columns) {
    int warnings = 0;
    for (InputColumn column : columns) {
      TitleSlips.requireNone(header, column);
      Optional<String> doubt = warnings < MOST_WARNINGS ? doubt(column) : Optional.empty();
      doubt.ifPresent(summary::warn);
      warnings += doubt.isPresent() ? 1 : 0;
    }
    if (!columns.isEmpty()) {
      summary.skipped(
          file
              + (columns.size() == 1 ? ": the column " : ": the columns ")
              + String.join(
                  ", ", columns.stream().map(column -> Place.quote(column.typed())).toList())
              + " (--column)");
    }
  }

  private Optional<String> doubt(InputColumn column) {
    if (column.isEmpty()
        || draft.filters().stream()
            .anyMatch(filter -> RowFilter.column(filter, header).orElse(null) == column)) {
      return Optional.empty();
    }
    if (tellsPeriodsApart(column)) {
      String last = column.values().get(column.values().size() - 1);
      return Optional.of(
          file
              + ": rows that differ in "
              + Place.quote(column.typed())
              + " are added up, though they may be the same network at several times. Keep one with --where "
              + Place.quote(column.typed() + "=" + last)
              + ", or settle it with --column "
              + Place.quote("ignore=" + column.typed())
              + ".");
    }
    return WEIGHTY.stream()
        .filter(field -> couldBe(field, column))
        .max(Comparator.comparingInt(field -> header.score(field, column)))
        .map(field -> warning(field, column));
  }

  /** Whether a column of times is all that tells some rows of counts or of links apart. */
  private boolean tellsPeriodsApart(InputColumn column) {
    if (header.has(TableField.ID)
        || (header.has(TableField.COUNT)
            ? header.column(TableField.COUNT).share("1"::equals) == 1
            : header.kind() == TableKind.SUBSCRIBERS)
        || !column.holds(CellShape.DATE)
            && !column.words().hasOnly(Topic.PERIOD, Topic.DAY, Topic.WEEK, Topic.MONTH, Topic.YEAR)
            && column.share(cell -> cell.matches("20\\d\\d-\\d\\d")) < 1) {
      return false;
    }
    Map<List<String>, String> times = new HashMap<>();
    for (int k = 0; k < column.values().size(); k++) {
      String time = column.values().get(k);
      if (!times.computeIfAbsent(subject(k), key -> time).equals(time)) {
        return true;
      }
    }
    // The second period may begin below the rows that have been seen.
    return column.values().size() >= Sheet.HEAD_ROWS / 2 && Set.copyOf(times.values()).size() == 1;
  }

  private boolean couldBe(TableField field, InputColumn column) {
    int score = header.score(field, column);
    if (score < Score.DOUBT
        || field == TableField.FROM
        || field == TableField.TO
        || field == TableField.PLAN
        || field == TableField.PARENT) {
      return false;
    }
    if (header.kind() == TableKind.NODES && !header.has(TableField.PARENT)) {
      return false;
    }
    if (field == TableField.ACCESS_RATE
        && header.has(TableField.PLAN)
        && !column.holdsRates()
        && !column.says(Topic.SPEED, Topic.DOWN)
        && !draft.isSet(Setting.UNIT)) {
      return false;
    }
    TableField rival =
        field == TableField.TRAFFIC_EACH && header.has(TableField.TOTAL_TRAFFIC)
            ? TableField.TOTAL_TRAFFIC
            : field == TableField.TOTAL_TRAFFIC && header.has(TableField.TRAFFIC_EACH)
                ? TableField.TRAFFIC_EACH
                : field;
    if (!header.has(rival)) {
      // Where there is one way only, no metric can matter.
      return field != TableField.SITE
          && (field != TableField.METRIC || score > Score.DOUBT || hasDetours());
    }
    InputColumn taken = header.column(rival);
    if (rival != field && header.score(rival) >= Score.STRONG && taken.says(Topic.EACH)) {
      return false;
    }
    if (field == TableField.SITE || field == TableField.STATUS) {
      return field == TableField.STATUS;
    }
    return header.score(rival) < Score.OWN
        && score >= Score.GUESS
        && !column.holdsCents()
        && !taken.values().equals(column.values())
        && (column.holdsRates()
            || column.holdsVolumes() && taken.holdsVolumes() && !taken.says(Topic.DOWN)
            || column.holdsCounts() && !taken.holdsRates()
            || column.says(Topic.SPEED, Topic.DOWN));
  }

  private boolean hasDetours() {
    if (!header.has(TableField.FROM) || !header.has(TableField.TO)) {
      return true;
    }
    List<String> from = header.column(TableField.FROM).values();
    List<String> to = header.column(TableField.TO).values();
    Set<String> sites = new HashSet<>(from);
    sites.addAll(to);
    return from.size() >= sites.size() || from.size() > 90;
  }

  private String warning(TableField field, InputColumn column) {
    String title = Place.quote(column.typed());
    if (field == TableField.STATUS) {
      return file
          + ": rows with a date under "
          + title
          + " are kept. Leave them out with --where "
          + Place.quote(column.typed() + "=")
          + ".";
    }
    String what =
        switch (field) {
          case COUNT -> "the count of subscribers in a row";
          case METRIC -> "the routing metric";
          case MEMBERS -> "the number of links in a bundle";
          default -> "the " + header.kind().label(field).toLowerCase(Locale.ROOT);
        };
    boolean volume =
        TrafficColumns.isVolume(column)
            && (field == TableField.TRAFFIC_EACH || field == TableField.TOTAL_TRAFFIC);
    return file
        + ": "
        + title
        + " is skipped, but could be "
        + what
        + (header.has(field) ? " instead of " + Place.quote(header.column(field).typed()) : "")
        + (volume ? ", with --busy-hour-factor" : "")
        + ". "
        + settle(field, column);
  }

  private static String settle(TableField field, InputColumn column) {
    return "Settle it with --column \""
        + field.title()
        + "="
        + column.typed()
        + "\" or \"ignore="
        + column.typed()
        + "\".";
  }
}
