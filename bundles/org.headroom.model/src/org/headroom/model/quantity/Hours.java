package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.headroom.core.Profile;

/**
 * A percentage for each hour of the day from 00:00, such as "45 30 20 ... 65". Its value is the
 * fraction in the busiest hour.
 */
public final class Hours extends Quantity {
  private static final Pattern SEPARATOR = Pattern.compile(",?[ ;]++");
  private static final double LARGEST_PERCENTAGE = 1e6;

  private Hours(String text) {
    super(text, read(text));
  }

  /** Reads any text; see {@link #problem()}. */
  public static Hours of(String text) {
    return new Hours(text);
  }

  /** Writes 24 fractions, where 1 is the stated traffic, as percentages with all their digits. */
  public static Hours of(double... fractions) {
    return of(
        Arrays.stream(fractions)
            .mapToObj(fraction -> Numeral.format(fraction, 2, ""))
            .collect(Collectors.joining(" ")));
  }

  /**
   * The hours as solvers take them.
   *
   * @throws IllegalStateException unless they are valid
   */
  public Profile profile() {
    if (!isValid()) {
      throw new IllegalStateException(problem().orElseThrow());
    }
    return Profile.of(
        percentages(text()).stream().mapToDouble(hour -> fraction(hour).doubleValue()).toArray());
  }

  @Override
  ParsedValue read() {
    return read(text());
  }

  private static ParsedValue read(String text) {
    List<Decimal> hours = percentages(text);
    if (hours.size() != Profile.HOURS) {
      return ParsedValue.fault(
          "has "
              + hours.size()
              + (hours.size() == 1 ? " value" : " values")
              + ". Write 24 percentages with spaces between them, one for each hour from 00:00.");
    }
    for (int hour = 0; hour < Profile.HOURS; hour++) {
      double percentage = hours.get(hour).value();
      if (Double.isNaN(percentage) || percentage < 0 || percentage > LARGEST_PERCENTAGE) {
        return ParsedValue.fault(
            "has no percentage for the hour from " + hour + ":00. Write a number such as 45.");
      }
    }
    return ParsedValue.of(
        hours.stream().map(Hours::fraction).max(Comparator.naturalOrder()).orElseThrow());
  }

  private static BigDecimal fraction(Decimal percentage) {
    return percentage.exact().orElseThrow().scaleByPowerOfTen(-2);
  }

  /** Commas separate hours where nothing else does; otherwise they are decimal commas. */
  private static List<Decimal> percentages(String text) {
    String tidy = Numeral.tidy(text).replace(" %", "").replace("%", "");
    String[] words = SEPARATOR.split(tidy);
    return Arrays.stream(words.length == 1 ? tidy.split(",") : words)
        .filter(word -> !word.isEmpty())
        .map(Decimal::of)
        .toList();
  }
}
