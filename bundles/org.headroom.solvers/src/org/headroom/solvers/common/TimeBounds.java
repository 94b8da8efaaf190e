package org.headroom.solvers.common;

import java.util.Arrays;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * Bounds on the time per bit τ of a flow with effective peak r, in a stable problem. With C and A
 * the capacity and the open traffic of each link on its path,
 *
 * <pre>max(1 / r, max 1 / (C − A))  ≤  τ  ≤  1 / r + Σ (A / C) / (C − A)</pre>
 *
 * A subscriber's line is one more link. She is idle with probability exp(−∫ τ ds), for own traffic
 * s from none up to hers, so integrating the bounds gives those on her total rate. Populations with
 * N users in all, who would load a link to ρ if flows took no time, multiply its term 1 / (C − A)
 * by at most 1 + q + … + q^N, where q = min(1, ρ C / (C − A)).
 *
 * @param open by link, A
 * @param inverseSpare 1 / (C − A)
 * @param users N
 * @param eagerTraffic ρ C
 */
public record TimeBounds(
    Problem problem,
    double[] capacities,
    double[] open,
    double[] inverseSpare,
    double[] users,
    double[] eagerTraffic) {
  /** Sums up what crosses each link. */
  public static TimeBounds of(Problem problem) {
    double[] capacities = problem.links().stream().mapToDouble(Link::capacity).toArray();
    double[] users = new double[capacities.length];
    double[] eagerTraffic = new double[capacities.length];
    for (TrafficClass traffic : problem.classes()) {
      if (!traffic.source().isOpen()) {
        int count = traffic.source().users().orElseThrow();
        double eager = count * SourceRates.eagerness(traffic.source());
        Route route = traffic.route();
        for (int hop = 0; hop < route.size(); hop++) {
          int link = route.link(hop);
          users[link] += count;
          eagerTraffic[link] += eager * route.share(hop) * problem.cost(traffic, link);
        }
      }
    }
    TimeBounds bounds =
        new TimeBounds(
            problem,
            capacities,
            problem.openDemand(),
            new double[users.length],
            users,
            eagerTraffic);
    Arrays.setAll(bounds.inverseSpare, link -> 1 / bounds.spare(link));
    return bounds;
  }

  /** The capacity of a link that open traffic leaves. */
  public double spare(int link) {
    return Math.max(capacities[link] - open[link], Math.ulp(capacities[link]));
  }

  /** The most that a link adds to a flow's time per bit, were it to carry more open traffic. */
  public double mostAdded(int link, double moreTraffic) {
    return added(link, moreTraffic, users[link], eagerTraffic[link]);
  }

  /** The least time that a class can take. */
  public BitTime shortest(TrafficClass traffic) {
    Route route = traffic.route();
    double peak = problem.effectivePeak(traffic);
    Source source = traffic.source();
    if (source.hasAccessLines()) {
      double own = SourceRates.lineTraffic(source);
      double line = source.peakRate() - own;
      double activity = Math.max(1 / peak, BitTime.activity(line, own));
      for (int hop = 0; hop < route.size(); hop++) {
        double share = route.share(hop);
        activity =
            Math.max(activity, share * BitTime.activity(spare(route.link(hop)), share * own));
      }
      double flow = RoutePaths.meanLargest(route, inverseSpare, Math.max(1 / peak, 1 / line));
      return BitTime.ofSubscriber(flow, own, activity);
    }
    double time = RoutePaths.meanLargest(route, inverseSpare, 1 / peak);
    if (!source.isOpen()) {
      // Any faster, and the population's own traffic would not fit.
      for (int hop = 0; hop < route.size(); hop++) {
        double cycle =
            source.users().orElseThrow() * route.share(hop) * inverseSpare[route.link(hop)];
        time = Math.max(time, cycle - 1 / SourceRates.eagerness(source));
      }
    }
    return BitTime.of(time);
  }

  /** The most time that a class can take. */
  public BitTime longest(TrafficClass traffic) {
    Route route = traffic.route();
    double peak = problem.effectivePeak(traffic);
    double time = RoutePaths.meanInversePeak(route, capacities, peak);
    Source source = traffic.source();
    if (source.hasAccessLines()) {
      return longest(source, route, peak, time);
    }
    for (int hop = 0; hop < route.size(); hop++) {
      int link = route.link(hop);
      double share = route.share(hop);
      // A population's flow meets everyone but its own user.
      double others = users[link] - (source.isOpen() ? 0 : 1);
      time +=
          share
              * added(link, 0, others, eagerTraffic[link] - share * SourceRates.eagerness(source));
    }
    return BitTime.of(time);
  }

  private BitTime longest(Source group, Route route, double peak, double unloaded) {
    double own = SourceRates.lineTraffic(group);
    double access = group.peakRate();
    double flow = unloaded;
    double activity = unloaded;
    if (access <= peak || !route.isSinglePath()) {
      flow += own / access / (access - own);
      activity += BitTime.activity(access - own, own) - 1 / access;
    }
    for (int hop = 0; hop < route.size(); hop++) {
      int link = route.link(hop);
      double share = route.share(hop);
      double added = mostAdded(link, 0);
      flow += share * added;
      activity +=
          share
              * (users[link] > 0
                  ? added
                  : BitTime.activity(spare(link), share * own) - 1 / capacities[link]);
    }
    return BitTime.ofSubscriber(flow, own, activity);
  }

  private double added(int link, double moreTraffic, double others, double theirTraffic) {
    double spare = spare(link) - moreTraffic;
    double byOpen = (open[link] + moreTraffic) / capacities[link] / spare;
    if (others == 0 || theirTraffic <= 0) {
      return byOpen;
    }
    double q = theirTraffic / spare;
    double queued = q >= 1 ? others : -q * Math.expm1(others * Math.log(q)) / (1 - q);
    return byOpen + queued / spare;
  }
}
