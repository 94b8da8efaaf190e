package org.headroom.solvers.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.tree.RootDelays;

/**
 * The least that a route costs its flows and subscribers: what they cost each other on the link
 * with the least room, if all other open traffic were a constant rate and populations were absent.
 * This is checked against exact values, not proved.
 */
final class LeastDelays {
  /** Beside more room than this, a route's own traffic hardly delays it. */
  private static final double LEAST_LOAD = 0.05;

  /** Where few flows fill a link, bursts can cost a little less than a constant rate does. */
  private static final double CERTAIN_PART = 0.8;

  private LeastDelays() {}

  static LinkDelay[] of(
      LinkLoads loads,
      List<RouteGroup> groups,
      TimeBounds bounds,
      Function<Problem, Optional<RootDelays>> solver) {
    LinkDelay[] least = new LinkDelay[loads.problem().classes().size()];
    Arrays.fill(least, LinkDelay.NONE);
    for (RouteGroup group : groups) {
      double spare = Double.POSITIVE_INFINITY;
      for (int hop = 0; hop < group.route.size(); hop++) {
        int link = group.route.link(hop);
        if (PathMeans.isCommon(group.route, hop) && !loads.isQuiet(link)) {
          spare = Math.min(spare, bounds.spare(link));
        }
      }
      if (group.traffic() > LEAST_LOAD * (1 - LinkLoads.ROUNDING) * spare) {
        add(loads, group, spare, solver, least);
      }
    }
    return least;
  }

  private static void add(
      LinkLoads loads,
      RouteGroup group,
      double spare,
      Function<Problem, Optional<RootDelays>> solver,
      LinkDelay[] least) {
    // Where some paths are narrower than its peak, a class comes smoother than the link would see.
    double narrowest =
        IntStream.range(0, group.route.size())
            .mapToDouble(hop -> loads.capacities[group.route.link(hop)])
            .min()
            .orElseThrow();
    int[] members =
        IntStream.range(0, group.size())
            .map(group::trafficClass)
            .filter(c -> loads.source(c).isOpen() && loads.source(c).peakRate() <= narrowest)
            .filter(
                c ->
                    loads.source(c).hasAccessLines()
                        == loads.problem().classes().get(c).source().hasAccessLines())
            .toArray();
    MergedSources merged = new MergedSources(members.length, spare);
    int[] positions = new int[members.length];
    double room = spare;
    for (int k = 0; k < members.length; k++) {
      Source source = loads.source(members[k]);
      positions[k] = merged.add(0, source, 1, source.peakRate());
      room += source.offeredTraffic();
    }
    List<TrafficClass> classes =
        IntStream.range(0, merged.size())
            .mapToObj(position -> TrafficClass.of("", merged.get(position), Route.of(0)))
            .toList();
    RootDelays solved =
        solver.apply(new Problem(List.of(new Link("", room)), classes)).orElse(null);
    for (int k = 0; solved != null && k < members.length; k++) {
      least[members[k]] = solved.byClass().get(positions[k]).times(CERTAIN_PART);
    }
  }
}
