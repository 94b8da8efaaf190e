package org.headroom.solvers.common;

import org.apache.commons.math3.special.Gamma;

/**
 * A link whose flows all have one peak, in closed form: Erlang's delay model with any real number
 * of servers.
 *
 * @param capacity in bit/s
 * @param traffic in bit/s, below the capacity
 * @param peak of the flows that make the traffic
 */
public record PoissonDemand(double capacity, double traffic, double peak) {

  /** The time per bit of one of its flows. Exact, whether or not the peak divides the capacity. */
  public double time() {
    return 1 / peak + extraTime(peak, true);
  }

  /** What the link adds to the time per bit of a flow with another peak, smoothed. */
  public double extraTime(double ownPeak) {
    return extraTime(ownPeak, false);
  }

  /** Minus the logarithm of the probability that such a flow starts at its peak, smoothed. */
  public double hazard(double ownPeak) {
    double blocked = atLeast((capacity - ownPeak) / peak + 1);
    return Math.log1p(excess(capacity, false) / (capacity - traffic)) - Math.log1p(-blocked);
  }

  private double extraTime(double ownPeak, boolean onLattice) {
    double spare = capacity - traffic;
    double over = excess(capacity, onLattice);
    double pushedOver = excess(capacity - ownPeak, onLattice) - over;
    return Math.max(0, (pushedOver / ownPeak + over / spare) / (spare + over));
  }

  /** The mean demand above a level. */
  private double excess(double level, boolean onLattice) {
    double flows = onLattice ? Math.floor(level / peak) : level / peak;
    return Math.max(0, traffic * atLeast(flows) - level * atLeast(flows + 1));
  }

  private double atLeast(double flows) {
    return flows <= 0 ? 1 : Gamma.regularizedGammaP(flows, traffic / peak);
  }
}
