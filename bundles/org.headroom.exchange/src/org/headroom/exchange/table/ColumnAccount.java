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
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Summary;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Sheet;

/**
 * Says which columns were taken for what and which were left. A guess that could change the answer
 * is a warning, and a likely slip is an error.
 */
final class ColumnAccount {
  private static final int MOST_WARNINGS = 10;

  /** Words that are one letter from a field's title, and no slip. */
  private static final Set<String> WORDS = Set.of("county", "mount", "router", "height", "metro");

  /** The fields whose column decides the numbers. */
  private static final Set<Field> WEIGHTY =
      EnumSet.of(
          Field.COUNT,
          Field.ACCESS_RATE,
          Field.TRAFFIC_EACH,
          Field.TOTAL_TRAFFIC,
          Field.CAPACITY,
          Field.MEMBERS,
          Field.METRIC,
          Field.TRAFFIC,
          Field.RADIO_RATE,
          Field.SITE,
          Field.FROM,
          Field.TO,
          Field.PARENT,
          Field.STATUS,
          Field.PLAN);

  /** Other programs use titles like theirs for other things, so a near miss is no slip. */
  private static final Set<Field> OPTIONAL =
      EnumSet.of(
          Field.CURRENCY,
          Field.RESERVED,
          Field.SECTOR,
          Field.TEST_SPEED,
          Field.MIN_PASS_RATE,
          Field.RTT,
          Field.RADIO_RATE,
          Field.PROFILE,
          Field.GROWTH,
          Field.PARENT,
          Field.MEMBERS,
          Field.PLAN,
          Field.UPLOAD_RATE,
          Field.TOTAL_TRAFFIC,
          Field.UPLOAD_TRAFFIC,
          Field.UPLOAD_RADIO_RATE,
          Field.STATUS);

  private final Header header;
  private final Draft draft;
  private final Summary summary;
  private final String file;

  private ColumnAccount(Header header, Draft draft) {
    this.header = header;
    this.draft = draft;
    summary = draft.summary();
    file = header.row().place().file();
  }

  /** {@code elsewhere} are the columns that another reading of the same table takes. */
  static void give(Header header, Set<Column> elsewhere, Draft draft) {
    ColumnAccount account = new ColumnAccount(header, draft);
    account.taken();
    if (header.kind() != TableKind.PROFILES || header.has(Field.HOURS)) {
      account.left(header.left().stream().filter(column -> !elsewhere.contains(column)).toList());
    }
  }

