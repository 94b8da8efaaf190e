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
  Reading read() {
    return read(text());
  }

  private static Reading read(String text) {
    return Numeral.read(text, "20 %", Growth::meaning);
  }

  private static Reading meaning(Numeral numeral) {
    if (numeral.unit().isEmpty()) {
      return Reading.fault("has no unit. Write a percentage, such as 20 % for a fifth a year.");
    }
    if (!UNITS.contains(numeral.unit().toLowerCase(Locale.ROOT))) {
      return Reading.fault("is not a percentage a year. Write a value such as 20 %.");
    }
    BigDecimal fraction = numeral.number().scaleByPowerOfTen(-2);
    return fraction.doubleValue() > -1 && fraction.doubleValue() <= FASTEST
        ? Reading.of(fraction)
        : Reading.fault("is out of range. Write more than -100 % and at most 10000 %.");
  }
}
