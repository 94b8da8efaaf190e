package org.headroom.planning.dimension;

import java.util.function.DoublePredicate;

/** The capacities that one link may be given, its rungs, and their costs. */
sealed interface Ladder permits Catalogue, Continuum {
  /** The lowest rung that is at least this high; infinite if there is none. */
  double atLeast(double capacity);

  /** The highest rung under this capacity; 0 if there is none. */
  double below(double capacity);

  /** The highest rung. */
  double top();

  /** The cost of a rung. */
  double cost(double rung);

  /** The ladder without the rungs that cost more than a higher one. */
  Ladder efficient();

  /** Higher rungs worth trying, for a link with this much spare capacity. */
  double[] raises(double rung, double spare);

  /** Rungs on both sides worth trading against other links. */
  double[] nearby(double rung, double spare);

  /** The next rung up; infinite if there is none. */
  default double above(double rung) {
    return atLeast(Math.nextUp(rung));
  }

  /** By bisection, the lowest acceptable rung from {@code floor} up to one that is acceptable. */
  default double lowest(double floor, double acceptable, DoublePredicate accepts) {
    double low = floor;
    double high = acceptable;
    double probe = below(high);
    while (low < high && probe >= low) {
      if (accepts.test(probe)) {
        high = probe;
      } else {
        low = above(probe);
      }
      probe = Math.min(below(high), atLeast(Math.max(low, Math.sqrt(low * high))));
    }
    return high;
  }
}
