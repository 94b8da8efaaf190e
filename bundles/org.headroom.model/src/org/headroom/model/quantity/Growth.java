package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;

/** A yearly change such as "20 %" or "-5 %". Its value is a fraction above -1. */
public final class Growth extends Quantity {
  private static final Set<String> UNITS =
      Set.of("%", "%/year", "%/yr", "%/y", "%/a", "%ayear", "%peryear", "%p.a.");
  private static final double FASTEST = 100;

  private Growth(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Growth of(String text) {
    return new Growth(text);
  }

  /** Writes a fraction as a percentage. */
  public static Growth of(double fraction) {
    return of(Numeral.format(fraction, 2, " %"));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  private static ParsedValue read(String text) {
    return Numeral.read(text, "20 %", Growth::meaning);
  }

  private static ParsedValue meaning(Numeral numeral) {
    if (numeral.unit().isEmpty()) {
      return ParsedValue.fault("has no unit. Write a percentage, such as 20 % for a fifth a year.");
    }
    if (!UNITS.contains(numeral.unit().toLowerCase(Locale.ROOT))) {
      return ParsedValue.fault("is not a percentage a year. Write a value such as 20 %.");
    }
    BigDecimal fraction = numeral.number().scaleByPowerOfTen(-2);
    return fraction.doubleValue() > -1 && fraction.doubleValue() <= FASTEST
        ? ParsedValue.of(fraction)
        : ParsedValue.fault("is out of range. Write more than -100 % and at most 10000 %.");
  }
}
