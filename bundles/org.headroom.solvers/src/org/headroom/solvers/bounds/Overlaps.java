package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.headroom.core.Route;
import org.headroom.solvers.common.PoissonDemand;

/**
 * Traffic that crosses two links of a route queues at the tighter one, not at both. So of what the
 * wider link costs on its own, the part that the shared traffic alone would cause is taken off.
 * This is how the closed forms of the line and of the parking lot combine their links.
 */
final class Overlaps {
  /** Longer routes pair each link with its neighbours and the tightest only. */
  private static final int MOST_FULLY_PAIRED = 12;

  /** Populations may ask for more than a link has; they are compared at this load. */
  private static final double POPULATED_LOAD = 0.8;

  /** The parts of the time and of the hazard of each hop that count elsewhere already. */
  record Discounts(double[] time, double[] hazard) {}

  @FunctionalInterface
  private interface PairVisitor {
    void visit(int wideHop, int tightHop, double jointShare);
  }

  private static final class Shared {
    private double mean;
    private double variance;
    private double timePart = Double.NaN;
    private double hazardPart;
  }

  private final Loads loads;
  private final PairIndex index = new PairIndex();
  private final List<Shared> pairs = new ArrayList<>();

  Overlaps(Loads loads) {
    this.loads = loads;
    for (int c = 0; c < loads.problem().classes().size(); c++) {
      add(c, loads.problem().classes().get(c).route());
    }
  }

  /** The discounts that a route's hops owe to those of its links that pass a test. */
  Discounts of(Route route, IntPredicate counts) {
    double[] time = new double[route.size()];
    double[] hazard = new double[route.size()];
    forEachPair(
        route,
        (wide, tight, joint) -> {
          if (counts.test(route.link(tight))) {
            Shared shared = pairs.get(index.find(route.link(wide), route.link(tight)));
            if (Double.isNaN(shared.timePart)) {
              weigh(shared, route.link(wide));
            }
            double part = Math.min(1, joint / route.share(wide));
            time[wide] = Math.max(time[wide], part * shared.timePart);
            hazard[wide] = Math.max(hazard[wide], part * shared.hazardPart);
          }
        });
    return new Discounts(time, hazard);
  }

  private void add(int c, Route route) {
    forEachPair(
        route,
        (wide, tight, joint) -> {
          int pair = index.add(route.link(wide), route.link(tight));
          if (pair == pairs.size()) {
            pairs.add(new Shared());
          }
          Shared shared = pairs.get(pair);
          shared.mean += joint * loads.offer(c);
          shared.variance += joint * loads.offer(c) * loads.peakAt(c, route.link(wide));
        });
  }

  private void weigh(Shared shared, int link) {
    double mean = loads.mean(link);
    if (shared.mean == 0 || shared.mean >= mean * (1 - 1e-12)) {
      shared.timePart = shared.mean / mean;
      shared.hazardPart = shared.timePart;
      return;
    }
    double capacity = loads.capacities()[link];
    double scale = loads.hasPopulation(link) ? Math.min(1, POPULATED_LOAD * capacity / mean) : 1;
    double peak = Math.min(capacity, shared.variance / shared.mean);
    PoissonDemand part = new PoissonDemand(capacity, scale * shared.mean, peak);
    PoissonDemand all = new PoissonDemand(capacity, scale * mean, loads.variance(link) / mean);
    shared.timePart = ratio(part.extraTime(peak), all.extraTime(peak));
    shared.hazardPart = ratio(part.hazard(peak), all.hazard(peak));
  }

  private static double ratio(double part, double whole) {
    double ratio = part / whole;
    return ratio > 0 ? Math.min(1, ratio) : 0;
  }

  private void forEachPair(Route route, PairVisitor visitor) {
    if (!route.isSinglePath()) {
      forEachTurn(route, visitor);
      return;
    }
    int tightest = 0;
    for (int hop = 1; hop < route.size(); hop++) {
      tightest = isTighter(route.link(hop), route.link(tightest)) ? hop : tightest;
    }
    int reach = route.size() <= MOST_FULLY_PAIRED ? route.size() : 1;
    for (int hop = 0; hop < route.size(); hop++) {
      for (int before = Math.max(0, hop - reach); before < hop; before++) {
        pair(route, before, hop, 1, visitor);
      }
      if (Math.abs(hop - tightest) > reach) {
        pair(route, tightest, hop, 1, visitor);
      }
    }
  }

  private void forEachTurn(Route route, PairVisitor visitor) {
    double[] outflow = Paths.outflow(route);
    int[] firstOut = new int[outflow.length];
    firstOut[route.destination()] = route.size();
    for (int hop = route.size() - 1; hop >= 0; hop--) {
      firstOut[route.tail(hop)] = hop;
    }
    for (int in = 0; in < route.size(); in++) {
      int junction = route.head(in);
      for (int out = firstOut[junction]; out < route.size() && route.tail(out) == junction; out++) {
        pair(route, in, out, route.share(in) * route.share(out) / outflow[junction], visitor);
      }
    }
  }

  private void pair(Route route, int one, int other, double joint, PairVisitor visitor) {
    if (loads.isQuiet(route.link(one)) || loads.isQuiet(route.link(other))) {
      return;
    }
    if (isTighter(route.link(one), route.link(other))) {
      visitor.visit(other, one, joint);
    } else {
      visitor.visit(one, other, joint);
    }
  }

  private boolean isTighter(int link, int other) {
    int order = Double.compare(loads.capacities()[link], loads.capacities()[other]);
    order = order != 0 ? order : Double.compare(loads.mean(other), loads.mean(link));
    return order != 0 ? order < 0 : link < other;
  }
}
