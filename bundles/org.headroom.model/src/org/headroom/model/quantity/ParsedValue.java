package org.headroom.model.quantity;

import java.math.BigDecimal;

/**
 * What a text means.
 *
 * @param value NaN if it means nothing
 * @param exact null unless the value is finite
 * @param fault the rest of a sentence that starts with the text; null if there is a value
 * @param correction what was surely meant, or null
 */
record ParsedValue(double value, BigDecimal exact, String fault, String correction) {
  private static final int LONGEST_QUOTE = 40;
  private static final double LARGEST = 1e21;
  private static final double SMALLEST = 1e-30;

  static ParsedValue of(BigDecimal exact) {
    return new ParsedValue(exact.doubleValue(), exact, null, null);
  }

  static ParsedValue fault(String fault) {
    return fault(fault, null);
  }

  static ParsedValue fault(String fault, String correction) {
    return new ParsedValue(Double.NaN, null, fault, correction);
  }

  /** A physical amount, in a range where sums and ratios of amounts cannot overflow. */
  static ParsedValue amount(BigDecimal exact) {
    ParsedValue parsed = of(exact);
    if (exact.signum() < 0) {
      return fault("is negative. Write a positive amount.");
    }
    if (parsed.value > LARGEST) {
      return fault("is too large to be real. Check the number and its unit.");
    }
    if (exact.signum() > 0 && parsed.value < SMALLEST) {
      return fault("is too small to be real. Check the number and its unit.");
    }
    return parsed;
  }

  String describe(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
    String quote =
        fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    return '"' + quote.replaceAll("\\p{Cntrl}", " ") + "\" " + fault;
  }
}
