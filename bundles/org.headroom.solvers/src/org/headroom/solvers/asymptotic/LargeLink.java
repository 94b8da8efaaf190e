package org.headroom.solvers.asymptotic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.headroom.solvers.common.RateGrid;

/**
 * Theorems 1 to 3 of Bonald, Haddad and Mazumdar, <i>Congestion in large balanced multirate
 * links</i>, 2011, with N = 1. Rates are in steps of their greatest common divisor, and each
 * probability is formed in logarithms, so that it underflows only if it is itself too small for a
 * double.
 */
final class LargeLink {
  private static final int MOST_ITERATIONS = 200;

  /** The exponential change of measure that centres the demand on a capacity. */
  private record Tilt(double tau, double logDensity) {}

  private final double step;
  private final double capacity;
  private final double[] rates;
  private final double[] erlangs;
  private final double spare;
  private final Tilt atCapacity;

  /** Takes the traffic of each peak rate, which must leave the link stable. */
  LargeLink(double bitsPerSecond, Map<Double, Double> trafficByPeak) {
    List<Double> peaks =
        trafficByPeak.keySet().stream().filter(r -> trafficByPeak.get(r) > 0).toList();
    step = peaks.stream().reduce(RateGrid::gcd).orElse(bitsPerSecond);
    capacity = RateGrid.snap(bitsPerSecond / step);
    rates = peaks.stream().mapToDouble(peak -> RateGrid.snap(peak / step)).toArray();
    erlangs = peaks.stream().mapToDouble(peak -> trafficByPeak.get(peak) / peak).toArray();
    spare = capacity - moment(1, 0);
    atCapacity = tilt(capacity);
  }

  /** P, of Theorem 2. */
  double congestion() {
    return overflow(atCapacity);
  }

  /** Pᵢ, of Theorem 2. */
  double arrivalCongestion(double peak) {
    return Math.exp(logBlocking(atCapacity, peak / step)) + congestion();
  }

  /** Fᵢ, of Theorem 3, with τᵢ solved exactly. */
  double timeCongestion(double peak) {
    double rate = RateGrid.snap(peak / step);
    return rate / spare * arrivalCongestion(peak) + overflow(tilt(capacity - rate));
  }

  /** Σ ρⱼ Pⱼᴮ / (1 − ρ). */
  private double overflow(Tilt tilt) {
    double sum = 0;
    for (int j = 0; j < rates.length; j++) {
      sum += Math.exp(Math.log(erlangs[j] * rates[j] / spare) + logBlocking(tilt, rates[j]));
    }
    return sum;
  }

  /** Theorem 1. */
  private static double logBlocking(Tilt tilt, double rate) {
    double window =
        tilt.tau() == 0 ? Math.log(rate) : logExpm1(tilt.tau() * rate) - logExpm1(tilt.tau());
    return tilt.logDensity() + window;
  }

  /** The logarithm of |exp(x) − 1|. */
  private static double logExpm1(double x) {
    return Math.max(0, x) + Math.log(-Math.expm1(-Math.abs(x)));
  }

  private Tilt tilt(double level) {
    if (rates.length == 0) {
      return new Tilt(0, Double.NEGATIVE_INFINITY);
    }
    if (level < 1) {
      // Nothing fits beside a flow that takes the whole link, so only the empty state counts.
      return new Tilt(Double.NEGATIVE_INFINITY, -Arrays.stream(erlangs).sum());
    }
    // From above, Newton's method descends the convex logarithm of the mean without overshooting.
    double tau = Double.POSITIVE_INFINITY;
    for (int j = 0; j < rates.length; j++) {
      tau = Math.min(tau, (Math.log(level / rates[j]) - Math.log(erlangs[j])) / rates[j]);
    }
    for (int n = 0; n < MOST_ITERATIONS; n++) {
      double mean = moment(1, tau);
      double next = tau - Math.log(mean / level) * mean / moment(2, tau);
      if (!(next < tau)) {
        break;
      }
      tau = next;
    }
    double exponent = tau * Math.floor(level);
    for (int j = 0; j < rates.length; j++) {
      exponent -= erlangs[j] * Math.expm1(tau * rates[j]);
    }
    return new Tilt(tau, -exponent - Math.log(2 * Math.PI * moment(2, tau)) / 2);
  }

  private double moment(int power, double tau) {
    double sum = 0;
    for (int j = 0; j < rates.length; j++) {
      sum += (power == 1 ? rates[j] : rates[j] * rates[j]) * erlangs[j] * Math.exp(tau * rates[j]);
    }
    return sum;
  }
}
