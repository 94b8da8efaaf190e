package org.headroom.solvers.common;

import org.apache.commons.math3.special.Gamma;

/** Erlang's delay model with any real number of servers: a link whose flows all have one peak. */
public final class ErlangDelay {
  private ErlangDelay() {}

  /** The time per bit of a flow. Exact, whether or not the peak divides the capacity. */
  public static double time(double capacity, double traffic, double peak) {
    double spare = capacity - traffic;
    double over = excess(capacity, traffic, peak);
    double pushedOver = excess(capacity - peak, traffic, peak) - over;
    return 1 / peak + Math.max(0, (pushedOver / peak + over / spare) / (spare + over));
  }

  /** The mean demand above a level. */
  private static double excess(double level, double traffic, double peak) {
    double flows = Math.floor(level / peak);
    double mean = traffic / peak;
    return Math.max(0, traffic * atLeast(flows, mean) - level * atLeast(flows + 1, mean));
  }

  private static double atLeast(double flows, double mean) {
    return flows <= 0 ? 1 : Gamma.regularizedGammaP(flows, mean);
  }
}
