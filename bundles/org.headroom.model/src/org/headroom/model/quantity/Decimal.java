package org.headroom.model.quantity;

import java.util.Locale;

/** A number without a unit, of either sign; "inf" is infinity. */
public final class Decimal extends Quantity {
  private Decimal(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Decimal of(String text) {
    return new Decimal(text);
  }

  /** Writes a number with all its digits. */
  public static Decimal of(double number) {
    return of(number == Double.POSITIVE_INFINITY ? "inf" : Numeral.format(number, 0, ""));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  private static ParsedValue read(String text) {
    return switch (Numeral.tidy(text).toLowerCase(Locale.ROOT)) {
      case "inf", "infinity", "\u221e" ->
          new ParsedValue(Double.POSITIVE_INFINITY, null, null, null);
      default -> Numeral.read(text, "2.5", Decimal::meaning);
    };
  }

  private static ParsedValue meaning(Numeral numeral) {
    if (!numeral.unit().isEmpty()) {
      return ParsedValue.fault("is not a plain number. Write it without a unit.");
    }
    ParsedValue parsed = ParsedValue.of(numeral.number());
    return Double.isFinite(parsed.value()) ? parsed : ParsedValue.fault("is too large.");
  }
}
