package org.headroom.answers;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headroom.core.Accuracy;
import org.headroom.core.Sharing;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;

/** The vocabulary that all answers and pictures share; docs/glossary.md explains it. */
public final class Words {
  /** Said of a link or group whose traffic piles up without end. */
  public static final String OVERLOADED = "overloaded";

  /** Explains a column of names. */
  public static final String NAME_HELP = "Its label, or its id";

  /** Explains a column of loads. */
  public static final String LOAD_HELP =
      "The share of its capacity in use, reserved traffic included; of a sector, the share of airtime";

  /** Explains a column of accuracies. */
  public static final String ACCURACY_HELP =
      "exact; bounded: an estimate inside bounds; approximate: no guarantee; simulated: with a 95 % confidence interval";

  /** Said where quicker analyses stood in for full ones. */
  public static final String COARSE =
      "The curves are estimates from coarser analyses, since full ones would take too long.";

  static final String VERDICT_HELP =
      "met, missed, or not certain where the method cannot tell on which side of the target it is";

  private static final int NAMES = 3;

  private Words() {}

  /** A verdict in lower case. */
  public static String verdict(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> "no target";
      case MET -> "met";
      case UNCERTAIN -> "not certain";
      case MISSED -> "missed";
      case UNSTABLE -> OVERLOADED;
    };
  }

  /** A verdict, to follow this number of groups: "miss their targets". */
  public static String have(Verdict verdict, long groups) {
    boolean one = groups == 1;
    return switch (verdict) {
      case NO_TARGET -> one ? "has no target" : "have no target";
      case MET -> one ? "meets its target" : "meet their targets";
      case UNCERTAIN ->
          one ? "is not certain to meet its target" : "are not certain to meet their targets";
      case MISSED -> one ? "misses its target" : "miss their targets";
      case UNSTABLE -> (one ? "is " : "are ") + OVERLOADED;
    };
  }

  /** For example "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** A figure that was derived from results, with "~" before it unless they were exact. */
  public static String rough(String figure, Accuracy accuracy) {
    boolean plain = !figure.isEmpty() && "<>~".indexOf(figure.charAt(0)) < 0;
    return accuracy != Accuracy.EXACT && plain ? "~" + figure : figure;
  }

  /** A speed that was derived from results, where 0 stands for overload. */
  public static String speed(double rate, Accuracy accuracy) {
    return rate > 0 ? rough(Units.rate(rate), accuracy) : OVERLOADED;
  }

  /** An hour of the day, as "21:00". */
  public static String hour(double hour) {
    return String.format(Locale.ROOT, "%02d:00", (int) hour);
  }

  /** For example " at 21:00", with its space; nothing without an hour. */
  public static String at(OptionalInt hour) {
    return hour.isPresent() ? " at " + hour(hour.getAsInt()) : "";
  }

  /** A sharing policy, to follow "under". */
  public static String policy(Sharing sharing) {
    return switch (sharing.policy()) {
      case BALANCED -> "balanced fairness";
      case MAX_MIN -> "max-min fairness between transfers";
      case USER_MAX_MIN -> "max-min fairness between users";
      case ALPHA_FAIR ->
          "α-fairness with α = "
              + (Double.isFinite(sharing.alpha()) ? Units.number(sharing.alpha()) : "∞");
    };
  }

  /** For example "3 groups". */
  public static String groups(long count) {
    return Units.count(count, "group", "groups");
  }

  /** For example "3 links". */
  public static String links(long count) {
    return Units.count(count, "link", "links");
  }

  /** For example "3 transfers". */
  public static String transfers(long count) {
    return Units.count(count, "transfer", "transfers");
  }

  /** For example "a, b, c and 40 more". */
  public static <T> String some(List<T> items, Function<T, String> name) {
    String first = items.stream().limit(NAMES).map(name).collect(Collectors.joining(", "));
    return items.size() > NAMES
        ? first + " and " + Units.count(items.size() - NAMES) + " more"
        : first;
  }

  /** A relative difference with its sign, to a hundredth of a percent: "+1.25 %". */
  public static String difference(double fraction) {
    double size = Math.abs(fraction);
    if (size < 1e-4) {
      return size < 1e-9 ? "0 %" : "< 0.01 %";
    }
    return (fraction > 0 ? "+" : "-") + Units.number(Math.round(1e4 * size) / 100.0) + " %";
  }

  /** What results that are not exact mean for a verdict; nothing if they are exact. */
  public static String caveat(Accuracy accuracy) {
    return switch (accuracy) {
      case EXACT -> "";
      case APPROXIMATE -> "Some results behind this are estimates with no guarantee.";
      case BOUNDED, SIMULATED ->
          "Where a result is a range, a target counts as met only if the whole range meets it.";
    };
  }

  /** How many more fit, with "~" before it unless analyses confirmed that. */
  public static String room(long more, boolean verified) {
    return (verified ? "" : "~") + Units.count(more);
  }
}
