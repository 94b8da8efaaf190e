package org.headroom.planning.growth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;

/**
 * How much a network can grow. Factors multiply every class's demand, and lie on the safe side.
 *
 * @param today the network as it is
 * @param limit where the first target is missed; empty if growth never breaks anything
 * @param deadlines the links that give way before the horizon, soonest first
 * @param horizon the factor up to which deadlines were sought
 * @param sites the room for subscribers, least first
 */
public record Headroom(
    Assessment today,
    Optional<Limit> limit,
    List<Deadline> deadlines,
    double horizon,
    List<Site> sites) {
  /** Copies the lists. */
  public Headroom {
    deadlines = List.copyOf(deadlines);
    sites = List.copyOf(sites);
  }

  /**
   * The most traffic that the network takes.
   *
   * @param factor below 1 if a target is missed today; 0 if it is missed with next to no traffic
   * @param first the class that fails first, as it stands just beyond the factor
   * @param link the position of the link that gives way; empty if the class's own line does
   */
  public record Limit(double factor, Standing first, OptionalInt link) {}

  /**
   * When a link needs its upgrade, if those before it got theirs.
   *
   * @param link its position
   * @param factor the growth that it takes; 1 if it is due now
   * @param classId the class that it would fail
   */
  public record Deadline(int link, double factor, String classId) {}

  /**
   * The subscribers who share a route, and how many more like them fit if no other site grows.
   *
   * @param name the label of their node, or else their class, or else the link that is most their
   *     own
   * @param classes the positions of their classes
   * @param subscribers how many there are
   * @param more how many more fit
   * @param verified whether analyses confirmed it; otherwise it is an estimate
   */
  public record Site(
      String name, List<Integer> classes, long subscribers, long more, boolean verified) {
    /** Copies the list. */
    public Site {
      classes = List.copyOf(classes);
    }
  }

  /** The years until traffic reaches a factor, at a yearly growth such as 0.3; 0 if it has. */
  public static double years(double factor, double yearlyGrowth) {
    return factor <= 1 ? 0 : Math.log(factor) / Math.log1p(yearlyGrowth);
  }
}
