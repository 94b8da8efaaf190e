package org.headroom.solvers.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * The sources of one link, merged so that it is quick to solve. Flows with one peak merge without
 * loss, and so do equal users. Where there are many, nearly equal users are merged too.
 */
final class MergedSources {
  /** Up to so many classes, only equal users are merged. */
  static final int FEW = 32;

  private static final double BANDS_PER_E = 4;
  private static final double LEAST_ODDS = 1.0 / 64;
  private static final double LEAST_POPULATION_ODDS = 1e-12;

  /** The traffic of merged subscribers differs by at most this share of the spare capacity. */
  private static final double TRAFFIC_BAND = 0.002;

  private record SourceKind(
      int place, double peak, boolean open, double oddsBand, double trafficBand) {}

  private static final class Sum {
    private final int position;
    private double users;
    private double traffic;

    Sum(int position) {
      this.position = position;
    }
  }

  private final boolean lossless;
  private final double spare;
  private final Map<SourceKind, Sum> sums = new LinkedHashMap<>();
  private final int[] positions;
  private int added;
  private boolean exact = true;

  /** For a link with so many classes, whose traffic leaves this much of its capacity. */
  MergedSources(int classes, double spare) {
    lossless = classes <= FEW;
    this.spare = spare;
    positions = new int[classes];
  }

  /** Adds a share of a source's traffic at this peak. Sources at different places stay apart. */
  void add(int place, Source source, double share, double peak) {
    int users = source.users().orElse(0);
    double traffic = share * source.offeredTraffic();
    SourceKind kind = new SourceKind(place, peak, true, Double.NaN, 0);
    if (users > 0) {
      double each = traffic / users;
      double odds = each / Math.max(peak - each, Math.ulp(peak));
      double least = source.isOpen() ? LEAST_ODDS : LEAST_POPULATION_ODDS;
      double oddsBand = lossless ? 0 : Math.rint(BANDS_PER_E * Math.log(Math.max(least, odds)));
      double trafficBand = source.isOpen() ? Math.rint(each / (TRAFFIC_BAND * spare) + 0.0123) : 0;
      kind = new SourceKind(place, peak, source.isOpen(), oddsBand, lossless ? each : trafficBand);
      exact &= lossless;
    }
    Sum sum = sums.computeIfAbsent(kind, unseen -> new Sum(sums.size()));
    sum.users += users;
    sum.traffic += traffic;
    positions[added++] = sum.position;
  }

  /** Whether only equal users can have been merged. */
  boolean isExact() {
    return exact;
  }

  /** The position among the {@link #sources} of the one that was added in this turn, from 0. */
  int position(int turn) {
    return positions[turn];
  }

  List<Source> sources() {
    return sums.keySet().stream().map(this::source).toList();
  }

  /** The {@link #sources} on some links, each with the route of its place. */
  Problem on(List<Link> links, IntFunction<Route> routes) {
    Stream<TrafficClass> classes =
        sums.keySet().stream()
            .map(kind -> TrafficClass.of("", source(kind), routes.apply(kind.place)));
    return new Problem(links, classes.toList());
  }

  /** One source with the traffic and the users of a sum. */
  private Source source(SourceKind kind) {
    Sum sum = sums.get(kind);
    double peak = kind.peak();
    if (sum.users == 0 || (kind.open() && sum.users > Integer.MAX_VALUE)) {
      return new Source.Flows(sum.traffic, peak);
    }
    int users = (int) sum.users;
    double each = Math.min(sum.traffic / users, Math.nextDown(peak));
    return kind.open()
        ? new Source.Subscribers(users, peak, each)
        : new Source.Population(users, 1, Math.max(1 / each - 1 / peak, 1e-12 / peak), peak);
  }
}
