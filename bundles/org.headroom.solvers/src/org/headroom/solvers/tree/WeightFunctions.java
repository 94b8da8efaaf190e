package org.headroom.solvers.tree;

import org.headroom.solvers.common.RateGrid;

/**
 * How the rest of the network weighs each value of a demand: several functions on one window of a
 * link's grid. Above the link's cap each is a straight line. Elsewhere outside the window, where
 * the demand has no mass to speak of, they count as zero.
 *
 * <p>Function {@link #FREE} weighs only the states in which no link is congested. The others are
 * the basis of the full weight, whose coefficients {@link BasisCoefficients} keeps.
 *
 * <p>Above the cap, function f at n is {@code tailStart[f] + tailSlope[f] * (n - cap)}.
 */
record WeightFunctions(
    int cap, int low, double[][] values, double[] tailStart, double[] tailSlope) {
  static final int FREE = 0;
  static final int FIRST_BASIS = 1;

  /** Above the root nothing depends on the demand. */
  static WeightFunctions aboveRoot() {
    return new WeightFunctions(-1, 0, new double[2][0], new double[] {1, 1}, new double[2]);
  }

  int functions() {
    return values.length;
  }

  /** A function's value, interpolated between steps: the adjoint of splitting an atom. */
  double at(int function, double position) {
    double at = RateGrid.snap(position);
    double below = Math.floor(at);
    double value = atStep(function, below);
    return at == below ? value : value + (at - below) * (atStep(function, below + 1) - value);
  }

  /** Adds a multiple of every function's value at a position to its sum. */
  void addAt(double position, double factor, double[] sums) {
    double at = RateGrid.snap(position);
    double below = Math.floor(at);
    addAtStep(below, factor * (1 - (at - below)), sums);
    if (at > below) {
      addAtStep(below + 1, factor * (at - below), sums);
    }
  }

  /**
   * Adds ratio^(k − 1) times every function's value at k · stride to its sum, for k up to terms.
   */
  void addSeries(double stride, double ratio, int terms, double[] sums) {
    double whole = Math.rint(stride);
    if (RateGrid.snap(stride) != whole) {
      double factor = 1;
      for (int k = 1; k <= terms; k++, factor *= ratio) {
        addAt(k * stride, factor, sums);
      }
      return;
    }
    // This runs for every subscriber, and on an exact grid nothing need be interpolated.
    for (int f = 0; f < sums.length; f++) {
      double sum = 0;
      for (int k = terms; k >= 1; k--) {
        sum = sum * ratio + atStep(f, k * whole);
      }
      sums[f] += sum;
    }
  }

  /** The weights of one term of a sum, from {@code from} to {@code to}, given the other's law. */
  WeightFunctions averagedOver(CappedLaw other, int from, int to) {
    long origin = (long) from + other.low();
    double[][] signals = new double[functions()][to - from + other.mass().length];
    for (int f = 0; f < signals.length; f++) {
      fill(signals[f], f, origin);
    }
    double[][] averaged = Convolution.correlate(other.mass(), signals);
    double[] starts = new double[functions()];
    for (int f = 0; f < starts.length; f++) {
      starts[f] = tailStart[f] + tailSlope[f] * other.mean();
      if (other.beyond() > 0) {
        double constant = other.beyond() * tailStart[f] + other.excess() * tailSlope[f];
        double slope = other.beyond() * tailSlope[f];
        for (int k = 0; k < averaged[f].length; k++) {
          averaged[f][k] += constant + slope * (from + k);
        }
      }
    }
    return new WeightFunctions(cap, from, averaged, starts, tailSlope);
  }

  private void fill(double[] signal, int function, long origin) {
    long first = Math.max(origin, low);
    long end = Math.min(origin + signal.length, (long) low + values[function].length);
    if (first < end) {
      int length = (int) (end - first);
      System.arraycopy(
          values[function], (int) (first - low), signal, (int) (first - origin), length);
    }
    for (int k = (int) Math.max(0, cap + 1L - origin); k < signal.length; k++) {
      signal[k] = tailStart[function] + tailSlope[function] * (origin + k - cap);
    }
  }

  private void addAtStep(double step, double factor, double[] sums) {
    for (int f = 0; f < sums.length; f++) {
      sums[f] += factor * atStep(f, step);
    }
  }

  private double atStep(int function, double step) {
    if (step > cap) {
      return tailStart[function] + tailSlope[function] * (step - cap);
    }
    int index = (int) step - low;
    return index >= 0 && index < values[function].length ? values[function][index] : 0;
  }
}
