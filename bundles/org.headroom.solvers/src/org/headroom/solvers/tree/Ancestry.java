package org.headroom.solvers.tree;

import java.util.Arrays;

/**
 * The coefficients that combine the basis of {@link Weights} under a link. Each link on the way
 * from the root adds one function, whose coefficient depends on a change δ in the traffic below:
 *
 * <pre>c(δ) = Σ c_j(δ) b_j(C) / (C − R − δ)</pre>
 */
final class Ancestry {
  /** Above the root the basis is the constant 1. */
  static final Ancestry ROOT = new Ancestry(new double[] {1}, new double[1], new double[1][0]);

  private final double[] coefficients;
  private final double[] slacks;
  private final double[][] basisAtCapacity;

  private Ancestry(double[] coefficients, double[] slacks, double[][] basisAtCapacity) {
    this.coefficients = coefficients;
    this.slacks = slacks;
    this.basisAtCapacity = basisAtCapacity;
  }

  /** Below one more link, given C − R and the values of the present basis at C. */
  Ancestry through(double slack, double[] atCapacity) {
    int added = coefficients.length;
    Ancestry below =
        new Ancestry(
            Arrays.copyOf(coefficients, added + 1),
            Arrays.copyOf(slacks, added + 1),
            Arrays.copyOf(basisAtCapacity, added + 1));
    below.coefficients[added] = weight(atCapacity) / slack;
    below.slacks[added] = slack;
    below.basisAtCapacity[added] = atCapacity;
    return below;
  }

  /** The weight at δ = 0, from the values of the basis. */
  double weight(double[] basis) {
    return dot(coefficients, basis);
  }

  /**
   * The weight lost per bit/s when {@code removed} traffic is taken away; with none removed, the
   * derivative. The divided differences have their own recursion, so nothing cancels however small
   * the traffic is.
   */
  double loss(double[] basis, double removed) {
    double[] differences = new double[coefficients.length];
    for (int j = 1; j < differences.length; j++) {
      differences[j] =
          (dot(differences, basisAtCapacity[j]) + coefficients[j]) / (slacks[j] + removed);
    }
    return dot(differences, basis);
  }

  private static double dot(double[] factors, double[] values) {
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      sum += factors[j] * values[j];
    }
    return sum;
  }
}
