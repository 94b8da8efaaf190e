package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.sheet.Sheet;

/**
 * Says which columns were taken for what and which were left. A guess that could change the answer
 * is a warning, and a likely slip is an error.
 */
final class ColumnReport {
  private static final int MOST_WARNINGS = 10;

  private static final List<TableField> SUBJECT =
      List.of(
          TableField.SITE, TableField.FROM, TableField.TO, TableField.PLAN, TableField.ACCESS_RATE);

  private final Header header;
  private final Draft draft;
  private final String file;

  private ColumnReport(Header header) {
    this.header = header;
    draft = header.draft();
    file = header.file();
  }

  /** {@code elsewhere} are the columns that another reading of the same table takes. */
  static void give(Header header, Set<InputColumn> elsewhere) {
    ColumnReport account = new ColumnReport(header);
    account.taken();
    if (header.kind() != TableKind.PROFILES || header.has(TableField.HOURS)) {
      account.left(header.left().stream().filter(column -> !elsewhere.contains(column)).toList());
    }
  }

  /** Warns that a table could be of another kind. */
  static void warnOfKind(Header header, String taken, String other) {
    String what = "%s is taken as %s, but could be %s. Settle it with --kind \"%s\" or \"%s\".";
    String table = "=" + header.table().shortName();
    header
        .draft()
        .warn(what, header.file(), taken, other, header.kind().title() + table, other + table);
  }

  private void taken() {
    List<String> readings = new ArrayList<>();
    for (TableField field : header.fields()) {
      InputColumn column = header.column(field);
      String title = Message.quote(column.typed());
      if (!column.name().equals(Names.fold(field.title()))) {
        readings.add(title + " is " + field.title());
      }
      if (header.score(field) < Score.FAIR
          && field.is(TableField.Trait.DECISIVE)
          && field != TableField.PLAN) {
        draft.warn(
            "%s: %s is taken as %s, which is a guess. %s",
            file, title, field.title(), settle(field, column));
      }
    }
    if (idsMayBeCounts()) {
      InputColumn ids = header.column(TableField.ID);
      draft.warn(
          "%s: %q is taken as the id of one subscriber, but could be a count. Settle it with --column %o or %o.",
          file, ids.typed(), "count=" + ids.typed(), "id=" + ids.typed());
    }
    if (!readings.isEmpty()) {
      draft.assumed("%s: %s (--column)", file, String.join(", ", readings));
    }
  }

  /** Whether numbers under "Customer" come one to a site and plan, and are no series. */
  private boolean idsMayBeCounts() {
    InputColumn ids = header.column(TableField.ID);
    if (header.kind() != TableKind.SUBSCRIBERS
        || header.has(TableField.COUNT)
        || ids == null
        || header.score(TableField.ID) >= Score.OWN) {
      return false;
    }
    int rows = ids.values().size();
    return ids.holdsCounts()
        && !ids.says(Topic.KEY)
        && IntStream.range(0, rows).mapToObj(this::subject).distinct().count() == rows
        && ids.values().stream().map(StringUtils::chop).distinct().count() > 1;
  }

  /** What one of the first rows is about, whoever and whenever it is. */
  private List<String> subject(int row) {
    return SUBJECT.stream()
        .filter(header::has)
        .map(field -> header.column(field).values().get(row))
        .toList();
  }

  private void left(List<InputColumn> columns) {
    int warnings = 0;
    for (InputColumn column : columns) {
      TitleSlips.requireNone(header, column);
      Optional<String> doubt = warnings < MOST_WARNINGS ? doubt(column) : Optional.empty();
      doubt.ifPresent(draft::warn);
      warnings += doubt.isPresent() ? 1 : 0;
    }
    if (!columns.isEmpty()) {
      List<String> titles = columns.stream().map(column -> Message.quote(column.typed())).toList();
      String noun = titles.size() == 1 ? "column" : "columns";
      draft.skipped("%s: the %s %s (--column)", file, noun, String.join(", ", titles));
    }
  }

  private Optional<String> doubt(InputColumn column) {
    if (column.isEmpty()
        || draft.options().filters().stream()
            .anyMatch(filter -> RowFilter.column(filter, header).orElse(null) == column)) {
      return Optional.empty();
    }
    if (tellsPeriodsApart(column)) {
      String last = column.values().get(column.values().size() - 1);
      return Optional.of(
          Message.of(
              "%s: rows that differ in %q are added up, though they may be the same network at several times."
                  + " Keep one with --where %o, or settle it with --column %o.",
              file, column.typed(), column.typed() + "=" + last, "ignore=" + column.typed()));
    }
    return Stream.of(TableField.values())
        .filter(field -> field.is(TableField.Trait.DECISIVE) && couldBe(field, column))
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
        switch (field) {
          case TRAFFIC_EACH ->
              header.has(TableField.TOTAL_TRAFFIC) ? TableField.TOTAL_TRAFFIC : field;
          case TOTAL_TRAFFIC ->
              header.has(TableField.TRAFFIC_EACH) ? TableField.TRAFFIC_EACH : field;
          default -> field;
        };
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
    String title = Message.quote(column.typed());
    if (field == TableField.STATUS) {
      return Message.of(
          "%s: rows with a date under %s are kept. Leave them out with --where %o.",
          file, title, column.typed() + "=");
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
    return Message.of(
        "%s: %s is skipped, but could be %s%s%s. %s",
        file,
        title,
        what,
        header.has(field) ? " instead of " + Message.quote(header.column(field).typed()) : "",
        volume ? ", with --busy-hour-factor" : "",
        settle(field, column));
  }

  private static String settle(TableField field, InputColumn column) {
    return Message.of(
        "Settle it with --column \"%s=%s\" or \"ignore=%s\".",
        field.title(), column.typed(), column.typed());
  }
}
