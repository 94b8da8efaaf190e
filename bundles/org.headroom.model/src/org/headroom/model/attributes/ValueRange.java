package org.headroom.model.attributes;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The values that an attribute may take.
 *
 * @param words as declared and as messages give it: "above zero" or "from -90 to 90"
 */
public record ValueRange(double least, double most, String words) {
  private static final Pattern BOUNDS = Pattern.compile("from (\\S+) to (\\S+)");

  static ValueRange of(String words) {
    if ("above zero".equals(words)) {
      return new ValueRange(Double.MIN_VALUE, Double.POSITIVE_INFINITY, words);
    }
    Matcher bounds = BOUNDS.matcher(words);
    if (!bounds.find()) {
      throw new IllegalArgumentException("not a range: " + words);
    }
    return new ValueRange(
        Double.parseDouble(bounds.group(1)), Double.parseDouble(bounds.group(2)), words);
  }

  /** False for the NaN of a quantity that cannot be read. */
  public boolean excludes(double value) {
    return value < least || value > most;
  }
}
