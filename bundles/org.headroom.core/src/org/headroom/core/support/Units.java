package org.headroom.core.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;

/** Numbers for people: three digits and a unit, the same in every locale. */
public final class Units {
  private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);
  private static final String[] PREFIXES = {"", "k", "M", "G", "T", "P"};

  private Units() {}

  /** For example "1.54 Mbit/s". */
  public static String rate(double bitsPerSecond) {
    return prefixed(bitsPerSecond, THREE_DIGITS, "bit/s");
  }

  /** A rate with all its digits, as a model file or a purchase needs it: "1.544 Mbit/s". */
  public static String exactRate(double bitsPerSecond) {
    return prefixed(bitsPerSecond, new MathContext(15), "bit/s");
  }

  /** A size in bits, shown in bytes: "2 MB". */
  public static String size(double bits) {
    return prefixed(bits / 8, THREE_DIGITS, "B");
  }

  /** For example "320 ms". */
  public static String time(double seconds) {
    if (seconds >= 1 || seconds == 0) {
      return number(seconds) + " s";
    }
    return seconds >= 1e-3 ? number(seconds * 1e3) + " ms" : number(seconds * 1e6) + " µs";
  }

  /** A fraction as a percentage that never rounds to 0 % or 100 % unless it is. */
  public static String percent(double fraction) {
    if (fraction > 0 && fraction < 1e-4) {
      return "< 0.01 %";
    }
    if (fraction >= 0.9995 && fraction < 1 - 1e-12) {
      return "> 99.9 %";
    }
    return number(100 * fraction) + " %";
  }

  /** Three significant digits, but every digit of a larger whole part. */
  public static String number(double value) {
    if (Math.abs(value) >= 999.5) {
      return count(Math.round(value));
    }
    return plain(BigDecimal.valueOf(value).round(THREE_DIGITS));
  }

  /** The value to so many significant digits. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** For example "100,000". */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** For example "1 link" or "2,500 links". */
  public static String count(long value, String one, String many) {
    return count(value) + " " + (value == 1 ? one : many);
  }

  /** A metric's value in its unit. */
  public static String value(Metric metric, double value) {
    return value(metric.unit(), value);
  }

  /** A value in a unit. */
  public static String value(Metric.Unit unit, double value) {
    return switch (unit) {
      case BITS_PER_SECOND -> rate(value);
      case BITS -> size(value);
      case SECONDS -> time(value);
      case COUNT -> number(value);
      case PROBABILITY, RATIO -> percent(value);
    };
  }

  /** A result as certain as it is: "47 Mbit/s", "~47 Mbit/s" or "~47 Mbit/s (45 to 50 Mbit/s)". */
  public static String result(Metrics metrics, Metric metric, Accuracy accuracy) {
    Optional<Interval> interval = metrics.interval(metric);
    if (!metrics.has(metric)) {
      return interval.map(range -> range(metric, range)).orElse("");
    }
    String value = value(metric, metrics.get(metric));
    if (accuracy == Accuracy.EXACT) {
      // An exact probability has an interval only where it is too small to resolve.
      boolean unresolved = interval.isPresent() && metrics.get(metric) == 0;
      return unresolved ? value(metric, interval.get().high()) : value;
    }
    String rough = Character.isDigit(value.charAt(0)) ? "~" + value : value;
    return rough
        + interval
            .filter(range -> !value(metric, range.low()).equals(value(metric, range.high())))
            .map(range -> " (" + range(metric, range) + ")")
            .orElse("");
  }

  /** For example "45 to 50 Mbit/s". */
  public static String range(Metric metric, Interval interval) {
    String low = value(metric, interval.low());
    String high = value(metric, interval.high());
    String unit = high.substring(Math.max(0, high.lastIndexOf(' ')));
    boolean sameUnit = unit.startsWith(" ") && low.endsWith(unit);
    return (sameUnit ? low.substring(0, low.length() - unit.length()) : low) + " to " + high;
  }

  private static String prefixed(double value, MathContext digits, String unit) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(digits);
    int wholeDigits = rounded.signum() == 0 ? 1 : rounded.precision() - rounded.scale();
    int prefix = Math.min(PREFIXES.length - 1, Math.max(0, (wholeDigits - 1) / 3));
    return plain(rounded.movePointLeft(3 * prefix)) + " " + PREFIXES[prefix] + unit;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
