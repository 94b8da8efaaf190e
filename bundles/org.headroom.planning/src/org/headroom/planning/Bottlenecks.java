package org.headroom.planning;

import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * The link that holds a class back most, cheaply enough for a million classes. Links are ranked by
 * the delay that they add, P(no room for its peak) / (C − A), with a normal law for the demand.
 * {@link LinkCosts} gives the exact figures for one class.
 */
public final class Bottlenecks {
  private final Problem problem;
  private final Result result;
  private final double[] variances;

  /** Prepares for any class of this result. */
  public Bottlenecks(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    variances = new double[problem.links().size()];
    for (TrafficClass traffic : problem.classes()) {
      double peak = problem.effectivePeak(traffic);
      Source source = traffic.source();
      double variance = source.offeredTraffic() * peak;
      if (source instanceof Source.Subscribers group) {
        variance *= Math.max(0, 1 - group.trafficEach() / peak);
      }
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        variances[route.link(hop)] += variance * route.share(hop);
      }
    }
  }

  /** Whether a class is unstable through its own access lines, whatever the links. */
  public static boolean fillsOwnLine(TrafficClass traffic) {
    return traffic.source() instanceof Source.Subscribers group
        && group.trafficEach() >= group.accessRate();
  }

  /** The position of the link to blame: the most overloaded if any is. */
  public int of(TrafficClass traffic) {
    Route route = traffic.route();
    int worst = 0;
    for (int hop = 1; hop < route.size(); hop++) {
      if (score(traffic, hop) > score(traffic, worst)) {
        worst = hop;
      }
    }
    return route.link(worst);
  }

  /** The logarithm of the delay per bit, or a large positive number for an overloaded link. */
  private double score(TrafficClass traffic, int hop) {
    int index = traffic.route().link(hop);
    LinkResult link = result.links().get(index);
    if (link.overloaded()) {
      return 1e6 + link.load();
    }
    // Offered traffic can exceed the capacity where an overloaded link holds some of it back.
    double slack = Math.max(link.capacity() - link.traffic(), 1e-6 * link.capacity());
    double room = Math.max(0, slack - problem.effectivePeak(traffic));
    double rarity = room * room / (2 * variances[index] + Double.MIN_NORMAL);
    return Math.log(traffic.route().share(hop) / slack) - rarity;
  }
}
