package org.headroom.planning.support;

import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/**
 * A quick estimate of the time per bit that each link of a route adds to one group in one hour: the
 * exact formula of a lone link, with a logistic law in place of the law of the demand. It steers
 * searches; no verdict rests on it.
 */
public final class RouteDelay {
  /** The scale of a logistic law over its standard deviation. */
  private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

  private final Problem problem;
  private final LinkDemand demand;
  private final TrafficClass traffic;
  private final double effectivePeak;
  private final boolean relative;

  /**
   * The delays of one group, around the demand that an analysis found.
   *
   * @param relative whether to measure against the effective peak, which moves with capacity
   */
  RouteDelay(Problem problem, LinkDemand demand, TrafficClass traffic, boolean relative) {
    this.problem = problem;
    this.demand = demand;
    this.traffic = traffic;
    this.relative = relative;
    effectivePeak = problem.effectivePeak(traffic);
  }

  /** The delays of another group in the same hour. */
  RouteDelay of(TrafficClass other) {
    return new RouteDelay(problem, demand, other, relative);
  }

  /** The route. */
  public Route route() {
    return traffic.route();
  }

  /** The demand in the hour of this estimate. */
  public LinkDemand demand() {
    return demand;
  }

  /** The capacity that is taken on a hop's link, in bit/s. */
  public double used(int hop) {
    int link = route().link(hop);
    return demand.mean(link) + problem.links().get(link).reserved();
  }

  /** The delay of a hop whose link has this capacity; infinite if it is overloaded. */
  public double at(int hop, double capacity) {
    return at(hop, capacity, 0, 0);
  }

  /** The delay of a hop whose link has this capacity and a demand that many times as large. */
  public double grown(int hop, double capacity, double factor) {
    int link = route().link(hop);
    return at(
        hop, capacity, (factor - 1) * demand.mean(link), (factor - 1) * demand.variance(link));
  }

  /** The delay of a hop whose link has this capacity and a demand of more mean and variance. */
  public double at(int hop, double capacity, double moreMean, double moreVariance) {
    int position = route().link(hop);
    Link link = problem.links().get(position);
    double available = capacity - link.reserved();
    double spare = available - demand.mean(position) - moreMean;
    if (spare <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    // On a sector all is in airtime, of which a bit takes its cost.
    double cost = problem.cost(traffic, position);
    boolean narrowest = link.available() <= effectivePeak * cost * (1 + 1e-12);
    double peak = cost * (narrowest ? traffic.source().peakRate() : effectivePeak);
    double rate = Math.min(peak, available);
    double scale = LOGISTIC_SCALE * Math.sqrt(demand.variance(position) + moreVariance);
    double excess = meanExcess(spare, scale);
    double caused = meanExcess(spare - rate, scale) - excess;
    double waiting = (caused / rate + excess / spare) / (spare + excess);
    return route().share(hop)
        * (relative ? waiting * rate : cost * (waiting + 1 / rate - 1 / peak));
  }

  /** E[(X - threshold)+] for a centred logistic X. */
  private static double meanExcess(double threshold, double scale) {
    double tail = scale > 0 ? scale * Math.log1p(Math.exp(-Math.abs(threshold) / scale)) : 0;
    return Math.max(0, -threshold) + tail;
  }
}
