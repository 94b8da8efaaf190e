package org.headroom.calibration.counters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;

/**
 * Where a table has its times, its values and, if it is long, the labels that tell its series
 * apart.
 *
 * @param header the last row above the samples
 * @param graph the title above the table, as Cacti writes one; may be empty
 */
record TableLayout(
    Row header,
    TimeColumn times,
    List<Integer> labels,
    List<Values> values,
    String graph,
    Recording.Form form) {
  /** A column of samples. */
  record Values(int column, String title, Optional<TrafficUnit> unit) {}

  private static final String RAW = "(RAW)";
  private static final Pattern TIME_TITLE =
      Pattern.compile(".*(time|date|clock|zeit|datum|fecha|hour|start).*|ts?");
  private static final Pattern START_TITLE = Pattern.compile(".*(start|begin).*|from|hour");
  private static final Pattern LABEL_TITLE =
      Pattern.compile(
          "(item|if|port|link|device|interface|circuit)?(id|index)|link|port|interface|series");
  private static final Pattern ASIDE_TITLE =
      Pattern.compile(
          "table|num|ns|samples|count|vlan(id)?|mtu|step|interval|if(high)?speed|unnamed0");
  private static final Pattern SPEED_TITLE =
      Pattern.compile("(?i).*\\((speed|geschwindigkeit|vitesse|débit|velocidade?|snelheid)\\)");
  private static final Pattern SAMPLE =
      Pattern.compile("[-+]?[\\d.,][\\d.,'\\h]*([eE][-+]?\\d+)?\\h*[\\p{L}/%]{0,9}");
  private static final int RUN = 3;

  /** So many cells show whether a column holds numbers. */
  private static final int SHOWING = 9;

  /** The layout, if the sheet is a table of times. */
  static Optional<TableLayout> find(Sheet sheet) {
    List<Row> head = sheet.head();
    for (int k = 0; k < head.size(); k++) {
      if (head.get(k).cell(1).endsWith(RAW)) {
        return Optional.of(ofPrtg(head.get(k), head.subList(k + 1, head.size())));
      }
      List<Row> run = head.subList(k, Math.min(head.size(), k + RUN));
      Row above = k == 0 ? Row.implied(sheet.name(), List.of()) : head.get(k - 1);
      Optional<Integer> time = timeColumn(run, above, head.subList(k, head.size()));
      if (time.isPresent() && run.size() > 1) {
        return Optional.of(of(sheet, head, k, above, time.orElseThrow()));
      }
    }
    return Optional.empty();
  }

  /**
   * A rate of 1.5 Gbit/s looks like a time in seconds, so such a column needs its title. InfluxDB
   * repeats the query's start in each row, so a column that changes goes first.
   */
  private static Optional<Integer> timeColumn(List<Row> run, Row above, List<Row> samples) {
    return IntStream.range(0, Math.min(run.get(0).width(), 20))
        .filter(
            column -> run.stream().allMatch(row -> isTime(row.cell(column), above.cell(column))))
        .filter(
            column ->
                column == 0
                    || isTimeTitle(above.cell(column))
                    || (run.get(0).width() > 2 && !run.get(0).cell(column).matches("[\\d.]+")))
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(column -> isConstant(column, samples))
                .thenComparing(column -> !isTimeTitle(above.cell(column))));
  }

  private static boolean isTime(String cell, String title) {
    return TimeText.isTime(cell)
        || (TimeColumn.isDayNumber(cell) && title.matches("(?i)(date|time) ?(time|stamp)?"));
  }

  private static boolean isConstant(int column, List<Row> samples) {
    return samples.stream().map(row -> row.cell(column)).distinct().count() == 1;
  }

  private static boolean isTimeTitle(String title) {
    return TIME_TITLE.matcher(Names.fold(title)).matches();
  }

  private static TableLayout of(Sheet sheet, List<Row> head, int first, Row header, int time) {
    List<Row> samples = head.subList(first, head.size());
    boolean twoRows = first > 1 && isLowerHeader(header, head.get(first - 2), time);
    TimeColumn times = TimeColumn.of(time, header, samples.get(0));
    times.settleOrder(sheet, header, samples.get(0));
    List<String> titles = new ArrayList<>();
    String upper = "";
    for (int column = 0; column < Math.max(header.width(), samples.get(0).width()); column++) {
      // A link's name stands once above its in and out.
      if (twoRows && !head.get(first - 2).cell(column).isEmpty()) {
        upper = head.get(first - 2).cell(column);
      }
      titles.add((upper + " " + header.cell(column)).strip());
    }
    List<Row> preamble = head.subList(0, Math.max(0, first - (twoRows ? 2 : 1)));
    Optional<TrafficUnit> overall =
        preamble.stream()
            .flatMap(row -> TrafficUnit.in(row.cell(row.width() - 1)).stream())
            .max(Comparator.comparing(TrafficUnit::isRate));
    // Without an "out" beside it, the "in" of "Traffic in Mbit/s" is no direction.
    boolean paired =
        titles.stream().anyMatch(title -> name(title).direction("") == SeriesName.Direction.OUT);
    List<Integer> labels = new ArrayList<>();
    List<Values> values = new ArrayList<>();
    for (int column = 0; column < titles.size(); column++) {
      String title = withoutInBeforeUnit(titles.get(column), paired);
      if (times.covers(column)
          || isSecondTime(title, samples.get(0).cell(column))
          || (title.isEmpty() && column < time && samples.get(0).cell(column).matches("[01]"))
          || ASIDE_TITLE.matcher(Names.fold(title)).matches()) {
        continue;
      }
      if (isLabel(title, column, samples)) {
        labels.add(column);
      } else {
        String name = title.isBlank() && titles.size() > 2 ? "column " + (column + 1) : title;
        values.add(new Values(column, name, TrafficUnit.in(title).or(() -> overall)));
      }
    }
    Row top = preamble.isEmpty() ? null : preamble.get(0);
    String graph = top == null || top.cell(0).startsWith("sep=") ? "" : top.cell(top.width() - 1);
    Recording.Form form =
        TimeText.isRange(samples.get(0).cell(time))
            ? Recording.Form.ENDING
            : form(titles, time, preamble);
    return new TableLayout(header, times, labels, values, withoutInBeforeUnit(graph, false), form);
  }

  private static Recording.Form form(List<String> titles, int time, List<Row> preamble) {
    // Zabbix's trends have a value_avg for the hour that starts at their clock.
    if (titles.contains("value_avg")
        || START_TITLE.matcher(Names.fold(titles.get(time))).matches()) {
      return Recording.Form.STARTING;
    }
    boolean cacti = preamble.stream().filter(row -> row.width() == 2).count() > 1;
    return cacti || Names.fold(titles.get(time)).matches("(.*time)?end(time)?|to|until")
        ? Recording.Form.ENDING
        : Recording.Form.UNSTATED;
  }

  private static String withoutInBeforeUnit(String title, boolean paired) {
    String cleared = title.replaceFirst("(?i)(?<=[(\\[])in ", "");
    String[] sides = cleared.split(" in ", 2);
    return !paired && sides.length == 2 && TrafficUnit.of(sides[1]).isPresent()
        ? sides[0] + " " + sides[1]
        : cleared;
  }

  private static SeriesName name(String title) {
    return new SeriesName(List.of(title), List.of());
  }

  /** Whether a row has only the units or directions of the titles right above it. */
  private static boolean isLowerHeader(Row row, Row above, int time) {
    return row.line() == above.line() + 1
        && above.width() > 1
        && (above.cell(time).isEmpty() || isTimeTitle(above.cell(time)))
        && !TimeText.isTime(above.cell(time + 1))
        && row.stream().allMatch(cell -> isTimeTitle(cell) || name(cell).isAnonymous());
  }

  private static boolean isSecondTime(String title, String cell) {
    return TimeText.isTime(cell) && (isTimeTitle(title) || !cell.matches("[\\d.]+"));
  }

  private static boolean isLabel(String title, int column, List<Row> samples) {
    List<String> filled =
        samples.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !SampleText.isUnknown(cell))
            .limit(SHOWING)
            .toList();
    return LABEL_TITLE.matcher(Names.fold(title)).matches()
        || 2 * filled.stream().filter(SAMPLE.asMatchPredicate()).count() < filled.size();
  }

  /** Each value stands twice, as text and raw. The raw speeds are in bytes/s. */
  private static TableLayout ofPrtg(Row header, List<Row> samples) {
    List<Values> values = new ArrayList<>();
    for (int k = 2; k + 1 < header.width(); k++) {
      int shown = k;
      boolean speed =
          SPEED_TITLE.matcher(header.cell(k)).matches()
              || samples.stream().anyMatch(row -> row.cell(shown).matches("(?i).*(bit|byte)/s"));
      if (speed && header.cell(k + 1).endsWith(RAW)) {
        values.add(new Values(k + 1, header.cell(k), Optional.of(TrafficUnit.BYTE_RATE)));
      }
    }
    return new TableLayout(
        header, TimeColumn.ofDayNumbersInUtc(1), List.of(), values, "", Recording.Form.RATES);
  }
}
