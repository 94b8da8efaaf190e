package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Optional;

/** A bit rate such as "10G", "1.5 Gb/s", "125 MB/s" or "STM-16". Its value is in bit/s. */
public final class Rate extends Quantity {
  private Rate(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Rate of(String text) {
    return new Rate(text);
  }

  /** Writes a rate with all its digits. */
  public static Rate of(double bitsPerSecond) {
    return of(DataUnit.format(bitsPerSecond, "bit/s"));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  static ParsedValue read(String text) {
    String tidy = Numeral.tidy(text);
    Optional<BigDecimal> named =
        !tidy.isEmpty() && Character.isLetter(tidy.charAt(0))
            ? LineRates.of(tidy)
            : Optional.empty();
    return named
        .map(ParsedValue::of)
        .orElseGet(() -> Numeral.read(text, "100 Mbit/s", Rate::meaning));
  }

  private static ParsedValue meaning(Numeral numeral) {
    String digits = numeral.digits();
    if (numeral.unit().isEmpty()) {
      return ParsedValue.fault(
          "has no unit. Add one, as in " + digits + " Mbit/s or " + digits + " Gbit/s.");
    }
    if (LineRates.isGigabitEthernet(numeral.unit())) {
      return ParsedValue.amount(numeral.number().scaleByPowerOfTen(9));
    }
    DataUnit unit = DataUnit.of(numeral.unit()).orElse(null);
    if (unit == null) {
      return ParsedValue.fault(
          "has no known unit of rate. Use bit/s, kbit/s, Mbit/s, Gbit/s or MB/s.");
    }
    if (unit.base() == DataUnit.Base.EITHER) {
      return ParsedValue.fault("has an ambiguous unit. " + unit.bitsOrBytes(numeral, "/s"));
    }
    if (unit.perSecond() || unit.base() == DataUnit.Base.UNSTATED) {
      return unit.times(numeral.number());
    }
    return ParsedValue.fault(
        "is a size, not a rate. " + unit.bitsOrBytes(numeral, "/s"),
        unit.base() == DataUnit.Base.BITS ? digits + " " + unit.prefix() + "bit/s" : null);
  }
}
