package org.headroom.planning.support;

import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;

/**
 * A quick estimate of the time per bit that each link of a route adds to one class. It steers
 * searches; no verdict rests on it.
 *
 * <p>It is the exact formula of a lone link, with a logistic law in place of the law of the demand.
 * For a class whose result is bounded it is the link's term in the lower bound.
 */
public final class RouteDelay {
  /** The scale of a logistic law over its standard deviation. */
  private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

  private final Route route;
  private final double[] traffic;
  private final double[] variance;
  private final double[] peak;
  private final boolean bounded;
  private final boolean relative;

  /**
   * The delays of one class, around the state that an analysis found.
   *
   * @param relative whether to measure against the effective peak, which moves with capacity
   */
  RouteDelay(Assessment state, double[] linkVariance, int position, boolean relative) {
    Problem problem = state.problem();
    TrafficClass of = problem.classes().get(position);
    this.route = of.route();
    this.bounded = state.result().classes().get(position).accuracy() == Accuracy.BOUNDED;
    this.relative = relative;
    traffic = new double[route.size()];
    variance = new double[route.size()];
    peak = new double[route.size()];
    double effective = problem.effectivePeak(of);
    for (int hop = 0; hop < route.size(); hop++) {
      LinkResult link = state.result().links().get(route.link(hop));
      traffic[hop] = link.traffic();
      variance[hop] = linkVariance[route.link(hop)];
      peak[hop] = link.capacity() <= effective ? of.source().peakRate() : effective;
    }
  }

  /** The variance of the rate that is demanded of each link. */
  static double[] variances(Assessment state) {
    Problem problem = state.problem();
    double[] variance = new double[problem.links().size()];
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass of = problem.classes().get(c);
      Metrics metrics = state.result().classes().get(c).metrics();
      double carried = metrics.find(Metric.TRAFFIC).orElse(of.source().offeredTraffic());
      double own = carried * problem.effectivePeak(of);
      for (int hop = 0; hop < of.route().size(); hop++) {
        variance[of.route().link(hop)] += own * of.route().share(hop);
      }
    }
    return variance;
  }

  /** The route. */
  public Route route() {
    return route;
  }

  /** The traffic on a hop's link, in bit/s. */
  public double traffic(int hop) {
    return traffic[hop];
  }

  /** The delay of a hop whose link has this capacity; infinite if it is overloaded. */
  public double at(int hop, double capacity) {
    return at(hop, capacity, 0, 0);
  }

  /** The delay of a hop whose link also carries more traffic, at this peak rate. */
  public double at(int hop, double capacity, double moreTraffic, double itsPeak) {
    double spare = capacity - traffic[hop] - moreTraffic;
    if (spare <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double rate = Math.min(peak[hop], capacity);
    double waiting;
    if (bounded) {
      waiting = (1 - spare / capacity) / spare;
    } else {
      double scale = LOGISTIC_SCALE * Math.sqrt(variance[hop] + moreTraffic * itsPeak);
      double excess = meanExcess(spare, scale);
      double caused = meanExcess(spare - rate, scale) - excess;
      waiting = (caused / rate + excess / spare) / (spare + excess);
    }
    return route.share(hop) * (relative ? waiting * rate : waiting + 1 / rate - 1 / peak[hop]);
  }

  /** E[(X - threshold)+] for a centred logistic X. */
  private static double meanExcess(double threshold, double scale) {
    double tail = scale > 0 ? scale * Math.log1p(Math.exp(-Math.abs(threshold) / scale)) : 0;
    return Math.max(0, -threshold) + tail;
  }
}
