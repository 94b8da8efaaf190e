package org.headroom.solvers.tree;

import org.headroom.solvers.common.CountLaw;

/**
 * A stable class, as the link where it enters sees it.
 *
 * @param subscribers how many; 0 for flows
 * @param peak the effective peak rate in bit/s
 * @param traffic in bit/s, of the flows or of one subscriber
 */
record TreeSource(int subscribers, double peak, double traffic) {
  /** Up to this activity the series that leaves one subscriber out halves with every term. */
  private static final double LIGHT = 1.0 / 3;

  private static final double LOG_NEGLIGIBLE = Math.log(1e-17);

  TreeSource cappedAt(double capacity) {
    return peak <= capacity ? this : new TreeSource(subscribers, capacity, traffic);
  }

  boolean isFlows() {
    return subscribers == 0;
  }

  /** The mean number of flows, or the probability that a subscriber is active, on an idle link. */
  double activity() {
    return traffic / peak;
  }

  /** The law of the number of active subscribers on an idle link. */
  CappedLaw activeUsers() {
    return CappedLaw.of(CountLaw.binomial(subscribers, activity()));
  }

  /** Whether the group needs a place of its own in the product tree. */
  boolean isHeavy() {
    return !isFlows() && activity() > LIGHT;
  }

  /** The number of multiples of the peak at which its results need the weights. */
  int terms() {
    if (isFlows() || isHeavy()) {
      return 1;
    }
    return 1 + (int) (LOG_NEGLIGIBLE / Math.log(traffic / (peak - traffic)));
  }

  /** The traffic of the whole class. */
  double total() {
    return Math.max(1, subscribers) * traffic;
  }
}
