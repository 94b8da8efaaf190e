package org.headroom.solvers.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.ClassesByRoute;
import org.headroom.solvers.common.TimeBounds;

/** What the classes of a stable problem ask of each link, and which links are the tighter. */
final class LinkLoads {
  /** Sums that differ by less count as equal, so that the order of their terms decides nothing. */
  static final double ROUNDING = 1e-9;

  /** The share of what open traffic leaves of a link that the stand-ins of populations may take. */
  private static final double STAND_IN_LOAD = 0.98;

  final Problem problem;
  final TimeBounds bounds;
  final double[] capacities;
  private final Source[] sources;
  private final Source[] standIns;
  private final double[] means;
  private final double[] variances;
  private final boolean[] populated;
  private final boolean[] quiet;
  private final int[] ranks;

  private LinkLoads(TimeBounds bounds) {
    this.bounds = bounds;
    problem = bounds.problem();
    capacities = bounds.capacities();
    sources = new Source[problem.classes().size()];
    standIns = new Source[sources.length];
    means = problem.openTraffic();
    variances = new double[capacities.length];
    populated = new boolean[capacities.length];
    quiet = new boolean[capacities.length];
    ranks = new int[capacities.length];
  }

  static LinkLoads of(Problem problem) {
    LinkLoads loads = new LinkLoads(TimeBounds.of(problem));
    Arrays.setAll(loads.sources, c -> loads.atEffectivePeak(problem.classes().get(c)));
    loads.makeStandIns(loads.findQuietLinks());
    loads.rank();
    return loads;
  }

  List<RouteGroup> groups() {
    return Stream.of(ClassesByRoute.of(problem.classes()).members())
        .map(classes -> RouteGroup.of(classes, this))
        .toList();
  }

  Route route(int c) {
    return problem.classes().get(c).route();
  }

  /**
   * A class's source, at its effective peak. A subscriber whose flows together can outrun one of
   * her paths is no longer limited as one, and counts as flows.
   */
  Source source(int c) {
    return sources[c];
  }

  /** Whether a class is of such subscribers. */
  boolean outrunsAPath(int c) {
    return problem.classes().get(c).source().hasAccessLines() && !sources[c].hasAccessLines();
  }

  /** A class's source, or for a population subscribers with as much of its traffic as fits. */
  Source standIn(int c) {
    return standIns[c];
  }

  /** The traffic of the stand-ins on a link. */
  double mean(int link) {
    return means[link];
  }

  /** At least the variance of the demand on a link, were no flow slowed. */
  double variance(int link) {
    return variances[link];
  }

  boolean hasPopulation(int link) {
    return populated[link];
  }

  /** Whether a link is so seldom full that no estimate need look at it. */
  boolean isQuiet(int link) {
    return quiet[link];
  }

  /** Lower for a link with less capacity, or with as much and more traffic; equal if neither. */
  int rank(int link) {
    return ranks[link];
  }

  private Source atEffectivePeak(TrafficClass traffic) {
    Source source = traffic.source();
    Route route = traffic.route();
    double peak = problem.effectivePeak(traffic);
    if (source.hasAccessLines()
        && !route.isSinglePath()
        && route.links().anyMatch(link -> capacities[link] < source.peakRate())) {
      return new Source.Flows(source.offeredTraffic(), peak);
    }
    return peak < source.peakRate() ? source.withPeakRate(peak) : source;
  }

  /** Returns what the populations ask of each link. */
  private double[] findQuietLinks() {
    double[] asked = new double[means.length];

    double[] highestPeaks = new double[means.length];
    for (int c = 0; c < sources.length; c++) {
      Route route = route(c);
      double offer = sources[c].offeredTraffic();
      double peak = sources[c].peakRate();
      boolean open = sources[c].isOpen();
      for (int hop = 0; hop < route.size(); hop++) {
        int link = route.link(hop);
        asked[link] += open ? 0 : offer * route.share(hop);
        populated[link] |= !open;
        variances[link] += offer * route.share(hop) * peak;
        highestPeaks[link] = Math.max(highestPeaks[link], peak);
      }
    }
    for (int link = 0; link < quiet.length; link++) {
      // Bernstein's inequality puts the chance of a full link below 1e-13.
      double margin = 8 * Math.sqrt(variances[link]) + 22 * highestPeaks[link];
      double mean = means[link] + asked[link];
      quiet[link] = mean == 0 || capacities[link] - mean > margin;
    }
    return asked;
  }

  private void makeStandIns(double[] asked) {
    double[] fitting = new double[asked.length];
    Arrays.setAll(fitting, link -> STAND_IN_LOAD * (capacities[link] - means[link]) / asked[link]);
    for (int c = 0; c < sources.length; c++) {
      Source source = sources[c];
      standIns[c] = source;
      if (!source.isOpen()) {
        Route route = route(c);
        int users = source.users().orElseThrow();
        double ownRoom = STAND_IN_LOAD * users * source.peakRate() / source.offeredTraffic();
        double scale =
            route
                .links()
                .mapToDouble(link -> fitting[link])
                .reduce(Math.min(1, ownRoom), Math::min);
        double traffic = scale * source.offeredTraffic();
        standIns[c] = new Source.Subscribers(users, source.peakRate(), traffic / users);
        for (int hop = 0; hop < route.size(); hop++) {
          means[route.link(hop)] += traffic * route.share(hop);
        }
      }
    }
  }

  private void rank() {
    Comparator<Integer> tighter =
        Comparator.<Integer>comparingDouble(link -> capacities[link])
            .thenComparingDouble(link -> -means[link]);
    int[] order =
        IntStream.range(0, ranks.length).boxed().sorted(tighter).mapToInt(link -> link).toArray();
    for (int k = 1; k < order.length; k++) {
      int link = order[k];
      int last = order[k - 1];
      boolean equal =
          capacities[link] <= capacities[last] && means[link] >= means[last] * (1 - ROUNDING);
      ranks[link] = ranks[last] + (equal ? 0 : 1);
    }
  }
}
