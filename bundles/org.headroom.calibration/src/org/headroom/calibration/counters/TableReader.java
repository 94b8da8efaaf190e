package org.headroom.calibration.counters;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.BadRows;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;

/** Reads a table of times: wide, with a column for each series, or long, with rows that name it. */
final class TableReader {
  private static final Pattern PACKET_RATE =
      Pattern.compile("(?i)[kmg]? ?(pps|p/s|p(ac)?ke?ts?(/s)?)");
  private static final Pattern TOTALS =
      Pattern.compile("(?iu)(sum|total|average|mean|max|min|mittel|durchschnitt).*");

  /** One column of the rows with the same labels. */
  private static final class SeriesColumn {
    private final TableLayout.Values values;
    private final Recording recording;
    private final Optional<TrafficUnit> titled;
    private boolean hasBareNumbers;

    SeriesColumn(TableLayout.Values values, Recording recording) {
      this.values = values;
      this.recording = recording;
      titled = recording.unit().filter(TrafficUnit::isRate);
      titled.ifPresent(unit -> recording.in(Optional.of(TrafficUnit.BIT_RATE)));
    }
  }

  /** The rows with the same labels. */
  private record LabelledRows(List<SeriesColumn> columns, Set<Long> repeatedTimes) {}

  private final Sheet sheet;
  private final TableLayout layout;
  private final List<String> shared = new ArrayList<>();
  private final SeriesSink sink;
  private final ZoneId zone;
  private final Numerals numerals;
  private final BadRows bad = new BadRows();
  private final Map<List<String>, LabelledRows> byLabels = new HashMap<>();
  private final Map<String, Optional<TrafficUnit>> units = new HashMap<>();
  private boolean absolute;

  TableReader(
      Sheet sheet,
      TableLayout layout,
      String stem,
      SeriesSink sink,
      ZoneId zone,
      Numerals numerals) {
    this.sheet = sheet;
    this.layout = layout;
    this.sink = sink;
    this.zone = zone;
    shared.add(layout.graph());
    shared.add(sheet.isText() ? "" : sheet.name().replaceFirst("(?s).*\\[(.*)]", "$1"));
    shared.add(stem);
    // Grafana adds the moment of the export to the panel's title.
    shared.add(stem.replaceFirst("-data(-as-\\w+)?-\\d.*", ""));
    this.numerals = numerals;
  }

  /** Reads all rows, and returns whether their times were absolute rather than local. */
  boolean read() {
    bad.during(() -> sheet.below(layout.header(), this::read));
    return absolute;
  }

  private void read(Row row) {
    Optional<TimeText.Stamp> stamp = layout.times().stamp(row);
    if (stamp.isEmpty()) {
      boolean totals =
          TOTALS.matcher(row.cell(0)).matches()
              || layout.times().text(row).isBlank() && layout.form() == Recording.Form.RATES;
      if (!totals && row.width() > 1) {
        bad.add(
            row.error(
                "%q is no date and time. Write it as 2026-07-14 21:05.", layout.times().text(row)));
      }
      return;
    }
    if (sheet.isText() && layout.header().size() > 0 && row.width() > layout.header().size()) {
      bad.add(
          row.error(
              "this row has more cells than the header. Put quotes around a value that holds a comma."));
      return;
    }
    absolute |= stamp.orElseThrow().absolute();
    List<String> labels = new ArrayList<>(layout.labels().size());
    layout.labels().forEach(column -> labels.add(row.cell(column)));
    LabelledRows same = byLabels.computeIfAbsent(labels, this::open);
    long time = TimeColumn.instant(stamp.orElseThrow(), zone, same.repeatedTimes);
    for (SeriesColumn series : same.columns) {
      double value = Double.NaN;
      try {
        value = value(row, series);
      } catch (InputException e) {
        bad.add(e);
      }
      series.recording.add(time, value);
    }
  }

  private LabelledRows open(List<String> labels) {
    List<SeriesColumn> columns = new ArrayList<>();
    for (TableLayout.Values values : layout.values()) {
      List<String> own = new ArrayList<>(labels);
      own.add(values.title());
      Stream<TrafficUnit> labelled = labels.stream().map(TrafficUnit::in).flatMap(Optional::stream);
      Optional<TrafficUnit> unit = values.unit().or(labelled::findFirst);
      sink.open(new SeriesName(own, shared), sheet.place(), layout.form())
          .ifPresent(recording -> columns.add(new SeriesColumn(values, recording.in(unit))));
    }
    return new LabelledRows(columns, new HashSet<>());
  }

  private double value(Row row, SeriesColumn series) {
    String cell = row.cell(series.values.column());
    if (SampleText.isUnknown(cell)) {
      return Double.NaN;
    }
    int end = SampleText.endOfNumber(cell);
    if (!sheet.impliesDecimalPoint() || end == 0 || hasDigits(cell, end)) {
      cell = numerals.plain(row, series.values.column(), false);
      end = SampleText.endOfNumber(cell);
    }
    double number = SampleText.value(end == 0 ? cell : cell.substring(0, end), row.place());
    int prefix = end == cell.length() - 1 ? "kMGT".indexOf(cell.replace('K', 'k').charAt(end)) : -1;
    if (prefix >= 0) {
      number *= Math.pow(1000, prefix + 1.0);
    } else if (end < cell.length()) {
      return inUnit(number, cell.substring(end).replace('\u00a0', ' ').strip(), row, series);
    }
    if (series.titled.isPresent()) {
      return number * series.titled.orElseThrow().bits() / series.titled.orElseThrow().seconds();
    }
    series.hasBareNumbers |= number != 0;
    requireOneKind(row, series);
    return number;
  }

  private double inUnit(double number, String suffix, Row row, SeriesColumn series) {
    Optional<TrafficUnit> found = units.computeIfAbsent(suffix, TrafficUnit::of);
    if (found.isEmpty()) {
      boolean packets = PACKET_RATE.matcher(suffix).matches();
      if (!packets && !suffix.matches("%|m?s")) {
        throw row.error("%q is no unit of traffic such as Mbit/s or MB/s.", suffix);
      }
      series.recording.holds(packets ? SeriesName.Content.PACKETS : SeriesName.Content.OTHER);
      return Double.NaN;
    }
    TrafficUnit unit = found.orElseThrow();
    series.recording.inUnitOfCells(unit.isRate());
    requireOneKind(row, series);
    if (unit.isRate() != series.recording.unit().orElseThrow().isRate()) {
      throw row.error("%q mixes rates and volumes.", series.values.title());
    }
    return number * unit.bits() / (unit.isRate() ? unit.seconds() : 1);
  }

  private static void requireOneKind(Row row, SeriesColumn series) {
    if (series.hasBareNumbers && series.recording.hasUnitInCells()) {
      series.hasBareNumbers = false;
      throw row.error("%q has cells with a unit and cells without one.", series.values.title());
    }
  }

  private static boolean hasDigits(String cell, int from) {
    for (int k = from; k < cell.length(); k++) {
      if (Character.isDigit(cell.charAt(k))) {
        return true;
      }
    }
    return false;
  }
}
