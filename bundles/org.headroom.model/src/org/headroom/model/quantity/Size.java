package org.headroom.model.quantity;

/** An amount of data such as "2 MB", "16 Mbit" or "1 GiB". Its value is in bits. */
public final class Size extends Quantity {
  private Size(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Size of(String text) {
    return new Size(text);
  }

  /** Writes a size with all its digits, in bytes if they are whole. */
  public static Size of(double bits) {
    return of(bits % 8 == 0 ? DataUnit.format(bits / 8, "B") : DataUnit.format(bits, "bit"));
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  private static ParsedValue read(String text) {
    return Numeral.read(text, "2 MB", Size::meaning);
  }

  private static ParsedValue meaning(Numeral numeral) {
    if (numeral.unit().isEmpty()) {
      return ParsedValue.fault("has no unit. Add one, as in " + numeral.digits() + " MB.");
    }
    DataUnit unit = DataUnit.of(numeral.unit()).orElse(null);
    if (unit == null) {
      return ParsedValue.fault("has no known unit of size. Use B, kB, MB, GB or Mbit.");
    }
    if (unit.perSecond()) {
      return ParsedValue.fault("is a rate, not a size. " + unit.bitsOrBytes(numeral, ""));
    }
    return unit.base() == DataUnit.Base.BITS || unit.base() == DataUnit.Base.BYTES
        ? unit.times(numeral.number())
        : ParsedValue.fault("has an ambiguous unit. " + unit.bitsOrBytes(numeral, ""));
  }
}
