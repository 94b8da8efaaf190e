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
              + " ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)|(?-i:[A-Z]{2,3}T|MESZ|MEZ|MSK|WIB))?)?");
  private static final Pattern COMPACT =
      Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)[T _-]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("\\w{3} (\\w{3}) +(\\d{1,2}) (\\d\\d:\\d\\d:\\d\\d(?: \\w+)?) (\\d{4})");
  private static final String PLAIN = "0000-00-00 00:00:00";
  private static final long DAY = 86_400;
  private static final int CENTURY = 2000;

  private TimeText() {}

  /**
   * The time that is all of this text, or the end of a range of times. {@code dayFirst} settles
   * dates such as 01/02/2026. Names of zones other than UTC are ambiguous, and mean local time.
   */
  static Optional<Stamp> read(String text, boolean dayFirst) {
    try {
      return isPlain(text) ? Optional.of(plain(text)) : other(text, dayFirst);
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Whether a text is a range, as in "3/13/2024 1:00 AM - 2:00 AM". */
  static boolean isRange(String text) {
    return text.contains(" - ");
  }

  /** Whether a text is a time, in either order of day and month. */
  static boolean isTime(String text) {
    return read(text, true).or(() -> read(text, false)).isPresent();
  }

  /** Most exports have this form, in millions of rows; it is read without a pattern. */
  private static boolean isPlain(String text) {
    boolean fits = text.length() == PLAIN.length() && !text.startsWith("24", 11);
    for (int k = 0; fits && k < PLAIN.length(); k++) {
      char letter = text.charAt(k);
      fits = PLAIN.charAt(k) == '0' ? letter >= '0' && letter <= '9' : letter == PLAIN.charAt(k);
    }
    return fits;
  }

  private static Stamp plain(String text) {
    LocalDateTime local =
        LocalDateTime.of(
            100 * pair(text, 0) + pair(text, 2),
            pair(text, 5),
            pair(text, 8),
            pair(text, 11),
            pair(text, 14),
            pair(text, 17));
    return new Stamp(local.toEpochSecond(ZoneOffset.UTC), false);
  }

  private static int pair(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }

  private static Optional<Stamp> other(String text, boolean dayFirst) {
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      return Optional.of(new Stamp(Long.parseLong(epoch.group(1)), true));
    }
    Matcher written = WRITTEN.matcher(text);
    if (written.matches()) {
      return Optional.of(stamp(written, dayFirst));
    }
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return read(
          compact.replaceFirst(
              compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7"),
          dayFirst);
    }
    Matcher yearLast = YEAR_LAST.matcher(text);
    if (yearLast.matches()) {
      return read(yearLast.replaceFirst("$1 $2 $4 $3"), dayFirst);
    }
    String[] range = text.split(" - ");
    return range.length == 2 ? end(range[0], range[1], dayFirst) : Optional.empty();
  }

  private static Optional<Stamp> end(String from, String to, boolean dayFirst) {
    Optional<Stamp> start = read(from, dayFirst);
    Optional<Stamp> ofDay = read("1970-01-01 " + to, dayFirst);
    if (start.isEmpty() || ofDay.isEmpty()) {
      return start.flatMap(known -> read(to, dayFirst));
    }
    long first = start.orElseThrow().seconds();
    long length = 1 + Math.floorMod(ofDay.orElseThrow().seconds() - first - 1, DAY);
    return Optional.of(new Stamp(first + length, start.orElseThrow().absolute()));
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
