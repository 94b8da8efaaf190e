package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.planning.support.DelayLimit;
import org.headroom.planning.support.RouteDelay;

/**
 * A cheap design that keeps within a set of limits, found without any analysis: greedy raises, then
 * trimming, then trades between links that share a route.
 */
final class GreedyDesign {
  /** Keeps the sums finite when a link is overloaded. */
  private static final double MOST_USE = 1e6;

  private static final double FULL = 1 + 1e-12;
  private static final long MOST_ESTIMATES_IN_TRADES = 2_000_000;

  /** A longer route's total is updated, at the price of some rounding, and not added up afresh. */
  private static final int FEW_HOPS = 32;

  private record LimitOnLink(int limit, int hop) {}

  private record Raise(int link, double size, double gainPerCost) {}

  private final DesignSpace space;
  private final List<DelayLimit> limits;
  private final double[] floors;
  private final double[] design;
  private final double[] traffic;
  private final List<List<LimitOnLink>> crossings = new ArrayList<>();

  /** The share of each limit that each of its hops uses. */
  private final double[][] use;

  private final double[] totals;
  private final Progress progress;
  private long estimates;

  /** Starts at the floors, under which no link goes. */
  GreedyDesign(DesignSpace space, List<DelayLimit> limits, double[] floors, Progress progress) {
    this.space = space;
    this.progress = progress;
    totals = new double[limits.size()];
    this.limits = limits;
    this.floors = floors;
    design = floors.clone();
    traffic = new double[floors.length];
    use = new double[limits.size()][];
    IntStream.range(0, floors.length).forEach(link -> crossings.add(new ArrayList<>()));
    for (int a = 0; a < use.length; a++) {
      RouteDelay delay = limits.get(a).delay();
      use[a] = new double[delay.route().size()];
      for (int hop = 0; hop < use[a].length; hop++) {
        int link = delay.route().link(hop);
        crossings.get(link).add(new LimitOnLink(a, hop));
        traffic[link] = Math.max(traffic[link], delay.used(hop));
      }
    }
    IntStream.range(0, floors.length).forEach(link -> set(link, floors[link]));
  }

