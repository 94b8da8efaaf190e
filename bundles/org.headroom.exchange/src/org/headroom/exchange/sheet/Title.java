package org.headroom.exchange.sheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Names;

/**
 * A column's title, split into what it names and its unit: "Access rate (Mbit/s)", "capacity_gbps".
 *
 * @param name without letter case, accents, spaces and punctuation
 * @param unit empty if there is none
 */
public record Title(String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)[(\\[]\\s*(?i:in )?([^()\\[\\]]*?)\\s*[)\\]]\\W*");
  private static final Pattern TRAILING =
      Pattern.compile(
          "(?i)(.*?)(?:[ _]in)?(?:[ _,/:-]*([kmgt](?:bps|bits?[/_ ]?s|bit|b/s))|(?:^|[ _,/:-]+)(bps|bit/s|[kmg]b|bytes|ms|s|sec|seconds)|[ _]*(%))");
  private static final Pattern BITS_PER_SECOND =
      Pattern.compile("(?i)([kmgt]?)(?:bits?[/_ ]?s|bit)");

  /** Splits a header cell. */
  public static Title of(String cell) {
    if (cell.length() > LONGEST) {
      return new Title("", "");
    }
    String text = Names.narrow(cell).replaceAll("[\\s\\h]+", " ");
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      return new Title(Names.fold(bracketed.group(1)), bracketed.group(2));
    }
    Matcher trailing = TRAILING.matcher(text);
    if (trailing.matches()) {
      int group = trailing.group(2) != null ? 2 : trailing.group(3) != null ? 3 : 4;
      return new Title(Names.fold(trailing.group(1)), trailing.group(group));
    }
    return new Title(Names.fold(text), "");
  }

  /** A unit of rate in its usual spelling, where a title's letter case has changed it. */
  public static String rateUnit(String unit) {
    Matcher bits =
        BITS_PER_SECOND.matcher(unit.matches("[KMGT]BPS") ? unit.charAt(0) + "bit/s" : unit);
    return bits.matches()
        ? bits.group(1).toUpperCase(Locale.ROOT).replace('K', 'k') + "bit/s"
        : unit;
  }
}
