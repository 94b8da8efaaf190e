package org.headroom.planning.support;

import java.util.OptionalInt;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/**
 * The mean and variance of the capacity that is demanded of each link in one hour, without reserved
 * traffic. On a sector a bit counts by its airtime. It steers searches; no verdict rests on it.
 */
public final class LinkDemand {
  private final double[] mean;
  private final double[] variance;

  private LinkDemand(int links) {
    mean = new double[links];
    variance = new double[links];
  }

  /** The demand in an hour; without one, with every group in its own busiest. */
  public static LinkDemand of(Problem problem, Result result, OptionalInt hour) {
    LinkDemand demand = new LinkDemand(problem.links().size());
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      double carried = carried(traffic, result.classes().get(c), hour);
      double peak = problem.effectivePeak(traffic);
      double idle =
          traffic.source().hasAccessLines()
              ? Math.max(0, 1 - carried / traffic.source().users().orElse(1) / peak)
              : 1;
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        double cost = problem.cost(traffic, route.link(hop));
        double taken = carried * route.share(hop) * cost;
        demand.mean[route.link(hop)] += taken;
        demand.variance[route.link(hop)] += taken * peak * cost * idle;
      }
    }
    return demand;
  }

  /** In bit/s. */
  public double mean(int link) {
    return mean[link];
  }

  /** In (bit/s)². */
  public double variance(int link) {
    return variance[link];
  }

  /** The share of its stated traffic that a group has in an hour, or else at most. */
  public static double share(TrafficClass traffic, OptionalInt hour) {
    Profile profile = traffic.traits().profile();
    return profile.isFlat()
        ? 1
        : hour.isPresent() ? profile.at(hour.getAsInt()) : profile.highest();
  }

  /** The bit/s that a group carries in an hour, or else at most. */
  public static double carried(TrafficClass traffic, ClassResult result, OptionalInt hour) {
    double share = share(traffic, hour);
    double offered = share * traffic.source().offeredTraffic();
    if (traffic.source().isOpen() || !result.metrics().has(Metric.TRAFFIC)) {
      return offered;
    }
    // A population's traffic is known only for the hour of its result.
    double known = share(traffic, result.hour());
    return known > 0 ? result.metrics().get(Metric.TRAFFIC) * share / known : offered;
  }
}
