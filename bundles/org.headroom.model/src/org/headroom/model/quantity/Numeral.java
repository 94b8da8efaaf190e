package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text split into its number and its unit. A lone point is a decimal point. A lone comma is a
 * decimal comma, unless it could as well separate thousands.
 *
 * @param number the exact number
 * @param digits the number as typed
 * @param unit what follows it, without spaces
 */
record Numeral(BigDecimal number, String digits, String unit) {
  private static final int LONGEST_TEXT = 100;
  private static final int LONGEST_EXPONENT = 3;
  private static final String MARKS = ".,'\u2019_ ";
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern UNGROUPED = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([" + MARKS + "])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  /** Splits a text and hands it to {@code meaning}; {@code example} shows what is expected. */
  static ParsedValue read(String typed, String example, Function<Numeral, ParsedValue> meaning) {
    if (typed.length() > LONGEST_TEXT) {
      return ParsedValue.fault("is too long for a value such as " + example + ".");
    }
    String text = tidy(typed);
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = endOfDigits(text, start);
    if (end == start) {
      String fault = text.isEmpty() ? "is empty" : "does not start with a number";
      return ParsedValue.fault(fault + ". Write a value such as " + example + ".");
    }
    String digits = text.substring(start, end);
    if (digits.indexOf(',') >= 0 && EITHER.matcher(digits).matches()) {
      String fraction =
          new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString();
      return ParsedValue.fault(
          "could mean "
              + digits.replace(",", "")
              + " or "
              + fraction
              + ". Write the one that you mean, without a comma.");
    }
    String plain = withoutGroups(digits);
    if (plain == null) {
      return ParsedValue.fault(
          "has misplaced separators. Write plain digits, as in " + example + ".");
    }
    int last = endOfExponent(text, end);
    if (last - end > LONGEST_EXPONENT + 2) {
      return ParsedValue.fault("has an exponent that is out of range.");
    }
    BigDecimal number = new BigDecimal(last == end ? plain : plain + text.substring(end, last));
    return meaning.apply(
        new Numeral(
            text.startsWith("-") ? number.negate() : number,
            text.substring(0, last),
            text.substring(text.startsWith(" ", last) ? last + 1 : last).replace(" ", "")));
  }

  /** Makes every kind of space and minus sign the plain one, and trims. */
  static String tidy(String text) {
    char[] letters = null;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      boolean odd = letter < ' ' || letter > '~';
      if (odd && (letter == '\u2212' || isSpace(letter))) {
        letters = letters == null ? text.toCharArray() : letters;
        letters[k] = letter == '\u2212' ? '-' : ' ';
      }
    }
    return (letters == null ? text : new String(letters)).strip();
  }

  /** The shortest digits that read back as this number, without an exponent where that is neat. */
  static String format(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) > 24 ? bare.toString() : bare.toPlainString();
  }

  /** A double times a power of ten, followed by a unit. */
  static String format(double value, int powerOfTen, String unit) {
    return Double.isFinite(value)
        ? format(BigDecimal.valueOf(value).scaleByPowerOfTen(powerOfTen)) + unit
        : value + unit;
  }

  private static boolean isSpace(char letter) {
    return Character.isSpaceChar(letter)
        || Character.isWhitespace(letter)
        || letter == '\u200b'
        || letter == '\ufeff';
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (isDigit(text, end) || (isDigit(text, end + 1) && MARKS.indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return end > start && text.startsWith(".", end) ? end + 1 : end;
  }

  private static int endOfExponent(String text, int start) {
    if (!text.startsWith("e", start) && !text.startsWith("E", start)) {
      return start;
    }
    boolean signed = text.startsWith("-", start + 1) || text.startsWith("+", start + 1);
    int first = start + (signed ? 2 : 1);
    int end = first;
    while (isDigit(text, end)) {
      end++;
    }
    return end == first ? start : end;
  }

  /** The digits as Java reads them, or null if their separators make no sense. */
  private static String withoutGroups(String digits) {
    int point = digits.indexOf('.');
    boolean plain = true;
    for (int k = 0; k < digits.length(); k++) {
      plain &= k == point || isDigit(digits, k);
    }
    if (plain || UNGROUPED.matcher(digits).matches()) {
      return digits.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return null;
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }
}
