package org.headroom.model.quantity;

/** A rate in bit/s, or a percentage of the peak rate as a fraction; see {@link #isShare()}. */
public final class ThroughputTarget extends Quantity {
  private ThroughputTarget(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static ThroughputTarget of(String text) {
    return new ThroughputTarget(text);
  }

  /** A target that is a rate. */
  public static ThroughputTarget of(double bitsPerSecond) {
    return of(Rate.of(bitsPerSecond).text());
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  /** A target that is a fraction of the peak rate. */
  public static ThroughputTarget ofShare(double fraction) {
    return of(Share.of(fraction).text());
  }

  /** Whether the value is a fraction of the peak rate rather than bit/s. */
  public boolean isShare() {
    return text().indexOf('%') >= 0;
  }

  private static ParsedValue read(String text) {
    if (text.indexOf('%') >= 0) {
      return Share.read(text);
    }
    return Decimal.of(text).isValid()
        ? ParsedValue.fault("has no unit. Write a rate such as 50 Mbit/s, or a share such as 80 %.")
        : Rate.read(text);
  }
}
