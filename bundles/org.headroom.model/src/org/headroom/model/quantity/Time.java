package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Locale;

/** A duration such as "20 s", "150 ms" or "2 min". Its value is in seconds. */
public final class Time extends Quantity {
  private Time(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Time of(String text) {
    return new Time(text);
  }

  /** Writes a duration with all its digits. */
  public static Time of(double seconds) {
    return of(Numeral.format(seconds, 0, " s"));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  private static ParsedValue read(String text) {
    return Numeral.read(text, "20 s", Time::meaning);
  }

  private static ParsedValue meaning(Numeral numeral) {
    return switch (numeral.unit().toLowerCase(Locale.ROOT)) {
      case "" -> ParsedValue.fault("has no unit. Add one, as in " + numeral.digits() + " s.");
      case "m" ->
          ParsedValue.fault("has an ambiguous unit. Write min for minutes or ms for milliseconds.");
      case "ns" -> times(numeral, "1e-9");
      case "us", "\u00b5s", "\u03bcs" -> times(numeral, "1e-6");
      case "ms", "msec", "millisecond", "milliseconds" -> times(numeral, "1e-3");
      case "s", "sec", "secs", "second", "seconds" -> times(numeral, "1");
      case "min", "mins", "minute", "minutes" -> times(numeral, "60");
      case "h", "hr", "hrs", "hour", "hours" -> times(numeral, "3600");
      case "d", "day", "days" -> times(numeral, "86400");
      default -> ParsedValue.fault("has no known unit of time. Use ms, s, min or h.");
    };
  }

  private static ParsedValue times(Numeral numeral, String seconds) {
    return ParsedValue.amount(numeral.number().multiply(new BigDecimal(seconds)));
  }
}
