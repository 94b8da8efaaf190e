package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.tree.RootDelays;

/**
 * Adds up what each link costs each class, given the tighter links of its {@link FeederTree}. On a
 * tree that sum is exact. In a mesh a feeder also carries traffic that the root never sees. Leaving
 * that out gives the most delay, and taking part of it off the feeder's capacity the estimate.
 */
final class MeshDelays {
  /** By class. */
  final LinkDelay[] estimate;

  final LinkDelay[] most;

  private final LinkLoads loads;
  private final TimeBounds bounds;
  private final Function<Problem, Optional<RootDelays>> solver;
  private boolean settled;

  private MeshDelays(
      LinkLoads loads, TimeBounds bounds, Function<Problem, Optional<RootDelays>> solver) {
    this.loads = loads;
    this.bounds = bounds;
    this.solver = solver;
    estimate = new LinkDelay[loads.problem().classes().size()];
    Arrays.fill(estimate, LinkDelay.NONE);
    most = estimate.clone();
  }

  static MeshDelays of(
      LinkLoads loads,
      List<RouteGroup> groups,
      TimeBounds bounds,
      Function<Problem, Optional<RootDelays>> solver,
      Progress progress) {
    MeshDelays delays = new MeshDelays(loads, bounds, solver);
    LinkCrossings crossings = LinkCrossings.of(loads, groups, progress);
    List<PopulatedLink> populated = new ArrayList<>();
    for (int link = 0; link < loads.capacities.length; link++) {
      progress.checkCancelled();
      progress.report((double) link / loads.capacities.length);
      if (!crossings.at(link).isEmpty()) {
        delays.add(LinkNeighbours.of(crossings, link), populated);
      }
    }
    delays.settled = PopulatedLink.settle(populated, delays.estimate, progress);
    return delays;
  }

  /** Whether the populations' traffic and speeds came to agree. */
  boolean isSettled() {
    return settled;
  }

  private void add(LinkNeighbours link, List<PopulatedLink> populated) {
    if (link.isImplied()) {
      return;
    }
    FeederDelays delays = new FeederDelays(link, solver);
    if (loads.hasPopulation(link.root)) {
      // Its estimate has to wait for the other links of its populations.
      PopulatedLink waiting =
          PopulatedLink.of(
              link, delays.alone().orElse(Map.of()), delays.estimate().orElse(Map.of()));
      add(waiting.most().orElseGet(() -> byLoadAlone(link)), most);
      populated.add(waiting);
    } else {
      add(delays.most().orElseGet(() -> byLoadAlone(link)), most);
      add(delays.estimate().orElseGet(() -> byLoadAlone(link)), estimate);
    }
  }

  private static void add(Map<Integer, LinkDelay> delays, LinkDelay[] sums) {
    delays.forEach((c, delay) -> sums[c] = sums[c].plus(delay));
  }

  /** The delays of {@link TimeBounds}, for a link that cannot be solved well enough. */
  private Map<Integer, LinkDelay> byLoadAlone(LinkNeighbours link) {
    double time = bounds.mostAdded(link.root, 0);
    LinkDelay delay = new LinkDelay(time, time, Math.log1p(time * loads.capacities[link.root]));
    Map<Integer, LinkDelay> delays = new HashMap<>();
    link.shares().forEach((c, share) -> delays.put(c, delay.ofShare(share)));
    return delays;
  }
}