  private void taken() {
    List<String> readings = new ArrayList<>();
    for (Field field : header.fields()) {
      Column column = header.column(field);
      String title = Place.quote(column.typed());
      if (!column.name().equals(Names.fold(field.title()))) {
        readings.add(title + " is " + field.title());
      }
      if (header.score(field) < Score.FAIR && WEIGHTY.contains(field) && field != Field.PLAN) {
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
      Column ids = header.column(Field.ID);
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
        || header.has(Field.COUNT)
        || !header.has(Field.ID)
        || header.score(Field.ID) >= Score.OWN) {
      return false;
    }
    Column ids = header.column(Field.ID);
    List<String> values = ids.values();
    return ids.holdsCounts()
        && !ids.says(Notion.KEY)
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
    return Stream.of(Field.SITE, Field.FROM, Field.TO, Field.PLAN, Field.ACCESS_RATE)
        .filter(header::has)
        .map(field -> header.column(field).values().get(row))
        .toList();
  }

  private void left(List<Column> columns) {
    int warnings = 0;
    for (Column column : columns) {
      requireNoSlip(column);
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

  private Optional<String> doubt(Column column) {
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
  private boolean tellsPeriodsApart(Column column) {
    if (header.has(Field.ID)
        || (header.has(Field.COUNT)
            ? header.column(Field.COUNT).share("1"::equals) == 1
            : header.kind() == TableKind.SUBSCRIBERS)
        || !column.holds(Shape.DATE)
            && !column
                .words()
                .hasOnly(Notion.PERIOD, Notion.DAY, Notion.WEEK, Notion.MONTH, Notion.YEAR)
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

  private boolean couldBe(Field field, Column column) {
    int score = header.score(field, column);
    if (score < Score.DOUBT
        || field == Field.FROM
        || field == Field.TO
        || field == Field.PLAN
        || field == Field.PARENT) {
      return false;
    }
    if (header.kind() == TableKind.NODES && !header.has(Field.PARENT)) {
      return false;
    }
    if (field == Field.ACCESS_RATE
        && header.has(Field.PLAN)
        && !column.holdsRates()
        && !column.says(Notion.SPEED, Notion.DOWN)
        && !draft.isSet(Setting.UNIT)) {
      return false;
    }
    Field rival =
        field == Field.TRAFFIC_EACH && header.has(Field.TOTAL_TRAFFIC)
            ? Field.TOTAL_TRAFFIC
            : field == Field.TOTAL_TRAFFIC && header.has(Field.TRAFFIC_EACH)
                ? Field.TRAFFIC_EACH
                : field;
    if (!header.has(rival)) {
      // Where there is one way only, no metric can matter.
      return field != Field.SITE && (field != Field.METRIC || score > Score.DOUBT || hasDetours());
    }
    Column taken = header.column(rival);
    if (rival != field && header.score(rival) >= Score.STRONG && taken.says(Notion.EACH)) {
      return false;
    }
    if (field == Field.SITE || field == Field.STATUS) {
      return field == Field.STATUS;
    }
    return header.score(rival) < Score.OWN
        && score >= Score.GUESS
        && !column.holdsCents()
        && !taken.values().equals(column.values())
        && (column.holdsRates()
            || column.holdsVolumes() && taken.holdsVolumes() && !taken.says(Notion.DOWN)
            || column.holdsCounts() && !taken.holdsRates()
            || column.says(Notion.SPEED, Notion.DOWN));
  }

  private boolean hasDetours() {
    if (!header.has(Field.FROM) || !header.has(Field.TO)) {
      return true;
    }
    List<String> from = header.column(Field.FROM).values();
    List<String> to = header.column(Field.TO).values();
    Set<String> sites = new HashSet<>(from);
    sites.addAll(to);
    return from.size() >= sites.size() || from.size() > 90;
  }

  private String warning(Field field, Column column) {
    String title = Place.quote(column.typed());
    if (field == Field.STATUS) {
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
        Usage.isVolume(column) && (field == Field.TRAFFIC_EACH || field == Field.TOTAL_TRAFFIC);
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

  private static String settle(Field field, Column column) {
    return "Settle it with --column \""
        + field.title()
        + "="
        + column.typed()
        + "\" or \"ignore="
        + column.typed()
        + "\".";
  }

  private void requireNoSlip(Column column) {
    String name = column.name();
    for (Field field : header.kind().fields().keySet()) {
      if (OPTIONAL.contains(field)
          || header.kind() == TableKind.PLANS
          || header.kind() == TableKind.STATIONS
          || header.kind() == TableKind.NODES && header.kind().attribute(field).isEmpty()) {
        continue;
      }
      if (header.has(field)
          && name.equals(header.column(field).name())
          && header.score(field, column) >= Score.USUAL
          && !header.isChosen(field)) {
        throw header
            .row()
            .place()
            .error(
                "two columns could be "
                    + field.title()
                    + ": "
                    + Place.quote(header.column(field).typed())
                    + " and "
                    + Place.quote(column.typed())
                    + ". Remove one, or choose with --column.");
      }
      String proper = Names.fold(field.title());
      int slips = proper.length() >= 9 ? 2 : proper.length() >= 5 ? 1 : 0;
      if (!header.has(field)
          && !WORDS.contains(name)
          && !name.equals(proper)
          && Names.distance(name, proper) <= slips) {
        throw header
            .row()
            .place()
            .error(
                "the column "
                    + Place.quote(column.typed())
                    + " looks like a misspelt "
                    + field.title()
                    + ". Mend it, or give --column "
                    + Place.quote("ignore=" + column.typed())
                    + ".");
      }
    }
  }
}
