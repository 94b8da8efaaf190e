package org.headroom.model.quantity;

import java.math.BigDecimal;

/** A percentage from "0 %" to "100 %". Its value is a fraction. */
public final class Share extends Quantity {
  private Share(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Share of(String text) {
    return new Share(text);
  }

  /** Writes a fraction as a percentage. */
  public static Share of(double fraction) {
    return of(Numeral.format(fraction, 2, " %"));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  static ParsedValue read(String text) {
    return Numeral.read(text, "5 %", Share::meaning);
  }

  private static ParsedValue meaning(Numeral numeral) {
    if (numeral.unit().isEmpty()) {
      return ParsedValue.fault("has no unit. Write a percentage, such as 5 % for one in twenty.");
    }
    if (!"%".equals(numeral.unit())) {
      return ParsedValue.fault("is not a percentage. Write a value such as 5 %.");
    }
    BigDecimal fraction = numeral.number().scaleByPowerOfTen(-2);
    return fraction.compareTo(BigDecimal.ONE) > 0
        ? ParsedValue.fault("is more than the whole. Write at most 100 %.")
        : ParsedValue.amount(fraction);
  }
}
