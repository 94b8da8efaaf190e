package org.headroom.solvers.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RoutePaths;
import org.headroom.solvers.common.TimeBounds;
import org.headroom.solvers.tree.RootDelays;

/**
 * The least that a route costs its flows and subscribers: what they cost each other on the link
 * with the least room, if populations were absent and other traffic a constant rate, or absent too
 * where it is of few flows. This is checked against exact values, not proved.
 */
record LeastDelays(
    LinkLoads loads, Function<Problem, Optional<RootDelays>> solver, LinkDelay[] least) {
  /** Beside more room than this, a route's own traffic hardly delays it. */
  private static final double LEAST_LOAD = 0.05;

  /** With fewer flows on average, other traffic is too often absent to count as a constant. */
  private static final double STEADY_FLOWS = 2;

  // The part of the delay that counts. Bursts can cost a little less than a constant rate does, and
  // a coarse grid or merged users blur it.
  private static final double PART_IF_ROUGH = 0.8;
  private static final double PART_IF_EXACT = 0.98;

  /** The delays by class. */
  static LinkDelay[] of(
      LinkLoads loads, List<RouteGroup> groups, Function<Problem, Optional<RootDelays>> solver) {

    LeastDelays delays = new LeastDelays(loads, solver, LinkDelay.none(loads.problem));
    groups.forEach(delays::add);
    return delays.least;
  }

  private void add(RouteGroup group) {
    Route route = group.route;
    TimeBounds bounds = loads.bounds;
    double spare = Double.POSITIVE_INFINITY;
    double narrowest = Double.POSITIVE_INFINITY;
    for (int hop = 0; hop < route.size(); hop++) {
      narrowest = Math.min(narrowest, loads.capacities[route.link(hop)]);
      spare = counts(route, hop) ? Math.min(spare, bounds.spare(route.link(hop))) : spare;
    }
    if (group.traffic <= LEAST_LOAD * (1 - LinkLoads.ROUNDING) * spare) {
      return;
    }
    int[] members = members(group, narrowest);
    for (int hop = 0; hop < route.size(); hop++) {
      if (counts(route, hop) && bounds.spare(route.link(hop)) <= spare * (1 + LinkLoads.ROUNDING)) {
        add(members, route.link(hop));
      }
    }
  }

  private boolean counts(Route route, int hop) {
    return RoutePaths.isCommon(route, hop) && !loads.isQuiet(route.link(hop));
  }

  /** Where some paths are narrower than its peak, a class comes smoother than a link would see. */
  private int[] members(RouteGroup group, double narrowest) {
    return Arrays.stream(group.classes)
        .filter(
            c ->
                loads.source(c).isOpen()
                    && loads.source(c).peakRate() <= narrowest
                    && !loads.outrunsAPath(c))
        .toArray();
  }

  private void add(int[] members, int link) {
    double spare = loads.bounds.spare(link);
    MergedSources merged = new MergedSources(members.length, spare);
    double capacity = loads.capacities[link];
    double others = capacity - spare;
    double variance = loads.variance(link);
    for (int c : members) {
      Source source = loads.source(c);
      merged.add(0, source, 1, source.peakRate());
      others -= source.offeredTraffic();
      variance -= source.offeredTraffic() * source.peakRate();
    }
    double otherFlows =
        others > LinkLoads.ROUNDING * capacity
            ? others * others / Math.max(variance, Double.MIN_NORMAL)
            : 0;
    boolean steady = otherFlows > STEADY_FLOWS * (1 - LinkLoads.ROUNDING);

    Link room = new Link("", steady ? capacity - others : capacity);
    RootDelays solved = solver.apply(merged.on(List.of(room), place -> Route.of(0))).orElse(null);
    for (int k = 0; solved != null && k < members.length; k++) {
      boolean exact = solved.exact() && merged.isExact();
      double part =
          steady ? PART_IF_ROUGH * (1 - 1 / otherFlows) : exact ? PART_IF_EXACT : PART_IF_ROUGH;
      LinkDelay delay = solved.byClass().get(merged.position(k));
      least[members[k]] = least[members[k]].max(delay.times(part));
    }
  }
}
