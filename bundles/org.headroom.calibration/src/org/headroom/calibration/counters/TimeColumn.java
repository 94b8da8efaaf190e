package org.headroom.calibration.counters;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;

/** The times of a table's rows. */
final class TimeColumn {
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("\\d{1,2}:\\d\\d.*|\\d{1,5}(\\.\\d+)? s");
  private static final Pattern DAY_NUMBER = Pattern.compile("[2-6]\\d{4}([.,]\\d+)?");
  private static final Pattern UTC = Pattern.compile("(?i)(?<![a-z])(utc|gmt)(?![a-z]| ?[-+])");
  private static final long DAYS_BEFORE_1970 = 25_569;
  private static final long DAY = 86_400;

  private final int column;
  private final boolean split;
  private final boolean dayNumbers;
  private final boolean utc;
  private boolean dayFirst = true;
  private String lastText = "";
  private Optional<TimeText.Stamp> last = Optional.empty();

  private TimeColumn(int column, boolean split, boolean dayNumbers, boolean utc) {
    this.column = column;
    this.split = split;
    this.dayNumbers = dayNumbers;
    this.utc = utc;
  }

  /** The column that starts in this row; the time of day may stand in the next column. */
  static TimeColumn of(int column, Row header, Row first) {
    boolean split =
        !first.cell(column).contains(":")
            && TIME_OF_DAY.matcher(first.cell(column + 1)).matches()
            && TimeText.isTime(first.cell(column) + " " + first.cell(column + 1));
    String title = header.cell(column) + " " + (split ? header.cell(column + 1) : "");
    return new TimeColumn(
        column, split, isDayNumber(first.cell(column)), UTC.matcher(title).find());
  }

  /** PRTG's raw times. */
  static TimeColumn ofDayNumbersInUtc(int column) {
    return new TimeColumn(column, false, true, true);
  }

  /** Whether a text may be a time as spreadsheets keep it: the days since the end of 1899. */
  static boolean isDayNumber(String text) {
    return DAY_NUMBER.matcher(text).matches();
  }

  boolean covers(int other) {
    return other == column || (split && other == column + 1);
  }

  String text(Row row) {
    return split ? row.cell(column) + " " + row.cell(column + 1) : row.cell(column);
  }

  /** Takes the order of day and month that reads more rows, or else spans less time. */
  void settleOrder(Sheet sheet, Row header, Row first) {
    if (dayNumbers || !first.cell(column).matches("\\d{1,2}[-/.].*")) {
      return;
    }
    long[] read = new long[2];
    long[] earliest = {Long.MAX_VALUE, Long.MAX_VALUE};
    long[] latest = new long[2];
    sheet.below(
        header,
        row -> {
          for (int order = 0; order < 2; order++) {
            Optional<TimeText.Stamp> stamp = TimeText.read(text(row), order == 0);
            if (stamp.isPresent()) {
              read[order]++;
              earliest[order] = Math.min(earliest[order], stamp.orElseThrow().seconds());
              latest[order] = Math.max(latest[order], stamp.orElseThrow().seconds());
            }
          }
        });
    dayFirst =
        read[0] == read[1] ? latest[0] - earliest[0] <= latest[1] - earliest[1] : read[0] > read[1];
  }

  /** A row's time, if it has one. */
  Optional<TimeText.Stamp> stamp(Row row) {
    String text = text(row);
    if (!text.equals(lastText)) {
      lastText = text;
      last = dayNumbers ? ofDayNumber(text) : TimeText.read(text, dayFirst);
      last = utc ? last.map(stamp -> new TimeText.Stamp(stamp.seconds(), true)) : last;
    }
    return last;
  }

  /**
   * The instant of a stamp. When the clock goes back, an hour comes twice: {@code repeated} keeps
   * the times of that hour which a series has had.
   */
  static long instant(TimeText.Stamp stamp, ZoneId zone, Set<Long> repeated) {
    if (stamp.absolute()) {
      return stamp.seconds();
    }
    LocalDateTime local = LocalDateTime.ofEpochSecond(stamp.seconds(), 0, ZoneOffset.UTC);
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      return local.atZone(zone).toEpochSecond();
    }
    boolean again = offsets.size() > 1 && !repeated.add(stamp.seconds());
    return local.toEpochSecond(offsets.get(again ? 1 : 0));
  }

  private static Optional<TimeText.Stamp> ofDayNumber(String text) {
    if (!isDayNumber(text)) {
      return Optional.empty();
    }
    double days = Double.parseDouble(text.replace(',', '.')) - DAYS_BEFORE_1970;
    return Optional.of(new TimeText.Stamp(Math.round(days * DAY), false));
  }
}
