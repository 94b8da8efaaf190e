package org.headroom.core.reduction;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.support.LinkTree;

/** Solves the hours of a day that can matter, each as a problem of constant traffic. */
public final class HourSelection {
  private HourSelection() {}

  /** The hours that no other hour matches or exceeds in every profile; of equal ones, the first. */
  public static List<Integer> busiest(Problem problem) {
    List<Profile> profiles = profiles(problem);
    return distinct(problem).stream()
        .filter(
            hour -> day().noneMatch(h -> covers(profiles, h, hour) && !covers(profiles, hour, h)))
        .toList();
  }

  /**
   * The busiest hours, and those that differ from one of them only in that a lone subscriber sends
   * less: she then has fewer flows at once, and a smaller share of a full link.
   */
  public static List<Integer> likeliest(Problem problem) {
    List<Profile> profiles = profiles(problem);
    List<Integer> busiest = busiest(problem);
    Set<Integer> hours = new TreeSet<>(busiest);
    for (Profile own : profilesOfLoneSubscribers(problem)) {
      List<Profile> others = profiles.stream().filter(profile -> !profile.equals(own)).toList();
      for (int hour : others.isEmpty() ? List.<Integer>of() : busiest) {
        day()
            .filter(h -> covers(others, h, hour))
            .boxed()
            .min(Comparator.comparingDouble(own::at))
            .ifPresent(hours::add);
      }
    }
    return List.copyOf(hours);
  }

  /**
   * Whether no class is slower in an hour that a busier one covers, as on a tree of open traffic.
   * Elsewhere more traffic can help a class a little, by holding its rival back.
   */
  public static boolean busierIsSlower(Problem problem) {
    return profilesOfLoneSubscribers(problem).isEmpty()
        && problem.classes().stream().allMatch(c -> c.source().isOpen())
        && LinkTree.of(problem).isPresent();
  }

  /** The hours whose traffic differs from that of every earlier one. */
  public static List<Integer> distinct(Problem problem) {
    return firstAlike(problem).stream().distinct().toList();
  }

  /** For each hour, the first of the day that has the same traffic. */
  public static List<Integer> firstAlike(Problem problem) {
    List<Profile> profiles = profiles(problem);
    List<List<Double>> shares =
        day().mapToObj(hour -> profiles.stream().map(p -> p.at(hour)).toList()).toList();
    return shares.stream().map(shares::indexOf).toList();
  }

  /** Gives each class at the slowest of these hours, and each link at the fullest. */
  public static Result solve(
      Problem problem, List<Integer> hours, Solving solving, Progress progress) {
    WorstHours worst = new WorstHours(problem);
    for (int k = 0; k < hours.size(); k++) {
      Progress slice = progress.slice(k / (double) hours.size(), (k + 1.0) / hours.size());
      worst.add(hours.get(k), solving.solve(problem.atHour(hours.get(k)), slice));
    }
    return worst.toResult();
  }

  private static List<Profile> profiles(Problem problem) {
    return problem.classes().stream().map(c -> c.traits().profile()).distinct().toList();
  }

  private static List<Profile> profilesOfLoneSubscribers(Problem problem) {
    return problem.classes().stream()
        .filter(c -> c.source().hasAccessLines() && c.source().users().orElseThrow() == 1)
        .map(c -> c.traits().profile())
        .filter(profile -> !profile.isFlat())
        .distinct()
        .toList();
  }

  private static boolean covers(List<Profile> profiles, int hour, int other) {
    return profiles.stream().allMatch(profile -> profile.at(hour) >= profile.at(other));
  }

  private static IntStream day() {
    return IntStream.range(0, Profile.HOURS);
  }
}
