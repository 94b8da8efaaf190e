package org.headroom.model.quantity;

import java.math.BigDecimal;

/** A whole number of users, at most a billion. */
public final class Count extends Quantity {
  private Count(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Count of(String text) {
    return new Count(text);
  }

  /** Writes a count. */
  public static Count of(double count) {
    return of(Numeral.format(count, 0, ""));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  /** The count; 0 unless it is valid. */
  public int intValue() {
    return (int) value();
  }

  private static ParsedValue read(String text) {
    return Numeral.read(text, "150", Count::meaning);
  }

  private static ParsedValue meaning(Numeral numeral) {
    BigDecimal number = numeral.number();
    String digits = numeral.digits();
    if (number.scale() == 3 && digits.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      return ParsedValue.fault(
          "has a point that could separate thousands or decimals. Write plain digits, as in "
              + digits.replace(".", "")
              + ".");
    }
    if (!numeral.unit().isEmpty() || number.stripTrailingZeros().scale() > 0) {
      return ParsedValue.fault("is not a whole number. Write a value such as 150.");
    }
    return number.doubleValue() > 1e9
        ? ParsedValue.fault("is above the limit of 1000000000 in one group.")
        : ParsedValue.amount(number);
  }
}
