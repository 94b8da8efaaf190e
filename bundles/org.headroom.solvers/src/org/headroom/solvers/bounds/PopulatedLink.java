package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.headroom.core.Progress;
import org.headroom.core.Source;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RoutePaths;
import org.headroom.solvers.common.SourceRates;
import org.headroom.solvers.sharedlink.SharedLink;

/**
 * A link that populations cross. To it, the time that a user loses at other links looks like more
 * thinking, so all such links are solved again until those times stop changing. Of its delay, as
 * much counts as its feeders leave when open traffic stands in for the populations.
 */
record PopulatedLink(LinkLoads loads, int link, List<ClassOnLink> visits) {
  private static final int MOST_ROUNDS = 200;
  private static final double SETTLED = 2e-4;

  /** All links move at once, so that their order cannot matter, and only so far, to converge. */
  private static final double STEP = 0.6;

  private static final double PEAKS_PER_E = 4;
  private static final double MARGIN = 0.01;

  /** Of a time per bit, ten times what the few nodes of a rough solution have been seen to lose. */
  private static final double QUADRATURE_ERROR = 2e-5;

  /** One class on the link. */
  static final class ClassOnLink {
    private final int trafficClass;
    private final double share;

    // The parts of the link's time and hazard that its feeders leave.
    private final double timePart;
    private final double hazardPart;

    private double elsewhere;
    private LinkDelay delay = LinkDelay.NONE;

    ClassOnLink(int trafficClass, double share, LinkDelay alone, LinkDelay fed) {
      this.trafficClass = trafficClass;
      this.share = share;
      timePart = fed.flowTime() < alone.flowTime() ? fed.flowTime() / alone.flowTime() : 1;
      hazardPart = fed.hazard() < alone.hazard() ? fed.hazard() / alone.hazard() : 1;
    }
  }

  /** Takes what the link costs each class's stand-in alone, and beyond its feeders. */
  static PopulatedLink of(
      LinkNeighbours link, Map<Integer, LinkDelay> alone, Map<Integer, LinkDelay> fed) {
    List<ClassOnLink> visits = new ArrayList<>();
    for (Map.Entry<Integer, Double> share : link.shares().entrySet()) {
      int c = share.getKey();
      LinkDelay whole = alone.getOrDefault(c, LinkDelay.NONE);
      visits.add(new ClassOnLink(c, share.getValue(), whole, fed.getOrDefault(c, whole)));
    }
    return new PopulatedLink(link.loads, link.root, visits);
  }

  /** Adds the links' delays to those of the other links; returns whether they settled. */
  static boolean settle(List<PopulatedLink> links, LinkDelay[] sums, Progress progress) {
    boolean moved = true;
    for (int round = 0; round < MOST_ROUNDS && moved; round++) {
      Map<Integer, LinkDelay> totals = totals(links, sums);
      moved = false;
      for (PopulatedLink link : links) {
        progress.checkCancelled();
        moved |= link.update(totals);
      }
    }
    totals(links, sums).forEach((c, total) -> sums[c] = total);
    return !moved;
  }

  /** Populations can fill a wide link, so a class keeps most of its slowest link's time. */
  private static Map<Integer, LinkDelay> totals(List<PopulatedLink> links, LinkDelay[] others) {
    Map<Integer, LinkDelay> sums = new HashMap<>();
    Map<Integer, LinkDelay> slowest = new HashMap<>();
    for (PopulatedLink link : links) {
      for (ClassOnLink visit : link.visits) {
        LinkDelay own = visit.delay.ofShare(visit.share);
        LinkDelay counted =
            new LinkDelay(
                visit.timePart * own.flowTime(),
                visit.timePart * own.userTime(),
                visit.hazardPart * own.hazard());
        sums.merge(visit.trafficClass, counted, LinkDelay::plus);
        slowest.merge(
            visit.trafficClass,
            new LinkDelay(own.flowTime(), own.userTime(), 0).times(Math.sqrt(visit.timePart)),
            LinkDelay::max);
      }
    }
    sums.replaceAll((c, sum) -> sum.plus(others[c]).max(slowest.get(c)));
    return sums;
  }

  /**
   * Solves the link as if no other slowed its populations, and gives those delays by class, unless
   * that solution is too rough for a bound. To be called first.
   */
  Optional<Map<Integer, LinkDelay>> most() {
    if (!solve()) {
      return Optional.empty();
    }
    Map<Integer, LinkDelay> delays = new HashMap<>();
    for (ClassOnLink visit : visits) {
      double slip = QUADRATURE_ERROR / loads.source(visit.trafficClass).peakRate();
      LinkDelay most = visit.delay.times(1 + MARGIN).plus(new LinkDelay(slip, slip, 0));
      delays.put(visit.trafficClass, most.ofShare(visit.share));
    }
    return Optional.of(delays);
  }

  /** Solves the link again if its populations' times elsewhere have moved, and says if they had. */
  private boolean update(Map<Integer, LinkDelay> totals) {
    ToDoubleFunction<ClassOnLink> change =
        visit ->
            totals.get(visit.trafficClass).flowTime() / visit.share
                - visit.delay.flowTime()
                - visit.elsewhere;
    List<ClassOnLink> populations =
        visits.stream().filter(v -> !loads.source(v.trafficClass).isOpen()).toList();
    if (populations.stream()
        .allMatch(v -> Math.abs(change.applyAsDouble(v)) < SETTLED * cycle(v))) {
      return false;
    }
    populations.forEach(visit -> visit.elsewhere += STEP * change.applyAsDouble(visit));
    solve();
    return true;
  }

  /** The time per bit between a user's visits to the link, but for what the link adds. */
  private double cycle(ClassOnLink visit) {
    int c = visit.trafficClass;
    Source users = loads.source(c);
    double unloaded =
        RoutePaths.meanInversePeak(loads.route(c), loads.capacities, users.peakRate());
    return (1 / SourceRates.eagerness(users) + unloaded) / visit.share + visit.elsewhere;
  }

  /** Returns whether nothing had to be merged or rounded. */
  private boolean solve() {
    double capacity = loads.capacities[link];
    MergedSources merged = new MergedSources(visits.size(), capacity);
    DoubleStream peaks = visits.stream().mapToDouble(v -> loads.source(v.trafficClass).peakRate());
    boolean fewPeaks = peaks.distinct().count() <= MergedSources.FEW / 2;
    for (ClassOnLink visit : visits) {
      Source source = loads.source(visit.trafficClass);
      double own = source.peakRate();
      double near = Math.exp(Math.ceil(PEAKS_PER_E * Math.log(own)) / PEAKS_PER_E);
      double peak = Math.min(capacity, fewPeaks ? own : near);
      if (source.isOpen()) {
        merged.add(0, source, visit.share, peak);
      } else {
        double thinks = Math.max(cycle(visit) - 1 / peak, 1e-12 / peak);
        Source seen = new Source.Population(source.users().orElseThrow(), 1, thinks, peak);
        merged.add(0, seen, 1, peak);
      }
    }
    List<Source> sources = merged.sources();
    SharedLink solved = SharedLink.rough(capacity, sources);
    for (int v = 0; v < visits.size(); v++) {
      visits.get(v).delay = solved.delay(merged.position(v));
    }
    return fewPeaks && merged.isExact() && SharedLink.fitsRoughGrid(capacity, sources);
  }
}
