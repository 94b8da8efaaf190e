package org.headroom.solvers.tree;

/**
 * What reaches a link from above in the downward pass.
 *
 * @param weights of the rate that leaves the link
 * @param step of the grid that the weights are on, which is the parent's
 * @param coefficients their coefficients
 */
record DownwardMessage(WeightFunctions weights, double step, BasisCoefficients coefficients) {
  static final DownwardMessage ABOVE_ROOT =
      new DownwardMessage(WeightFunctions.aboveRoot(), 1, BasisCoefficients.ROOT);

  /** The probability that the link is congested and none above it is. */
  double bottleneck(UpwardMessage link) {
    return weights.at(WeightFunctions.FREE, link.capacity / step) * link.congested;
  }

  /**
   * The weights of the sum of the link's inputs. Each old function h becomes h(min(n, C)) / Z, the
   * free weight is cut off above C, and (n − C)⁺ / Z joins the basis.
   */
  DownwardMessage through(UpwardMessage link, double slack) {
    CappedLaw sum = link.inputs.law();
    int old = weights.functions();
    int length = ProductTree.top(sum, link.reach / link.step) - sum.low() + 1;
    double[][] values = new double[old + 1][length];
    double[] tailStart = new double[old + 1];
    double[] tailSlope = new double[old + 1];
    double[] atCapacity = new double[old];
    double stride = link.step / step;
    double scale = 1 / link.total;
    for (int f = 0; f < old; f++) {
      for (int k = 0; k < length; k++) {
        values[f][k] = weights.at(f, (sum.low() + k) * stride) * scale;
      }
      if (f != WeightFunctions.FREE) {
        atCapacity[f] = weights.at(f, link.capacity / step);
        tailStart[f] = atCapacity[f] * scale;
      }
    }
    tailStart[old] = (sum.cap() * link.step - link.capacity) * scale;
    tailSlope[old] = link.step * scale;
    WeightFunctions below = new WeightFunctions(sum.cap(), sum.low(), values, tailStart, tailSlope);
    return new DownwardMessage(below, link.step, coefficients.through(slack, atCapacity));
  }

  /** The same link and coefficients, with the weights of a part of its demand. */
  DownwardMessage with(WeightFunctions part) {
    return new DownwardMessage(part, step, coefficients);
  }
}
