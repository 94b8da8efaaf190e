package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.solvers.sharedlink.Penalty;
import org.headroom.solvers.sharedlink.SharedLink;

/**
 * Settles how much populations slow down. To one link, the time that a user loses at the others
 * looks like more thinking. The links are solved in turn until those times stop changing.
 */
final class PopulationBalance {
  private static final int MOST_ROUNDS = 60;
  private static final double SETTLED = 2e-4;
  private static final int MOST_UNMERGED = 8;

  /** One population on one link. */
  private static final class Visit {
    private final int population;
    private final Source.Population users;
    private final double share;
    private final double timeDiscount;
    private final double hazardDiscount;
    private double cycleWhenSolved;
    private double time;
    private double overlap;
    private double hazard;

    Visit(int c, Source.Population users, double share, Overlaps.Discounts discounts, int hop) {
      this.population = c;
      this.users = users;
      this.share = share;
      timeDiscount = discounts.time()[hop];
      hazardDiscount = discounts.hazard()[hop];
    }
  }

  private final Loads loads;
  private final LinkPenalties links;
  private final Map<Integer, List<Visit>> visits = new TreeMap<>();
  private final double[] unloaded;
  private final double[] times;
  private final double[] hazards;
  private boolean settled;

  PopulationBalance(Loads loads, Overlaps overlaps, LinkPenalties links, Progress progress) {
    this.loads = loads;
    this.links = links;
    int classes = loads.problem().classes().size();
    unloaded = new double[classes];
    times = new double[classes];
    hazards = new double[classes];
    for (int c = 0; c < classes; c++) {
      if (loads.source(c) instanceof Source.Population users) {
        add(c, users, overlaps);
      }
    }
    for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
      settled = true;
      for (Map.Entry<Integer, List<Visit>> link : visits.entrySet()) {
        progress.checkCancelled();
        settled &= !update(link.getKey(), link.getValue());
      }
    }
  }

  /** What all its links together cost a population. */
  Penalty of(int c) {
    return new Penalty(times[c], times[c], hazards[c]);
  }

  boolean isSettled() {
    return settled;
  }

  private void add(int c, Source.Population users, Overlaps overlaps) {
    Route route = loads.problem().classes().get(c).route();
    unloaded[c] = Paths.meanInversePeak(route, loads.capacities(), loads.peak(c));
    Overlaps.Discounts discounts = overlaps.of(route, link -> true);
    for (int hop = 0; hop < route.size(); hop++) {
      if (!loads.isQuiet(route.link(hop))) {
        visits
            .computeIfAbsent(route.link(hop), link -> new ArrayList<>())
            .add(new Visit(c, users, route.share(hop), discounts, hop));
      }
    }
  }

  /** Solves a link again if its populations' times have moved; returns whether they had. */
  private boolean update(int link, List<Visit> here) {
    if (here.stream()
        .allMatch(
            visit -> Math.abs(cycle(visit) - visit.cycleWhenSolved) < SETTLED * cycle(visit))) {
      return false;
    }
    Map<Integer, Integer> positions = new LinkedHashMap<>();
    List<Pool> pools = new ArrayList<>();
    int[] poolOf = new int[here.size()];
    for (int v = 0; v < poolOf.length; v++) {
      Visit visit = here.get(v);
      visit.cycleWhenSolved = cycle(visit);
      double peak = loads.peakAt(visit.population, link);
      double thinks = Math.max(Math.max(cycle(visit), idleCycle(visit)) - 1 / peak, 1e-12 / peak);
      Source seen = new Source.Population(visit.users.count(), 1, thinks, peak);
      int kind = poolOf.length <= MOST_UNMERGED ? v : Pool.kind(seen);
      if (positions.putIfAbsent(kind, pools.size()) == null) {
        pools.add(new Pool(seen));
      }
      poolOf[v] = positions.get(kind);
      pools.get(poolOf[v]).add(seen, 1);
    }
    double capacity = loads.capacities()[link];
    SharedLink solved =
        links.solve(link, pools.stream().map(pool -> pool.merged(capacity)).toList());
    for (int v = 0; v < poolOf.length; v++) {
      charge(here.get(v), solved.penalty(poolOf[v]));
    }
    return true;
  }

  /** The time per bit between a user's visits to a link, but for what that link adds. */
  private double cycle(Visit visit) {
    return idleCycle(visit) + times[visit.population] / visit.share - visit.time;
  }

  /** The same if no link added anything. */
  private double idleCycle(Visit visit) {
    double thinks = visit.users.thinkTime() / visit.users.meanSize();
    return (thinks + unloaded[visit.population]) / visit.share;
  }

  private void charge(Visit visit, Penalty penalty) {
    int c = visit.population;
    double elsewhere = Math.max(0, times[c] - visit.share * (visit.time - visit.overlap));
    visit.time = penalty.flowTime();
    visit.overlap = Math.min(visit.timeDiscount * visit.time, elsewhere / visit.share);
    times[c] = elsewhere + visit.share * (visit.time - visit.overlap);
    double hazard = Estimate.hazard(penalty, visit.share, 1 - visit.hazardDiscount);
    hazards[c] += hazard - visit.hazard;
    visit.hazard = hazard;
  }
}
