package org.headroom.calibration.counters;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates and times of tables. */
final class TimeText {
  /**
   * A time as it was written.
   *
   * @param seconds since the start of 1970, on the clock in which it was written
   * @param absolute whether that clock is UTC; otherwise it is the local one
   */
  record Stamp(long seconds, boolean absolute) {}

  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final Pattern EPOCH =
      Pattern.compile("([6-9]\\d{8}|[1-3]\\d{9})(\\d{3}){0,3}(\\.\\d+)?");
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
              + "(\\d{1,4}|[a-z]{3,9})[-/. ] ?(\\d{1,2}|[a-z]{3,9}),?[-/. ] ?(\\d{1,4})\\.?"
              + "(?:(?:T|,?\\h+)(?:(\\d{1,2})[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?(?:\\h?([ap])\\.?m\\.?)?|(\\d{1,5})(?:\\.\\d+)? s)"
              + " ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?))?)?");
  private static final int CENTURY = 2000;

  private TimeText() {}

  /** The time that is all of this text. {@code dayFirst} settles dates such as 01/02/2026. */
  static Optional<Stamp> read(String text, boolean dayFirst) {
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      return Optional.of(new Stamp(Long.parseLong(epoch.group(1)), true));
    }
    Matcher written = WRITTEN.matcher(text);
    try {
      return written.matches() ? Optional.of(stamp(written, dayFirst)) : Optional.empty();
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Whether a text is a time, in either order of day and month. */
  static boolean isTime(String text) {
    return read(text, true).or(() -> read(text, false)).isPresent();
  }

  private static Stamp stamp(Matcher written, boolean dayFirst) {
    int hour = number(written.group(4));
    if (written.group(7) != null) {
      hour = hour % 12 + ("p".equalsIgnoreCase(written.group(7)) ? 12 : 0);
    }
    LocalDate date = date(written.group(1), written.group(2), written.group(3), dayFirst);
    LocalDateTime local =
        (hour == 24 ? date.plusDays(1) : date)
            .atTime(hour == 24 ? 0 : hour, number(written.group(5)), number(written.group(6)))
            // A workbook's time of day comes in seconds.
            .plusSeconds(number(written.group(8)));
    ZoneOffset offset =
        written.group(10) == null ? ZoneOffset.UTC : ZoneOffset.of(written.group(10));
    return new Stamp(
        local.toEpochSecond(offset), written.group(9) != null || written.group(10) != null);
  }

  private static LocalDate date(String first, String second, String third, boolean dayFirst) {
    if (first.length() == 4 && !isName(first)) {
      return LocalDate.of(number(first), month(second), number(third));
    }
    int year = number(third) + (third.length() == 2 ? CENTURY : 0);
    if (year < 1970) {
      throw new DateTimeException("no year");
    }
    return isName(second) || (dayFirst && !isName(first))
        ? LocalDate.of(year, month(second), number(first))
        : LocalDate.of(year, month(first), number(second));
  }

  private static int month(String text) {
    if (!isName(text)) {
      return number(text);
    }
    int at = MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT));
    return at % 3 == 0 ? at / 3 + 1 : 0;
  }

  private static boolean isName(String text) {
    return !Character.isDigit(text.charAt(0));
  }

  private static int number(String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
