package org.headroom.calibration.counters;

import java.util.regex.Pattern;
import org.headroom.exchange.input.Place;

/** Reads the numbers that monitoring tools write. */
final class SampleText {
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?i)|[-+]?(nan(\\(ind\\))?|inf(inity)?)|null|none|u|unkn(own)?|undefined|#?n/?a|no data|[-\u2013\u2014]+");

  private static final int EXACT_DIGITS = 15;

  private SampleText() {}

  /** Whether a text stands for a sample that was not taken. */
  static boolean isUnknown(String text) {
    return (text.isEmpty() || !Character.isDigit(text.charAt(0)))
        && UNKNOWN.matcher(text).matches();
  }

  /**
   * The number if it is plain digits with at most one point, and otherwise NaN. Up to 15 digits,
   * one division rounds rightly, in a fraction of the library's time.
   */
  private static double plain(String text) {
    long digits = 0;
    long scale = 0;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      if (letter >= '0' && letter <= '9' && k < EXACT_DIGITS) {
        digits = 10 * digits + letter - '0';
        scale *= 10;
      } else if (letter == '.' && scale == 0 && k > 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return text.isEmpty() ? Double.NaN : (double) digits / Math.max(1, scale);
  }

  /** The number; NaN if it is unknown. rrdtool writes the decimal comma of its locale. */
  static double value(String text, Place place) {
    double plain = plain(text);
    if (!Double.isNaN(plain) || isUnknown(text)) {
      return plain;
    }
    String pointed = text.replace(',', '.');
    try {
      if (endOfNumber(pointed) == text.length()) {
        return Double.parseDouble(pointed);
      }
    } catch (NumberFormatException e) {
      throw place.error("%q is not a number.", text);
    }
    throw place.error("%q is not a number.", text);
  }

  /** A time or a step in seconds. */
  static long seconds(String text, Place place) {
    double seconds = value(text, place);
    if (!(seconds >= 0 && seconds <= Recording.LATEST)) {
      throw place.error("%q is no time in seconds.", text);
    }
    return (long) seconds;
  }

  /** Where the plain number at the start of a text ends; 0 if there is none. */
  static int endOfNumber(String text) {
    int end = 0;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      if (letter >= '0' && letter <= '9') {
        end = k + 1;
      } else if ("+-.eE".indexOf(letter) < 0) {
        break;
      }
    }
    return end;
  }
}
