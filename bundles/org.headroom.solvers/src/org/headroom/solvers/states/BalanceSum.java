package org.headroom.solvers.states;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Progress;

/**
 * Walks a box of states. With a(j) the traffic that arrives on axis j, the weight of state x is
 *
 * <pre>π(x) = max over constraints of  Σ w(j) a(j) π(x − e(j)) / capacity</pre>
 *
 * (Bonald and Virtamo, <i>Calculating flow level performance under balanced fairness</i>, 2003,
 * equations 2, 3 and 13), where w is 1, or more on a sector, and a(j) π(x − e(j)) is an axis's rate
 * times π(x). Only the last slab of states is kept, and each weight has an exponent of its own, for
 * they span far more than a double does.
 */
final class BalanceSum {
  private static final int SCALE_BITS = 200;
  private static final double BIG = Math.scalb(1.0, SCALE_BITS);
  private static final double AT_PEAK = 1 - 1e-11;
  private static final int STATES_PER_REPORT = 1 << 18;

  private final StateAxis[] axes;
  private final int[] most;
  private final int[] strides;
  private final Constraint[] constraints;
  private final double[] ownPeaks;
  private final int[] users;
  private final int[][] siblings;
  private final double states;

  private final int ring;
  private final double[] weights;
  private final int[] scales;
  private final int[] slowed;

  private final int[] flows;
  private final double[] rates;
  private final WeightedSums sums;
  private int sumsScale;

  BalanceSum(Problem problem, List<StateAxis> axisList, int[] most) {
    axes = axisList.toArray(StateAxis[]::new);
    this.most = most.clone();
    strides = new int[axes.length];
    Arrays.setAll(strides, a -> a == 0 ? 1 : strides[a - 1] * (most[a - 1] + 1));
    states = Arrays.stream(most).mapToDouble(n -> n + 1.0).reduce(1, (a, b) -> a * b);
    constraints = Constraint.of(problem, axisList).toArray(Constraint[]::new);
    ownPeaks = axisList.stream().mapToDouble(axis -> axis.source().peakRate()).toArray();
    users = new int[axes.length];
    siblings = new int[axes.length][];
    for (int a = 0; a < axes.length; a++) {
      StateAxis axis = axes[a];
      users[a] = axis.source().isOpen() ? 0 : axis.source().users().orElseThrow();
      siblings[a] =
          IntStream.range(0, axes.length).filter(b -> axes[b].owner() == axis.owner()).toArray();
    }
    ring = 2 * Integer.highestOneBit(Arrays.stream(strides).max().orElse(1)) - 1;
    weights = new double[ring + 1];
    scales = new int[ring + 1];
    slowed = new int[ring + 1];
    flows = new int[axes.length];
    rates = new double[axes.length];
    sums = new WeightedSums(problem.classes().size());
  }

  WeightedSums run(Progress progress) {
    weights[0] = 1;
    sums.addState(1, false);
    for (int state = 1; advance(); state++) {
      if (state % STATES_PER_REPORT == 1) {
        progress.checkCancelled();
        progress.report(state / states);
      }
      visit(state);
    }
    return sums;
  }

  private boolean advance() {
    for (int a = 0; a < flows.length; a++) {
      if (flows[a]++ < most[a]) {
        return true;
      }
      flows[a] = 0;
    }
    return false;
  }

  private void visit(int state) {
    int scale = Integer.MIN_VALUE;
    int slowedBefore = 0;
    for (int a = 0; a < flows.length; a++) {
      if (flows[a] > 0) {
        scale = Math.max(scale, scales[state - strides[a] & ring]);
        slowedBefore |= slowed[state - strides[a] & ring];
      }
    }
    double weight = weigh(state, scale);
    slowed[state & ring] = weight > 0 ? count(weight, scale, slowedBefore) : 0;
    int shift = weight > BIG ? 1 : weight > 0 && weight < 1 / BIG ? -1 : 0;
    weights[state & ring] = shift == 0 ? weight : weight * factor(-shift);
    scales[state & ring] = scale + shift;
  }

  /** Returns π(x), and leaves each axis's rate times π(x) in {@link #rates}. */
  private double weigh(int state, int scale) {
    double weight = 0;
    for (int a = 0; a < flows.length; a++) {
      double rate = 0;
      if (flows[a] > 0) {
        int before = state - strides[a] & ring;
        rate = weights[before] * factor(scales[before] - scale) * arriving(a);
        double alone = rate / (flows[a] * ownPeaks[a]);
        weight = alone > weight ? alone : weight;
      }
      rates[a] = rate;
    }
    for (Constraint constraint : constraints) {
      double sum = 0;
      for (int k = 0; k < constraint.axes().length; k++) {
        sum += rates[constraint.axes()[k]] * constraint.bitTimes()[k];
      }
      weight = sum > weight ? sum : weight;
    }
    return weight;
  }

  /** The traffic that arrives on an axis in the state with one flow fewer on it. */
  private double arriving(int a) {
    if (users[a] == 0) {
      return axes[a].traffic();
    }
    int thinking = users[a] + 1;
    for (int sibling : siblings[a]) {
      thinking -= flows[sibling];
    }
    return axes[a].traffic() * Math.max(0, thinking);
  }

  /**
   * Adds a state to the sums and returns a bit for each axis below its peak. A flow that is slowed
   * stays so when others join it, even where the loss is too small for a double to show.
   */
  private int count(double weight, int scale, int slowedBefore) {
    if (scale > sumsScale) {
      sums.scale(factor(sumsScale - scale));
      sumsScale = scale;
    }
    double unit = factor(scale - sumsScale);
    int slowedNow = slowedBefore;
    for (int a = 0; a < flows.length; a++) {
      StateAxis axis = axes[a];
      boolean subscriber = axis.source().hasAccessLines();
      if (flows[a] > 0) {
        double wanted = axis.peak() * (subscriber ? 1 : flows[a]);
        slowedNow |= rates[a] < wanted * weight * AT_PEAK ? 1 << a : 0;
        boolean slow = !subscriber && (slowedNow >> a & 1) != 0;
        sums.addFlows(axis.trafficClass(), flows[a] * weight * unit, rates[a] * unit, slow);
      }
      if (subscriber && siblings[a][0] == a) {
        countSubscriber(a, weight, unit, (slowedNow >> a & 1) != 0);
      }
    }
    sums.addState(weight * unit, slowedNow != 0);
    return slowedNow;
  }

  private void countSubscriber(int a, double weight, double unit, boolean slowOnFirstPath) {
    double rate = 0;
    int active = 0;
    for (int sibling : siblings[a]) {
      rate += rates[sibling];
      active += flows[sibling];
    }
    if (active > 0) {
      boolean slow =
          siblings[a].length == 1 ? slowOnFirstPath : rate < axes[a].peak() * weight * AT_PEAK;
      sums.addActiveSubscriber(axes[a].trafficClass(), weight * unit, slow);
    }
  }

  private static double factor(int scale) {
    if (scale == 0) {
      return 1;
    }
    return scale < -4 ? 0 : Math.scalb(1.0, scale * SCALE_BITS);
  }
}
