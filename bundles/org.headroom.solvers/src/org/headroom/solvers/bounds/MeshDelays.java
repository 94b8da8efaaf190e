package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
  /** With more crossings of links by paths, finding feeders would take over about 20 s. */
  private static final long MOST_CROSSINGS = 2_000_000;

  private static final long WORTH_A_THREAD = 10_000;
  private static final int LINKS_AT_ONCE = 32;

  private static final String TOO_LARGE =
      "The routes are so many and so long that each link was solved alone, so"
          + " the estimates are lower than usual. The intervals of speeds still hold.";
  private static final String UNSETTLED =
      "The estimate for populations did not settle, so it is rougher than usual. The intervals"
          + " of speeds still hold.";

  /** One link's delays by class. With populations, its estimate waits for their other links. */
  private record SolvedLink(
      Map<Integer, LinkDelay> most,
      Map<Integer, LinkDelay> estimate,
      Optional<PopulatedLink> waiting) {}

  /** By class. */
  final LinkDelay[] estimate;

  final LinkDelay[] most;

  final List<String> warnings = new ArrayList<>();

  private final LinkLoads loads;

  private final Function<Problem, Optional<RootDelays>> solver;

  private MeshDelays(LinkLoads loads, Function<Problem, Optional<RootDelays>> solver) {
    this.loads = loads;

    this.solver = solver;
    estimate = LinkDelay.none(loads.problem);
    most = estimate.clone();
  }

  static MeshDelays of(
      LinkCrossings crossings, Function<Problem, Optional<RootDelays>> solver, Progress progress) {

    LinkLoads loads = crossings.loads;
    MeshDelays delays = new MeshDelays(loads, solver);
    List<PopulatedLink> populated = new ArrayList<>();
    int links = loads.capacities.length;
    long size = IntStream.range(0, links).mapToLong(link -> crossings.at(link).size()).sum();
    boolean tooLarge = size > MOST_CROSSINGS;
    IntFunction<LinkNeighbours> neighbours =
        link ->
            tooLarge ? LinkNeighbours.none(crossings, link) : LinkNeighbours.of(crossings, link);
    for (int first = 0; first < links; first += LINKS_AT_ONCE) {
      progress.report((double) first / links);
      IntStream batch = IntStream.range(first, Math.min(links, first + LINKS_AT_ONCE));
      // They are added in order, so that the number of cores changes no digit.
      List<SolvedLink> solved =
          (size > WORTH_A_THREAD ? batch.parallel() : batch)
              .filter(link -> !crossings.at(link).isEmpty())
              .mapToObj(neighbours)
              .filter(link -> !link.isImplied())
              .map(link -> delays.solve(link, progress))
              .toList();
      for (SolvedLink link : solved) {
        add(link.most, delays.most);
        add(link.estimate, delays.estimate);
        link.waiting.ifPresent(populated::add);
      }
    }
    if (tooLarge) {
      delays.warnings.add(TOO_LARGE);
    }
    if (!PopulatedLink.settle(populated, delays.estimate, progress)) {
      delays.warnings.add(UNSETTLED);
    }
    return delays;
  }

  private SolvedLink solve(LinkNeighbours link, Progress progress) {
    progress.checkCancelled();
    FeederDelays delays = new FeederDelays(link, loads, solver);
    if (loads.hasPopulation(link.root)) {
      PopulatedLink waiting =
          PopulatedLink.of(
              link, delays.alone().orElse(Map.of()), delays.estimate().orElse(Map.of()));
      return new SolvedLink(
          waiting.most().orElseGet(() -> byLoadAlone(link)), Map.of(), Optional.of(waiting));
    }
    return delays
        .both()
        .map(both -> new SolvedLink(both.most(), both.estimate(), Optional.empty()))
        .orElseGet(() -> new SolvedLink(byLoadAlone(link), byLoadAlone(link), Optional.empty()));
  }

  private static void add(Map<Integer, LinkDelay> delays, LinkDelay[] sums) {
    delays.forEach((c, delay) -> sums[c] = sums[c].plus(delay));
  }

  /** The delays of {@code TimeBounds}, for a link that cannot be solved well enough. */
  private Map<Integer, LinkDelay> byLoadAlone(LinkNeighbours link) {
    double time = loads.bounds.mostAdded(link.root, 0);
    LinkDelay delay = new LinkDelay(time, time, Math.log1p(time * loads.capacities[link.root]));
    Map<Integer, LinkDelay> delays = new HashMap<>();
    link.shares().forEach((c, share) -> delays.put(c, delay.ofShare(share)));
    return delays;
  }
}
