package org.headroom.exchange.draft;

import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.headroom.exchange.input.Located;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Rate;

/** Reads the numbers of files that programs write: always with a decimal point. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private Numbers() {}

  /** Whether the text is such a number. */
  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** The number; {@code what} names it in the error. */
  public static BigDecimal parse(String what, String text, Located place) {
    if (!isPlain(text)) {
      throw place.error("%s %q is not a number.", what, text);
    }
    return new BigDecimal(text);
  }

  /** The number as a model's attribute. */
  public static Decimal decimal(String what, String text, Located place) {
    return valid(what, Decimal.of(shortest(parse(what, text, place))), place);
  }

  /** A rate as it is written, or a bare number in the unit that is then asked for. */
  public static Rate rate(String what, String text, Supplier<String> unit, Located place) {
    return isPlain(text)
        ? rate(what, new BigDecimal(text), unit.get(), place)
        : valid(what, Rate.of(text), place);
  }

  /** The number as a rate in this unit. */
  public static Rate rate(String what, BigDecimal number, String unit, Located place) {
    return valid(what, Rate.of(shortest(number) + " " + unit), place);
  }

  /** Whether a text is a unit of rate. */
  public static boolean isRateUnit(String unit) {
    return !unit.isEmpty() && Character.isLetter(unit.charAt(0)) && Rate.of("1 " + unit).isValid();
  }

  /** The quantity itself, or an error that says what is wrong with it. */
  public static <Q extends Quantity> Q valid(String what, Q quantity, Located place) {
    if (!quantity.isValid()) {
      throw place.error("%s %s", what, quantity.problem().orElseThrow());
    }
    return quantity;
  }

  /** The digits without trailing zeros. */
  public static String shortest(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) > 24 ? bare.toString() : bare.toPlainString();
  }
}
