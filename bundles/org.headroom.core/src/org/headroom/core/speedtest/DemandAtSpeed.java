package org.headroom.core.speedtest;

import java.util.Arrays;

/**
 * The law of y = Σ min(peak, x) over a link's active users. Under equal shares a test reaches x
 * exactly when y ≤ capacity − x.
 */
final class DemandAtSpeed {
  private static final int MOST_CELLS = 200_000;
  private static final double NEGLIGIBLE = 1e-6;
  private static final double HUGE = 1e150;

  /** What lies beyond the cells is extrapolated once it is this share of the failures. */
  private static final double SMALL_REST = 0.1;

  private final int cells;
  private final double lastPassing;
  private double[] weights = new double[64];
  private double[] levels = new double[weights.length];
  private int length = 1;
  private double passing;
  private double failing;

  private DemandAtSpeed(DemandGrid grid) {
    this.cells = grid.cells();
    this.lastPassing = grid.lastPassing();
  }

  static DemandAtSpeed of(DemandGrid grid) {
    DemandAtSpeed law = new DemandAtSpeed(grid);
    law.weights[0] = 1;
    law.count(0);
    if (law.lastPassing >= 0 && !grid.kinds().isEmpty()) {
      law.fill(new DemandRecursion(grid));
    }
    return law;
  }

  /** The probability that the test of a further user fails. */
  double failure() {
    return failing / (passing + failing);
  }

  /** The same for a test by one of the link's own users, at a moment when she is idle. */
  double failure(UserKind tester) {
    double[] idle = new double[length];
    double idlePassing = 0;
    double idleFailing = 0;
    double allPassing = 0;
    double allFailing = 0;
    for (int y = 0; y < length; y++) {
      double active =
          y < cells || weights[y] == 0
              ? 0
              : tester.trafficEach()
                  * idle[y - cells]
                  / tester.drain(Math.min(tester.peak(), levels[y]));
      idle[y] = Math.max(0, weights[y] - active);
      if (y <= lastPassing) {
        idlePassing += idle[y];
        allPassing += weights[y];
      } else {
        idleFailing += idle[y];
        allFailing += weights[y];
      }
    }
    double passes = allPassing > 0 ? passing * (idlePassing / allPassing) : 0;
    double fails = allFailing > 0 ? failing * (idleFailing / allFailing) : failing;
    return passes + fails > 0 ? fails / (passes + fails) : failure();
  }

  /** Goes on in blocks of one test speed, until the rest is small or is nearly geometric. */
  private void fill(DemandRecursion recursion) {
    double block = 1;
    double ratio = 1;
    while (length < MOST_CELLS && length < 4 * lastPassing + 20 * cells) {
      double before = block;
      block = addBlock(recursion);
      ratio = block / before;
      double rest = ratio < 1 ? block * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
      if (rest <= NEGLIGIBLE * passing
          || (length > lastPassing + 2 * cells && rest <= SMALL_REST * failing)) {
        break;
      }
      if (block > HUGE) {
        block /= HUGE;
        shrink();
      }
    }
    if (ratio >= 1) {
      passing = 0;
      failing = 1;
    } else if (ratio > 0) {
      double rest = block * ratio / (1 - ratio);
      double beyond = Math.pow(ratio, Math.max(0, lastPassing + 1 - length) / cells);
      failing += rest * beyond;
      passing += rest * (1 - beyond);
    }
  }

  private double addBlock(DemandRecursion recursion) {
    if (length + cells > weights.length) {
      weights = Arrays.copyOf(weights, 2 * (length + cells));
      levels = Arrays.copyOf(levels, weights.length);
    }
    double sum = 0;
    for (int end = length + cells; length < end; length++) {
      weights[length] = recursion.weight(length, weights);
      levels[length] = recursion.level();
      sum += weights[length];
      count(length);
    }
    return sum;
  }

  private void count(int y) {
    if (y <= lastPassing) {
      passing += weights[y];
    } else {
      failing += weights[y];
    }
  }

  private void shrink() {
    for (int y = 0; y < length; y++) {
      weights[y] /= HUGE;
    }
    passing /= HUGE;
    failing /= HUGE;
  }
}
