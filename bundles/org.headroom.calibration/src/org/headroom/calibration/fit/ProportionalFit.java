package org.headroom.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.headroom.core.Progress;
import org.headroom.core.Route;

/**
 * The traffic that agrees with measured links and has the least relative entropy to the present
 * one: x(c) = x0(c) Π λ(l)^s(c,l), where s is the share of class c that crosses link l (Darroch and
 * Ratcliff, Generalized iterative scaling for log-linear models, 1972).
 *
 * <p>Classes that cross the same measured links are scaled as one bundle. A link that carries all
 * the bundles of another is replaced by the difference of the two, which changes no solution. On a
 * tree the differences are disjoint and one sweep is exact; a mesh takes more. Where counters
 * contradict each other, the link with fewer bundles is believed.
 */
public final class ProportionalFit {
  /** What the measurements say of a class. */
  public enum Evidence {
    /** It is alone on a measured link. */
    MEASURED,
    /** Its sum with others that cross the same measured links is measured. */
    SHARED,
    /** It is a difference of measured links, or their best explanation. */
    INFERRED,
    /** It crosses no measured link. */
    NONE
  }

  /**
   * One solution.
   *
   * @param traffic of each class
   * @param squeezed the links whose own classes got a token, as the links within leave them nothing
   */
  public record Solution(double[] traffic, BitSet squeezed) {}

  /** A link less the earlier rows within it. */
  private record Row(int link, int[] bundles, double[] shares, List<Row> within) {}

  private static final double SAME = 1e-9;
  private static final double SETTLED = 1e-7;
  private static final int MOST_SWEEPS = 5_000;
  private static final long MOST_STEPS = 20_000_000;

  /** Counters disagree by about this much, so a smaller difference says nothing. */
  private static final double TOKEN = 0.01;

  private final int links;
  private final int[] bundleOf;
  private final List<Integer> sizes = new ArrayList<>();
  private final BitSet alone = new BitSet();
  private final List<Row> rows = new ArrayList<>();

  /**
   * Prepares for these routes, of which a null one is left out. {@code levels} has each link's
   * usual measured traffic, or NaN; of two links with the same classes the lower is believed.
   */
  public ProportionalFit(List<Route> routes, double[] levels) {
    links = levels.length;
    bundleOf = new int[routes.size()];
    Map<Map<Integer, Double>, Integer> bundles = new HashMap<>();
    Map<Integer, Map<Integer, Double>> onLink = new TreeMap<>();
    for (int c = 0; c < routes.size(); c++) {
      Map<Integer, Double> crossed = measuredShares(routes.get(c), levels);
      if (!crossed.isEmpty() && bundles.putIfAbsent(crossed, sizes.size()) == null) {
        crossed.forEach(
            (link, share) ->
                onLink.computeIfAbsent(link, key -> new TreeMap<>()).put(sizes.size(), share));
        sizes.add(0);
      }
      bundleOf[c] = bundles.getOrDefault(crossed, -1);
      if (bundleOf[c] >= 0) {
        sizes.set(bundleOf[c], sizes.get(bundleOf[c]) + 1);
      }
    }
    Map<Integer, List<Row>> byFirstBundle = new HashMap<>();
    for (int link :
        onLink.keySet().stream()
            .sorted(
                Comparator.<Integer>comparingInt(each -> onLink.get(each).size())
                    .thenComparingDouble(each -> levels[each]))
            .toList()) {
      addRow(link, onLink.get(link), byFirstBundle);
    }
  }

  /** What the measurements say of a class. */
  public Evidence evidence(int trafficClass) {
    int bundle = bundleOf[trafficClass];
    if (bundle < 0 || !alone.get(bundle)) {
      return bundle < 0 ? Evidence.NONE : Evidence.INFERRED;
    }
    return sizes.get(bundle) == 1 ? Evidence.MEASURED : Evidence.SHARED;
  }

