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
 *
 * @param spare the capacity that the traffic leaves
 * @param atCapacity the tilt that centres the demand on the capacity
 */
record LargeLink(
    double step, double capacity, PoissonDemand demand, double spare, Tilt atCapacity) {
  private static final int MOST_ITERATIONS = 200;

  /** For an idle class with a high peak Theorem 1 can give far more than 1; it must stay finite. */
  private static final double MOST_EXPONENT = 600;

  /** An exponential change of measure. */
  record Tilt(double tau, double logDensity) {
    /** Theorem 1. */
    double logBlocking(double rate) {
      return logDensity + (tau == 0 ? Math.log(rate) : logExpm1(tau * rate) - logExpm1(tau));
    }

    /** The logarithm of |exp(x) − 1|. */
    private static double logExpm1(double x) {
      return Math.max(0, x) + Math.log(-Math.expm1(-Math.abs(x)));
    }
  }

  /** A Poisson number of flows at each rate. */
  record PoissonDemand(double[] rates, double[] erlangs) {
    Tilt centredOn(double level) {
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

    double moment(int power, double tau) {
      double sum = 0;
      for (int j = 0; j < rates.length; j++) {
        sum += (power == 1 ? 1 : rates[j]) * rates[j] * erlangs[j] * Math.exp(tau * rates[j]);
      }
      return sum;
    }
  }

  /** Takes the traffic of each peak rate, which must leave the link stable. */
  static LargeLink of(double bitsPerSecond, Map<Double, Double> trafficByPeak) {
    List<Double> peaks =
        trafficByPeak.keySet().stream().filter(r -> trafficByPeak.get(r) > 0).toList();
    double step = peaks.stream().reduce(RateGrid::gcd).orElse(bitsPerSecond);
    double capacity = RateGrid.snap(bitsPerSecond / step);
    PoissonDemand demand =
        new PoissonDemand(
            peaks.stream().mapToDouble(peak -> RateGrid.snap(peak / step)).toArray(),
            peaks.stream().mapToDouble(peak -> trafficByPeak.get(peak) / peak).toArray());
    double spare = capacity - demand.moment(1, 0);
    return new LargeLink(step, capacity, demand, spare, demand.centredOn(capacity));
  }

  /** P, of Theorem 2. */
  double congestion() {
    return overflow(atCapacity);
  }

  /** Pᵢ, of Theorem 2. */
  double arrivalCongestion(double peak) {
    return Math.exp(Math.min(MOST_EXPONENT, atCapacity.logBlocking(peak / step))) + congestion();
  }

  /** Fᵢ, of Theorem 3, with τᵢ solved exactly. */
  double timeCongestion(double peak) {
    double rate = RateGrid.snap(peak / step);
    return rate / spare * arrivalCongestion(peak) + overflow(demand.centredOn(capacity - rate));
  }

  /** Σ ρⱼ Pⱼᴮ / (1 − ρ). */
  private double overflow(Tilt tilt) {
    double sum = 0;
    for (int j = 0; j < demand.rates.length; j++) {
      double rate = demand.rates[j];
      sum += Math.exp(Math.log(demand.erlangs[j] * rate / spare) + tilt.logBlocking(rate));
    }
    return sum;
  }
}
