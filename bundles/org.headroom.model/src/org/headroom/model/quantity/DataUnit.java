package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of data or of data per second, in any of its usual spellings.
 *
 * @param prefix its SI or binary prefix, as it should be written
 * @param multiple what the prefix stands for
 * @param base what it counts
 * @param perSecond whether it is a rate
 */
record DataUnit(String prefix, BigDecimal multiple, Base base, boolean perSecond) {
  private static final String PREFIXES = "kMGTP";
  private static final BigDecimal BITS_PER_BYTE = BigDecimal.valueOf(8);
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?i)(?:(kilo|mega|giga|tera|peta|gig|[kmgtp])(i)?)?"
              + "(bits?|bytes?|octets?|b|o)?(ps|/s|/sec|/second|persecond)?");

  /** Only spellings that match are kept, and they are finitely many. */
  private static final Map<String, DataUnit> KNOWN = new ConcurrentHashMap<>();

  /** What a unit counts. */
  enum Base {
    BITS,
    BYTES,
    /** A "b" in a unit whose letter case cannot be trusted. */
    EITHER,
    /** A prefix alone. */
    UNSTATED
  }

  static Optional<DataUnit> of(String spelling) {
    return Optional.ofNullable(KNOWN.computeIfAbsent(spelling, DataUnit::parse));
  }

  /** A value with the largest prefix that leaves it at least 1. */
  static String format(double value, String unit) {
    int step = 0;
    while (step < PREFIXES.length() && value >= Math.pow(1000, step + 1)) {
      step++;
    }
    String prefix = step == 0 ? "" : PREFIXES.substring(step - 1, step);
    return Numeral.format(value, -3 * step, " " + prefix + unit);
  }

  /** So many of this unit, in bits or bit/s. */
  ParsedValue times(BigDecimal number) {
    BigDecimal amount = number.multiply(multiple);
    return ParsedValue.amount(base == Base.BYTES ? amount.multiply(BITS_PER_BYTE) : amount);
  }

  /** Asks for bits or bytes; {@code suffix} is "/s" for a rate. */
  String bitsOrBytes(Numeral numeral, String suffix) {
    String start = numeral.digits() + " " + prefix;
    return "Write "
        + start
        + "bit"
        + suffix
        + " for bits or "
        + start
        + "B"
        + suffix
        + " for bytes.";
  }

  private static DataUnit parse(String spelling) {
    Matcher parts = SPELLING.matcher(spelling);
    if (!parts.matches() || (parts.group(1) == null && parts.group(3) == null)) {
      return null;
    }
    String typed = parts.group(1) == null ? "" : parts.group(1);
    int step = typed.isEmpty() ? 0 : "KMGTP".indexOf(Character.toUpperCase(typed.charAt(0))) + 1;
    boolean binary = parts.group(2) != null;
    String letter = step == 0 ? "" : PREFIXES.substring(step - 1, step);
    String per = parts.group(4) == null ? "" : parts.group(4);
    return new DataUnit(
        binary ? letter.toUpperCase(Locale.ROOT) + "i" : letter,
        BigDecimal.valueOf(binary ? 1024 : 1000).pow(step),
        base(typed, parts.group(3), per),
        !per.isEmpty());
  }

  private static Base base(String prefix, String word, String per) {
    if (word == null) {
      // "Mpps" never matches, but "Mps" and "M/s" would, and say neither bits nor bytes.
      return per.isEmpty() && !"m".equals(prefix) ? Base.UNSTATED : Base.EITHER;
    }
    if ("b".equals(word)) {
      // "mbps" is always bits in practice; "mb" and "gb/s" are as often bytes.
      boolean caseLost = prefix.matches("[mgtp]") && !"ps".equals(per);
      return caseLost ? Base.EITHER : Base.BITS;
    }
    if ("B".equals(word)) {
      return per.equals(per.toLowerCase(Locale.ROOT)) ? Base.BYTES : Base.EITHER;
    }
    return word.toLowerCase(Locale.ROOT).startsWith("bit") ? Base.BITS : Base.BYTES;
  }
}
