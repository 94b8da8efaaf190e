package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Source;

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

  private record Kind(int place, double peak, boolean open, double oddsBand, double trafficBand) {}

  private static final class Sum {
    private final Kind kind;
    private final int position;
    private double users;
    private double traffic;

    Sum(Kind kind, int position) {
      this.kind = kind;
      this.position = position;
    }
  }

  private final boolean lossless;
  private final double spare;
  private final Map<Kind, Sum> byKind = new HashMap<>();
  private final List<Sum> sums = new ArrayList<>();
  private boolean exact = true;

  /** For a link with so many classes, whose traffic leaves this much of its capacity. */
  MergedSources(int classes, double spare) {
    lossless = classes <= FEW;
    this.spare = spare;
  }

  /**
   * Adds a share of a source's traffic at this peak, and returns the position of its sum. Sources
   * at different places stay apart.
   */
  int add(int place, Source source, double share, double peak) {
    int users = source.users().orElse(0);
    double traffic = share * source.offeredTraffic();
    Kind kind = new Kind(place, peak, true, Double.NaN, 0);
    if (users > 0) {
      double each = traffic / users;
      double odds = each / Math.max(peak - each, Math.ulp(peak));
      double least = source.isOpen() ? LEAST_ODDS : LEAST_POPULATION_ODDS;
      double oddsBand = lossless ? 0 : Math.rint(BANDS_PER_E * Math.log(Math.max(least, odds)));
      double trafficBand = source.isOpen() ? Math.rint(each / (TRAFFIC_BAND * spare) + 0.0123) : 0;
      kind = new Kind(place, peak, source.isOpen(), oddsBand, lossless ? each : trafficBand);
      exact &= lossless;
    }
    Sum sum = byKind.get(kind);
    if (sum == null) {
      sum = new Sum(kind, sums.size());
      byKind.put(kind, sum);
      sums.add(sum);
    }
    sum.users += users;
    sum.traffic += traffic;
    return sum.position;
  }

  /** Whether only equal users can have been merged. */
  boolean isExact() {
    return exact;
  }

  int size() {
    return sums.size();
  }

  int place(int position) {
    return sums.get(position).kind.place();
  }

  /** One source with the traffic and the users of a sum. */
  Source get(int position) {
    Sum sum = sums.get(position);
    double peak = sum.kind.peak();
    if (sum.users == 0 || (sum.kind.open() && sum.users > Integer.MAX_VALUE)) {
      return new Source.Flows(sum.traffic, peak);
    }
    int users = (int) sum.users;
    double each = Math.min(sum.traffic / users, Math.nextDown(peak));
    return sum.kind.open()
        ? new Source.Subscribers(users, peak, each)
        : new Source.Population(users, 1, Math.max(1 / each - 1 / peak, 1e-12 / peak), peak);
  }
}
