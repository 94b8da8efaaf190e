package org.headroom.planning.dimension;

import java.util.function.DoublePredicate;

/** The capacities that one link may be given, and their costs. */
sealed interface LinkSizes permits ModuleSizes, ContinuousSizes {
  /** The lowest size that is at least this high; infinite if there is none. */
  double atLeast(double capacity);

  /** The highest size under this capacity; 0 if there is none. */
  double below(double capacity);

  /** The highest size. */
  double top();

  /** The cost of a size. */
  double cost(double size);

  /** The same without the sizes that cost more than a higher one. */
  LinkSizes efficient();

  /** Larger sizes worth trying, for a link with this much spare capacity. */
  double[] raises(double size, double spare);

  /** Sizes on both sides worth trading against other links. */
  double[] nearby(double size, double spare);

  /** The next size up; infinite if there is none. */
  default double above(double size) {
    return atLeast(Math.nextUp(size));
  }

  /** By bisection, the lowest acceptable size from {@code floor} up to one that is acceptable. */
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
