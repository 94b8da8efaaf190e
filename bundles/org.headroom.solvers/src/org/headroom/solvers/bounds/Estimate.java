package org.headroom.solvers.bounds;

import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.sharedlink.Penalty;

/**
 * Estimates a stable network from its pieces. A class takes the time of its access tree, solved
 * exactly, plus what each other link would add on its own, less the {@link Overlaps} between them.
 */
final class Estimate {
  /** A class's time per bit, and minus the logarithm of the chance to start at its peak. */
  record Outcome(BitTime time, double peak, double hazard) {}

  private final Loads loads;
  private final Overlaps overlaps;
  private final LinkPenalties links;
  private final PopulationBalance populations;
  private final AccessTrees trees;

  Estimate(Problem problem, Solver tree, Progress progress) {
    loads = new Loads(problem);
    overlaps = new Overlaps(loads);
    links = new LinkPenalties(loads);
    populations = new PopulationBalance(loads, overlaps, links, progress);
    trees = new AccessTrees(loads, tree, progress);
  }

  /** The hazard of a link that a share of the flows cross, of which a part counts. */
  static double hazard(Penalty penalty, double share, double part) {
    double hazard = part * penalty.hazard();
    return share >= 1 ? hazard : -Math.log1p(share * Math.expm1(-hazard));
  }

  boolean isSettled() {
    return populations.isSettled();
  }

  Outcome of(int c) {
    TrafficClass traffic = loads.problem().classes().get(c);
    Route route = traffic.route();
    double peak = loads.peak(c);
    Penalty added =
        traffic.source() instanceof Source.Population ? populations.of(c) : ofLinks(c, route);
    double unloaded = Paths.meanInversePeak(route, loads.capacities(), peak);
    double flow = unloaded + added.flowTime();
    double user = unloaded + added.userTime();
    double hazard = added.hazard() - Math.log(Paths.shareAsWideAs(route, loads.capacities(), peak));
    if (traffic.source() instanceof Source.Subscribers group) {
      double own = group.trafficEach();
      double line = route.isSinglePath() ? peak : group.accessRate();
      flow += own / line / (line - own);
      if (line > peak) {
        double activity = user + BitTime.activity(line - own, own) - 1 / line;
        user = BitTime.ofSubscriber(flow, own, activity).user();
      }
    }
    return new Outcome(new BitTime(flow, user), peak, hazard);
  }

  private Penalty ofLinks(int c, Route route) {
    Metrics inTree = trees.of(c);
    boolean hasTree = inTree.has(Metric.THROUGHPUT);
    Penalty start = hasTree ? ofTree(loads.source(c), inTree) : Penalty.NONE;
    double flow = start.flowTime();
    double user = start.userTime();
    double hazard = start.hazard();
    double leastFlow = 0;
    double leastUser = 0;
    Overlaps.Discounts all = overlaps.of(route, link -> true);
    Overlaps.Discounts withinTree = hasTree ? overlaps.of(route, trees::contains) : all;
    for (int hop = 0; hop < route.size(); hop++) {
      // The tree has counted its own links, but not how they overlap with the others.
      boolean counted = hasTree && trees.contains(route.link(hop));
      double timePart = (counted ? withinTree.time()[hop] : 1) - all.time()[hop];
      double hazardPart = (counted ? withinTree.hazard()[hop] : 1) - all.hazard()[hop];
      if (timePart != 0 || hazardPart != 0) {
        Penalty penalty = links.of(c, route.link(hop));
        flow += route.share(hop) * timePart * penalty.flowTime();
        user += route.share(hop) * timePart * penalty.userTime();
        hazard += hazard(penalty, route.share(hop), hazardPart);
        if (loads.hasPopulation(route.link(hop))) {
          // Populations can fill a wide link, whose cost no overlap then takes away.
          leastFlow = Math.max(leastFlow, route.share(hop) * penalty.flowTime());
          leastUser = Math.max(leastUser, route.share(hop) * penalty.userTime());
        }
      }
    }
    return new Penalty(Math.max(leastFlow, flow), Math.max(leastUser, user), hazard);
  }

  private static Penalty ofTree(Source source, Metrics metrics) {
    double peak = source.peakRate();
    double flow = 1 / metrics.get(Metric.THROUGHPUT);
    if (source instanceof Source.Subscribers group) {
      double user = 1 / metrics.get(Metric.USER_THROUGHPUT);
      double hazard = -Math.log1p(-metrics.get(Metric.USER_CONGESTION)) - Math.log(peak * user);
      return new Penalty(flow - 1 / (peak - group.trafficEach()), user - 1 / peak, hazard);
    }
    double hazard = -Math.log1p(-metrics.get(Metric.ARRIVAL_CONGESTION));
    return new Penalty(flow - 1 / peak, flow - 1 / peak, hazard);
  }
}
