package org.headroom.calibration.counters;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.model.quantity.Rate;

/**
 * What a measured 1 stands for: so many bits in so many seconds.
 *
 * @param seconds 0 for a volume, whose interval is unknown
 */
public record TrafficUnit(double bits, double seconds) {
  /** Bit/s. */
  public static final TrafficUnit BIT_RATE = new TrafficUnit(1, 1);

  static final TrafficUnit BYTE_RATE = new TrafficUnit(8, 1);

  /** A unit starts a word, also in "OutMbps" and "OUTOCTETS": the bit of "Orbit" is none. */
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?:(?<![\\p{L}\\d])|(?<=\\p{Ll})(?=\\p{Lu})|(?=(?i:octets))|(?<![kKmMgGtTi])(?=bps))"
              + "(?i)(kilo|mega|giga|tera|[kmgtp]i?)?(bits?|bytes?|octets?|b)"
              + "(?:(ps)|(?: ?/ ?|[ _](?:per|pro|por|par|al)[ _]|[ _](?=s))(\\d{1,5})? ?(s(?:ec(?:ond[eo]?)?s?|ekunde|egundo)?|min(?:ute)?s?|h(?:ours?)?|d(?:ay)?))?"
              + "(?![\\p{L}\\d])");

  /** The number of a port's speed, as in "Uplink 10 Gbps". */
  private static final Pattern AMOUNT = Pattern.compile("(?s)(.*[ (\\[])?\\d+([.,]\\d+)? ");

  /** A query may have divided by seconds and multiplied by 8, whatever its metric is called. */
  private static final Pattern QUERY = Pattern.compile("(?i)(rate|derivative)\\(|\\* ?8\\b");

  /** The unit that is all of this text, as in "Mbit/s", "bytes per second", "B" or "bit/5min". */
  public static Optional<TrafficUnit> of(String text) {
    Matcher spelt = SPELLING.matcher(text.strip());
    return spelt.matches() ? of(spelt) : Optional.empty();
  }

  /** The unit that a title mentions, as in "Out (Mbit/s)" or "ifHCInOctets"; a rate goes first. */
  static Optional<TrafficUnit> in(String title) {
    Optional<TrafficUnit> found = Optional.empty();
    for (Matcher spelt = SPELLING.matcher(title); spelt.find(); ) {
      boolean speed =
          spelt.group(1) != null && AMOUNT.matcher(title.substring(0, spelt.start())).matches();
      if (isUnit(spelt, title) && !speed && found.filter(TrafficUnit::isRate).isEmpty()) {
        found = of(spelt);
      }
    }
    return found.filter(unit -> unit.isRate() || !QUERY.matcher(title).find());
  }

  /** The title without the units that it mentions. */
  static String removedFrom(String title) {
    StringBuilder rest = new StringBuilder();
    Matcher spelt = SPELLING.matcher(title);
    while (spelt.find()) {
      spelt.appendReplacement(rest, isUnit(spelt, title) ? " " : "$0");
    }
    return spelt.appendTail(rest).toString();
  }

  /** Whether its interval is known. */
  public boolean isRate() {
    return seconds > 0;
  }

  /** The same amount in each second. */
  TrafficUnit perSecond() {
    return isRate() ? this : new TrafficUnit(bits, 1);
  }

  /** The b of "Tower B" is no unit. */
  private static boolean isUnit(Matcher spelt, String title) {
    char before = spelt.start() == 0 ? ' ' : title.charAt(spelt.start() - 1);
    boolean bare = spelt.group(2).length() == 1 && spelt.group(3) == null && spelt.group(5) == null;
    return !bare || (spelt.group(1) != null && "([".indexOf(before) >= 0);
  }

  private static Optional<TrafficUnit> of(Matcher spelt) {
    String prefix = spelt.group(1) == null ? "" : spelt.group(1);
    // "mbps" and "MBPS" are bits; only a careful "MBps" is bytes.
    boolean bps = spelt.group(3) != null && spelt.group(2).length() == 1;
    String base = bps && !spelt.group().endsWith("Bps") ? "bit" : spelt.group(2);
    Rate amount = Rate.of("1 " + prefix + base + "/s");
    double seconds = spelt.group(3) == null ? 0 : 1;
    if (spelt.group(5) != null) {
      seconds =
          switch (spelt.group(5).toLowerCase(Locale.ROOT).charAt(0)) {
            case 'm' -> 60;
            case 'h' -> 3600;
            case 'd' -> 86_400;
            default -> 1;
          };
      seconds *= spelt.group(4) == null ? 1 : Integer.parseInt(spelt.group(4));
    }
    return amount.isValid()
        ? Optional.of(new TrafficUnit(amount.value(), seconds))
        : Optional.empty();
  }
}
