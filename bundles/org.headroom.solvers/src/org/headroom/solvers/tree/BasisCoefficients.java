package org.headroom.solvers.tree;

import java.util.Arrays;

/**
 * The coefficients that combine the basis of {@link WeightFunctions} under a link. Each link on the
 * way from the root adds one function, whose coefficient depends on a change δ in the traffic
 * below:
 *
 * <pre>c(δ) = Σ c_j(δ) b_j(C) / (C − R − δ)</pre>
 */
record BasisCoefficients(
    double[] coefficients, double[] derivatives, double[] slacks, double[][] atCapacities) {
  /** Above the root the basis is the constant 1. */
  static final BasisCoefficients ROOT =
      new BasisCoefficients(new double[] {1}, new double[1], new double[1], new double[1][0]);

  /** Below one more link, given C − R and the values of the present functions at C. */
  BasisCoefficients through(double slack, double[] atCapacity) {
    int added = coefficients.length;
    BasisCoefficients below =
        new BasisCoefficients(
            Arrays.copyOf(coefficients, added + 1),
            Arrays.copyOf(derivatives, added + 1),
            Arrays.copyOf(slacks, added + 1),
            Arrays.copyOf(atCapacities, added + 1));
    below.coefficients[added] = weight(atCapacity) / slack;
    below.derivatives[added] = (derivative(atCapacity) + below.coefficients[added]) / slack;
    below.slacks[added] = slack;
    below.atCapacities[added] = atCapacity;
    return below;
  }

  /** The weight at δ = 0, from the values of all the functions. */
  double weight(double[] values) {
    return dot(coefficients, values);
  }

  /** Its derivative by δ. */
  double derivative(double[] values) {
    return dot(derivatives, values);
  }

  /**
   * The weight lost per bit/s when {@code removed} traffic is taken away. The divided differences
   * have their own recursion, so nothing cancels however small the traffic is.
   */
  double loss(double[] values, double removed) {
    double[] differences = new double[coefficients.length];
    for (int j = 1; j < differences.length; j++) {
      differences[j] =
          (dot(differences, atCapacities[j]) + coefficients[j]) / (slacks[j] + removed);
    }
    return dot(differences, values);
  }

  private static double dot(double[] factors, double[] values) {
    double sum = 0;
    for (int f = WeightFunctions.FIRST_BASIS; f < values.length; f++) {
      sum += factors[f - WeightFunctions.FIRST_BASIS] * values[f];
    }
    return sum;
  }
}
