package org.headroom.exchange.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.input.Message;

/** Takes apart the cells that hold more than one rate: "100M/20M", "4x10G", "Fibre 100 Mbps". */
final class RateText {
  private static final int LONGEST = 100;
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final String UNIT =
      "((?:[kmg](?:bit|b)?(?:ps|/s)?|megas?|megs?|gigas?|gig)(?![\\p{L}]))";
  private static final String DOWN = "(?:down(?:load|stream)?|dl|\u2193)";
  private static final String UP = "(?:up(?:load|stream)?|ul|\u2191)";
  private static final String PAIR =
      String.join("\\h*", NUMBER, UNIT + "?", DOWN + "?", "([/|x\u00d7]|(?<=[n\u2193]),?)", NUMBER)
          + "\\h*"
          + UNIT
          + "?\\h*"
          + UP
          + "?";
  private static final Pattern WHOLE_PAIR = Pattern.compile("(?i)" + PAIR);
  private static final Pattern PAIR_IN_NAME =
      Pattern.compile("(?i)(?<![\\d.,/])" + PAIR + "(?![\\d/])");
  private static final Pattern RATE_IN_NAME =
      Pattern.compile("(?i)(?<![\\d.,])(?![345]G\\b)" + NUMBER + "\\h*" + UNIT);
  private static final Pattern NUMBER_IN_NAME = Pattern.compile("\\D+\\b" + NUMBER + "\\b\\D*");
  private static final Pattern ADORNED =
      Pattern.compile(
          "(?i)(?:up to|bis zu|jusqu.\u00e0|hasta|at\u00e9|fino a) (\\d.*)|([\\d.]+[MG]bps)-\\d+MHz.*");
  private static final Pattern BUNDLE =
      Pattern.compile(
          "(?i)(\\d{1,3})\\h*[x\u00d7*]\\h*(.+)|(.*[\\p{L}&&[^x]])\\h*[x\u00d7*]\\h*(\\d{1,3})");

  /** Two rates in the order of the cell. Either may lack a unit; the second may be empty. */
  record Pair(String first, String second) {}

  /** Equal links that act as one. */
  record Bundle(int members, String rate) {}

  private RateText() {}

  /** The rate in "up to 100 Mbps", or in a radio's "130Mbps-20MHz/2S"; any other cell as it is. */
  static String unadorned(String cell) {
    Matcher adorned = ADORNED.matcher(cell);
    return cell.length() <= LONGEST && adorned.matches()
        ? Objects.requireNonNullElse(adorned.group(1), adorned.group(2))
        : cell;
  }

  static Optional<Pair> pair(String cell) {
    Matcher pair = WHOLE_PAIR.matcher(cell);
    return cell.length() <= LONGEST && pair.matches() ? Optional.of(of(pair)) : Optional.empty();
  }

  /** The rates that a plan's name shows; a bare number counts only if {@code unitIsKnown}. */
  static Optional<Pair> inName(String name, boolean unitIsKnown) {
    // A spreadsheet's "#DIV/0!" is no name.
    if (name.length() > LONGEST || name.startsWith("#")) {
      return Optional.empty();
    }
    Matcher pair = PAIR_IN_NAME.matcher(name);
    if (pair.find()) {
      return Optional.of(of(pair)).filter(found -> unitIsKnown || found.first.contains(" "));
    }
    Matcher rate = RATE_IN_NAME.matcher(name);
    // "50 GB" is an allowance, but no plan allows as little as "Fibra 1GB" does.
    if (rate.find()
        && (!"GB".equals(rate.group(2)) || name.matches("(?i).*(fib|ftth).*\\b[12] ?GB.*"))) {
      return Optional.of(new Pair(join(rate.group(1), rate.group(2)), ""));
    }
    Matcher number = NUMBER_IN_NAME.matcher(name);
    return unitIsKnown && number.matches() && !name.contains("GB")
        ? Optional.of(new Pair(number.group(1), ""))
        : Optional.empty();
  }

  static Optional<Bundle> bundle(String cell) {
    Matcher bundle = BUNDLE.matcher(cell);
    if (cell.length() > LONGEST || !bundle.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        bundle.group(1) == null
            ? new Bundle(Integer.parseInt(bundle.group(4)), bundle.group(3))
            : new Bundle(Integer.parseInt(bundle.group(1)), bundle.group(2)));
  }

  private static Pair of(Matcher pair) {
    String first = pair.group(2) == null ? pair.group(5) : pair.group(2);
    String second = pair.group(5) == null ? first : pair.group(5);
    return new Pair(join(pair.group(1), first), join(pair.group(4), second));
  }

  /** Nobody sells a plan in bytes, so letter case does not count here. */
  private static String join(String number, String unit) {
    if (unit == null) {
      return number;
    }
    char prefix = Character.toUpperCase(unit.charAt(0));
    return Message.of(
        "%s %s%s",
        number, prefix == 'K' ? 'k' : prefix, "B/s".equals(unit.substring(1)) ? "B/s" : "bit/s");
  }
}
