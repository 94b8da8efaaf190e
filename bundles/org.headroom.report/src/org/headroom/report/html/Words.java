package org.headroom.report.html;

import java.util.Collection;
import java.util.List;
import org.headroom.core.Metric;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.support.VerdictWords;
import org.headroom.planning.Standing;

/** The phrases that several sections share. What promises room is rounded down. */
final class Words {
  /** The width of the search's last bracket, so that a limit of 2 does not read 99 %. */
  private static final double BRACKET = 1 + 2e-6;

  private Words() {}

  static String verdict(Verdict verdict) {
    String words = VerdictWords.of(verdict);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** How many users a class has; 0 for flows, which come from an uncounted crowd. */
  static long users(TrafficClass traffic) {
    if (traffic.source() instanceof Source.Subscribers group) {
      return group.count();
    }
    return traffic.source() instanceof Source.Population group ? group.count() : 0;
  }

  /** For example "3 groups (1,200 users)". Users are named only if every group counts its own. */
  static String groups(Collection<TrafficClass> classes) {
    long users = classes.stream().mapToLong(Words::users).sum();
    String groups = Units.count(classes.size(), "group", "groups");
    if (users == 0) {
      return groups;
    }
    boolean allCounted = classes.stream().allMatch(traffic -> users(traffic) > 0);
    if (allCounted && users == classes.size()) {
      return Units.count(users, "user", "users");
    }
    return groups + " (" + (allCounted ? "" : "over ") + Units.count(users, "user", "users") + ")";
  }

  static String speed(Standing standing) {
    return result(standing, standing.traffic().throughputMetric());
  }

  static String result(Standing standing, Metric metric) {
    return Units.result(standing.result().metrics(), metric, standing.result().accuracy());
  }

  /** A factor of at least 1 as growth, such as "23 %". */
  static String growth(double factor) {
    long percent = (long) Math.floor(100 * (factor * BRACKET - 1));
    return percent < 1 ? "under 1 %" : Units.count(percent) + " %";
  }

  /** For example "a, b, c and 12 more". */
  static String some(List<String> names, int most) {
    String first = String.join(", ", names.subList(0, Math.min(most, names.size())));
    return names.size() > most
        ? first + " and " + Units.count(names.size() - most) + " more"
        : first;
  }
}
