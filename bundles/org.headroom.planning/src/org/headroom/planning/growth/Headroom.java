package org.headroom.planning.growth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/**
 * How much a network can grow. Factors count intervals by their worse end.
 *
 * @param today the network as it is
 * @param limit where the first target is at risk if all traffic grows alike; empty if never
 * @param dated the same if each group grows at its yearly rate, with the factor by which all
 *     traffic has then grown; empty without such rates, or if never
 * @param deadlines the links that give way before the horizon, soonest first
 * @param horizon the factor on all traffic up to which deadlines were sought
 * @param sites the room for subscribers, least first
 * @param rates the yearly rates behind the dates
 * @param estimated whether later deadlines are only estimates: in a large network, or after
 *     simulation has settled a doubt
 */
public record Headroom(
    Assessment today,
    Optional<Limit> limit,
    Optional<Limit> dated,
    List<Deadline> deadlines,
    double horizon,
    List<Site> sites,
    Rates rates,
    boolean estimated) {
  /** Copies the lists. */
  public Headroom {
    deadlines = List.copyOf(deadlines);
    sites = List.copyOf(sites);
  }

  /**
   * The most traffic that the network surely takes.
   *
   * @param factor below 1 if a target is at risk today; 0 if it is with next to no traffic
   * @param years until then, if that can be said; 0 if it is today
   * @param first the group that fails first, as it stands just beyond the factor
   * @param link the position of the link that gives way; empty if the group's own line does
   * @param estimatedFactor where the factor rests on an interval, the same by the estimates;
   *     infinite if they never miss
   * @param verified whether a full analysis and its intervals stand behind the factor; otherwise it
   *     is an estimate
   */
  public record Limit(
      double factor,
      OptionalDouble years,
      GroupOutcome first,
      OptionalInt link,
      OptionalDouble estimatedFactor,
      boolean verified) {

    /** Whether a target is missed beyond the factor, rather than no longer certain. */
    public boolean isCertain() {
      return first.verdict() != Verdict.UNCERTAIN;
    }
  }

  /**
   * When a link needs its upgrade, if those before it got theirs.
   *
   * @param link its position
   * @param factor the growth of all traffic by then; 1 if it is due now
   * @param years until then, if there are yearly rates
   * @param classId the group that it would fail
   * @param verdict that group's then: missed, overloaded, or only not certain
   * @param now whether it is needed today, as {@code dimension} finds too
   */
  public record Deadline(
      int link,
      double factor,
      OptionalDouble years,
      String classId,
      Verdict verdict,
      boolean now) {}

  /**
   * The subscribers at a site, and how many more like them fit if no other site grows.
   *
   * @param name see {@link org.headroom.planning.SubscriberSite}
   * @param classes the positions of their groups, in both directions
   * @param subscribers how many people there are
   * @param more how many more surely fit
   * @param verified whether analyses confirmed it; otherwise it is an estimate
   */
  public record Site(
      String name, List<Integer> classes, long subscribers, long more, boolean verified) {
    /** Copies the list. */
    public Site {
      classes = List.copyOf(classes);
    }
  }

  /**
   * The yearly rates of growth, where 0.2 is 20 %.
   *
   * @param lowest of any group; empty if none has one, so that there are no dates
   * @param highest of any group
   * @param groupsWithout how many groups have none while others do, and were kept constant
   */
  public record Rates(OptionalDouble lowest, OptionalDouble highest, int groupsWithout) {}
}