  /** Scales the {@code present} traffic of the classes, all above 0, to that of the links. */
  public Solution solve(double[] present, double[] measured, Progress progress) {
    double[] before = new double[sizes.size()];
    for (int c = 0; c < present.length; c++) {
      if (bundleOf[c] >= 0) {
        before[bundleOf[c]] += present[c];
      }
    }
    BitSet squeezed = new BitSet();
    double[] targets = targets(measured, before, squeezed);
    double[] traffic = before.clone();
    long steps = 1 + rows.stream().mapToLong(row -> row.bundles.length).sum();
    double change = 1;
    for (long sweep = 0;
        change > SETTLED && sweep < Math.min(MOST_SWEEPS, 50 + MOST_STEPS / steps);
        sweep++) {
      progress.checkCancelled();
      double[] last = traffic.clone();
      for (int k = rows.size() - 1; k >= 0; k--) {
        scale(rows.get(k), targets[rows.get(k).link], traffic);
      }
      change = 0;
      for (int b = 0; b < traffic.length; b++) {
        change = Math.max(change, Math.abs(traffic[b] - last[b]) / (last[b] + 1));
      }
    }
    double[] fitted = new double[present.length];
    Arrays.setAll(
        fitted,
        c ->
            bundleOf[c] < 0 ? present[c] : present[c] * traffic[bundleOf[c]] / before[bundleOf[c]]);
    return new Solution(fitted, squeezed);
  }

  private static Map<Integer, Double> measuredShares(Route route, double[] levels) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (int hop = 0; route != null && hop < route.size(); hop++) {
      if (!Double.isNaN(levels[route.link(hop)])) {
        shares.merge(route.link(hop), route.share(hop), Double::sum);
      }
    }
    return shares;
  }

  private void addRow(int link, Map<Integer, Double> rest, Map<Integer, List<Row>> byFirstBundle) {
    if (rest.size() == 1) {
      rest.keySet().forEach(alone::set);
    }
    List<Row> within = new ArrayList<>();
    for (int bundle : List.copyOf(rest.keySet())) {
      for (Row other : byFirstBundle.getOrDefault(bundle, List.of())) {
        if (IntStream.range(0, other.bundles.length)
            .allMatch(
                k -> Math.abs(rest.getOrDefault(other.bundles[k], 0.0) - other.shares[k]) < SAME)) {
          Arrays.stream(other.bundles).forEach(rest::remove);
          within.add(other);
        }
      }
    }
    if (!rest.isEmpty()) {
      Row row =
          new Row(
              link,
              rest.keySet().stream().mapToInt(Integer::intValue).toArray(),
              rest.values().stream().mapToDouble(Double::doubleValue).toArray(),
              within);
      rows.add(row);
      byFirstBundle.computeIfAbsent(row.bundles[0], key -> new ArrayList<>()).add(row);
    }
  }

  private double[] targets(double[] measured, double[] present, BitSet squeezed) {
    double[] targets = new double[links];
    for (Row row : rows) {
      double whole = Math.max(0, measured[row.link]);
      double rest = whole - row.within.stream().mapToDouble(other -> targets[other.link]).sum();
      if (rest <= 0 && whole > 0) {
        double own = load(row, present);
        double others = row.within.stream().mapToDouble(other -> load(other, present)).sum();
        rest = whole * Math.min(TOKEN, own / (own + others));
        squeezed.set(row.link);
      }
      targets[row.link] = Math.max(0, rest);
    }
    return targets;
  }

  private static double load(Row row, double[] traffic) {
    double load = 0;
    for (int k = 0; k < row.bundles.length; k++) {
      load += row.shares[k] * traffic[row.bundles[k]];
    }
    return load;
  }

  /** One Newton step on the logarithm of the row's load, which is exact if its shares are equal. */
  private static void scale(Row row, double target, double[] traffic) {
    double load = 0;
    double slope = 0;
    for (int k = 0; k < row.bundles.length; k++) {
      load += row.shares[k] * traffic[row.bundles[k]];
      slope += row.shares[k] * row.shares[k] * traffic[row.bundles[k]];
    }
    double share = 0;
    double factor = 1;
    for (int k = 0; k < row.bundles.length && slope > 0; k++) {
      if (row.shares[k] != share) {
        share = row.shares[k];
        // A step is kept short where small shares would make it overshoot.
        factor = Math.pow(target / load, Math.min(2, share * load / slope));
      }
      traffic[row.bundles[k]] *= factor;
    }
  }
}
