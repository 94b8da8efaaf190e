package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

/**
 * An immutable value that keeps the text it was typed as, even if that text means nothing, so that
 * a faulty file can be opened, mended and saved. Two quantities are equal if their texts are.
 */
public abstract sealed class Quantity
    permits Rate, Size, Time, Share, ThroughputTarget, Count, Decimal, Growth, Hours {
  private final String text;
  private final double value;

  Quantity(String text, ParsedValue parsed) {
    this.text = Objects.requireNonNull(text);
    this.value = parsed.value();
  }

  /** Reads the text again; a million quantities should not each keep a decimal and a message. */
  abstract ParsedValue read();

  /** The text as typed. */
  public final String text() {
    return text;
  }

  /** The nearest double in bit/s, bits, seconds or as a plain number; NaN unless it is valid. */
  public final double value() {
    return value;
  }

  /** The value without rounding, if it is valid and finite. */
  public final Optional<BigDecimal> exact() {
    return Optional.ofNullable(read().exact());
  }

  /** Whether the text has one meaning. */
  public final boolean isValid() {
    return !Double.isNaN(value);
  }

  /** Why the text has no meaning and what to write instead, in sentences that quote it. */
  public final Optional<String> problem() {
    return isValid() ? Optional.empty() : Optional.of(read().describe(text));
  }

  /** The text that was meant, where an invalid one leaves no doubt. */
  public final Optional<String> correction() {
    return isValid() ? Optional.empty() : Optional.ofNullable(read().correction());
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Quantity that
        && getClass() == that.getClass()
        && text.equals(that.text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  @Override
  public final String toString() {
    return text;
  }
}
