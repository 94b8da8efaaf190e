package org.headroom.solvers.sharedlink;

import java.util.Arrays;
import org.headroom.solvers.common.CountLaw;
import org.headroom.solvers.common.RateGrid;

/**
 * The law of the rate that independent sources ask of a link, on a grid and up to the capacity. A
 * peak that is off the grid is rounded up, and a steady rate makes up for it, so that the mean and
 * nearly the variance stay as they were.
 *
 * @param first the step of the first probability
 */
record DemandLaw(double capacity, double step, double steady, long first, double[] mass) {
  private static final double NEGLIGIBLE = 1e-19;

  static DemandLaw idle(double capacity, double step) {
    return new DemandLaw(capacity, step, 0, 0, new double[] {1});
  }

  DemandLaw plusFlows(double traffic, double peak) {
    long stride = stride(peak);
    double random = Math.min(1, peak / (stride * step));
    double mean = traffic * random / (stride * step);
    return plus(stride, traffic * (1 - random), CountLaw.poisson(mean));
  }

  /** Adds users who each ask for the peak with this probability. */
  DemandLaw plusUsers(int count, double peak, double busy) {
    if (count == 0) {
      return this;
    }
    long stride = stride(peak);
    double fill = Math.min(1, peak / (stride * step));
    double random = fill < 0.5 ? fill * (1 - busy) : fill;
    double p = Math.min(Math.nextDown(1.0), busy * fill * random);
    return plus(stride, count * busy * peak * (1 - random), CountLaw.binomial(count, p));
  }

  /** The mean capacity left unasked for, beside a further demand. */
  double spare(double further) {
    double room = room(further);
    double sum = 0;
    for (int n = (int) Math.max(-1, Math.min(mass.length - 1, Math.floor(room))); n >= 0; n--) {
      sum += mass[n] * (room - n);
    }
    return sum * step;
  }

  /** The probability that a further demand fits. */
  double fits(double further) {
    double room = room(further);
    double sum = 0;
    for (int n = 0; n < mass.length && n <= room; n++) {
      sum += mass[n];
    }
    return sum;
  }

  private double room(double further) {
    return RateGrid.snap((capacity - steady) / step) - RateGrid.snap(further / step) - first;
  }

  private long stride(double peak) {
    return (long) Math.ceil(RateGrid.snap(peak / step));
  }

  /** Adds a steady rate, and a count times a stride. */
  private DemandLaw plus(long stride, double constant, CountLaw count) {
    long low = count.low();
    double[] counts = count.mass();
    double cells = Math.floor(room(0)) + 1 - (double) low * stride;
    double span = mass.length + (counts.length - 1.0) * stride;
    double[] sum = new double[(int) Math.max(0, Math.min(cells, span))];
    for (int n = 0; n < counts.length && n * stride < sum.length; n++) {
      double weight = counts[n];
      int shift = (int) (n * stride);
      int length = weight < NEGLIGIBLE ? 0 : Math.min(mass.length, sum.length - shift);
      for (int k = 0; k < length; k++) {
        sum[shift + k] += weight * mass[k];
      }
    }
    return trimmed(steady + constant, first + low * stride, sum);
  }

  private DemandLaw trimmed(double constant, long start, double[] sum) {
    int from = 0;
    int to = sum.length;
    while (from < to && sum[from] < NEGLIGIBLE * NEGLIGIBLE) {
      from++;
    }
    while (to > from && sum[to - 1] < NEGLIGIBLE * NEGLIGIBLE) {
      to--;
    }
    return new DemandLaw(capacity, step, constant, start + from, Arrays.copyOfRange(sum, from, to));
  }
}
