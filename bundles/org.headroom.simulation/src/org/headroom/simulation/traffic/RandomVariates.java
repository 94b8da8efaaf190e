package org.headroom.simulation.traffic;

import java.util.SplittableRandom;

/** The random numbers of one replication. */
final class RandomVariates {
  private static final int LAYERS = 256;

  /**
   * Where the tail starts, such that the layers of equal area just fill the exponential density.
   */
  private static final double TAIL = 7.697117470131050;

  /** The widths of the layers, from the bottom one, which is widened by the area of the tail. */
  private static final double[] WIDTHS = widths();

  private final SplittableRandom source;

  RandomVariates(SplittableRandom source) {
    this.source = source;
  }

  /** Uniform on [0, 1). */
  double uniform() {
    return (source.nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform on the whole numbers below a count. */
  int below(int count) {
    return (int) Math.multiplyHigh(source.nextLong() >>> 1, 2L * count);
  }

  /**
   * Exponential with mean 1, nearly always without a logarithm (Marsaglia and Tsang, "The ziggurat
   * method for generating random variables").
   */
  double exponential() {
    long bits = source.nextLong();
    int layer = (int) bits & (LAYERS - 1);
    double x = (bits >>> 11) * 0x1p-53 * WIDTHS[layer];
    return x < WIDTHS[layer + 1] ? x : atEdge(layer, x);
  }

  /** Standard normal, by Box and Muller's transform. */
  double normal() {
    return Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform());
  }

  private double atEdge(int layer, double x) {
    if (layer == 0) {
      return TAIL + exponential();
    }
    double bottom = Math.exp(-WIDTHS[layer]);
    double height = bottom + uniform() * (Math.exp(-WIDTHS[layer + 1]) - bottom);
    return height < Math.exp(-x) ? x : exponential();
  }

  private static double[] widths() {
    double area = (TAIL + 1) * StrictMath.exp(-TAIL);
    double[] widths = new double[LAYERS + 1];
    widths[0] = TAIL + 1;
    widths[1] = TAIL;
    for (int layer = 2; layer < LAYERS; layer++) {
      double below = widths[layer - 1];
      widths[layer] = -StrictMath.log(StrictMath.exp(-below) + area / below);
    }
    return widths;
  }
}