  /** The cheapest design found. It may exceed limits that nothing can meet. */
  double[] cheapest() {
    List<Integer> all = IntStream.range(0, design.length).boxed().toList();
    raise(all);
    trim(all);
    long stop = estimates + MOST_ESTIMATES_IN_TRADES;
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int link = 0; link < design.length && estimates < stop; link++) {
        for (double size : space.get(link).nearby(design[link], spare(link))) {
          improved |= size >= floors[link] && Double.isFinite(size) && trade(link, size);
        }
      }
    }
    return design.clone();
  }

  /** Moves one link and lets its neighbours adapt; undoes it all unless that is cheaper. */
  private boolean trade(int link, double size) {
    List<Integer> others = neighbours(link);
    if (others.isEmpty()) {
      return false;
    }
    double old = design[link];
    double[] saved = others.stream().mapToDouble(other -> design[other]).toArray();
    estimates += others.size();
    double excess = excess(link);
    set(link, size);
    if (size < old) {
      raise(others);
    }
    trim(others);
    trim(List.of(link));
    double change = space.get(link).cost(design[link]) - space.get(link).cost(old);
    for (int k = 0; k < saved.length; k++) {
      LinkSizes sizes = space.get(others.get(k));
      change += sizes.cost(design[others.get(k)]) - sizes.cost(saved[k]);
    }
    if (change < -1e-9 * space.get(link).cost(size) && excess(link) <= excess) {
      return true;
    }
    set(link, old);
    for (int k = 0; k < saved.length; k++) {
      if (design[others.get(k)] != saved[k]) {
        set(others.get(k), saved[k]);
      }
    }
    return false;
  }

  /** A raise gains less as others are made, so only the best in the queue needs a second look. */
  private void raise(List<Integer> links) {
    PriorityQueue<Raise> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Raise::gainPerCost).reversed().thenComparing(Raise::link));
    links.forEach(link -> bestRaise(link).ifPresent(queue::add));
    while (!queue.isEmpty()) {
      Raise stale = queue.remove();
      Optional<Raise> fresh = bestRaise(stale.link());
      if (fresh.isPresent() && fresh.get().gainPerCost() >= stale.gainPerCost()) {
        set(stale.link(), fresh.get().size());
        fresh = bestRaise(stale.link());
      }
      fresh.ifPresent(queue::add);
    }
  }

  private Optional<Raise> bestRaise(int link) {
    List<LimitOnLink> exceeded =
        crossings.get(link).stream().filter(at -> totals[at.limit()] > FULL).toList();
    if (exceeded.isEmpty()) {
      return Optional.empty();
    }
    LinkSizes sizes = space.get(link);
    Raise best = null;
    for (double size : sizes.raises(design[link], spare(link))) {
      if (Double.isInfinite(size)) {
        continue;
      }
      double gain = 0;
      for (LimitOnLink at : exceeded) {
        double total = totals[at.limit()];
        double saved = use[at.limit()][at.hop()] - useAt(at, size);
        // A link that hardly matters must not grow for ever for a target that it cannot meet.
        gain +=
            saved > (total - 1) / (1000 + 10 * use[at.limit()].length)
                ? Math.min(total - 1, saved)
                : 0;
      }
      double price = Math.max(1e-100, sizes.cost(size) - sizes.cost(design[link]));
      if (gain > 0 && (best == null || gain / price > best.gainPerCost())) {
        best = new Raise(link, size, gain / price);
      }
    }
    return Optional.ofNullable(best);
  }

  private void trim(List<Integer> links) {
    Comparator<Integer> byCost =
        Comparator.comparingDouble(link -> space.get(link).cost(design[link]));
    for (int link : links.stream().sorted(byCost.reversed()).toList()) {
      if (design[link] > floors[link]) {
        set(link, space.get(link).lowest(floors[link], design[link], size -> fits(link, size)));
      }
    }
  }

  private boolean fits(int link, double size) {
    for (LimitOnLink at : crossings.get(link)) {
      if (totals[at.limit()] - use[at.limit()][at.hop()] + useAt(at, size) > FULL) {
        return false;
      }
    }
    return true;
  }

  private List<Integer> neighbours(int link) {
    BitSet found = new BitSet();
    for (LimitOnLink at : crossings.get(link)) {
      Route route = limits.get(at.limit()).delay().route();
      route.links().forEach(found::set);
      estimates += route.size() / FEW_HOPS;
    }
    found.clear(link);
    return found.stream().boxed().toList();
  }

  private double excess(int link) {
    return crossings.get(link).stream()
        .mapToDouble(at -> Math.max(0, totals[at.limit()] - FULL))
        .sum();
  }

  private void set(int link, double size) {
    progress.checkCancelled();
    design[link] = size;
    for (LimitOnLink at : crossings.get(link)) {
      double[] hops = use[at.limit()];
      double old = hops[at.hop()];
      hops[at.hop()] = useAt(at, size);
      totals[at.limit()] =
          hops.length <= FEW_HOPS ? sum(hops) : totals[at.limit()] - old + hops[at.hop()];
    }
  }

  private double useAt(LimitOnLink at, double size) {
    estimates++;
    DelayLimit limit = limits.get(at.limit());
    double use = limit.delay().at(at.hop(), size) / limit.limit();
    // Beyond the cap, more capacity must still count as a gain.
    return use > MOST_USE ? MOST_USE * (1 + limit.delay().used(at.hop()) / size) : use;
  }

  private static double sum(double... parts) {
    double total = 0;
    for (double part : parts) {
      total += part;
    }
    return total;
  }

  private double spare(int link) {
    return Math.max(design[link] - traffic[link], 0.01 * design[link]);
  }
}
