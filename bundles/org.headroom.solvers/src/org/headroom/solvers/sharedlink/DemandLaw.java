package org.headroom.solvers.sharedlink;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.headroom.solvers.common.RateGrid;

/**
 * The law of the rate that independent sources ask of a link, on a grid and up to the capacity. A
 * peak that is off the grid is rounded up, and a steady rate makes up for it, so that the mean and
 * nearly the variance stay as they were.
 */
final class DemandLaw {
  private static final double NEGLIGIBLE = 1e-19;
  private static final double DEVIATIONS = 10;
  private static final double SKEW = 20;

  private final double capacity;
  private final double step;
  private final double steady;
  private final long first;
  private final double[] mass;

  private DemandLaw(double capacity, double step, double steady, long first, double[] mass) {
    this.capacity = capacity;
    this.step = step;
    this.steady = steady;
    this.first = first;
    this.mass = mass;
  }

  static DemandLaw idle(double capacity, double step) {
    return new DemandLaw(capacity, step, 0, 0, new double[] {1});
  }

  /** How far from its mean a count with this variance can matter. */
  static double reach(double variance) {
    return DEVIATIONS * Math.sqrt(variance) + SKEW;
  }

  DemandLaw plusFlows(double traffic, double peak) {
    long stride = stride(peak);
    double random = Math.min(1, peak / (stride * step));
    double mean = traffic * random / (stride * step);
    return plus(stride, traffic * (1 - random), mean, mean, Long.MAX_VALUE, n -> mean / (n + 1));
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
    double odds = p / (1 - p);
    double constant = count * busy * peak * (1 - random);
    return plus(
        stride, constant, count * p, count * p * (1 - p), count, n -> odds * (count - n) / (n + 1));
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

  /** Adds a count, given by the ratio of each probability to the one before, times a stride. */
  private DemandLaw plus(
      long stride,
      double constant,
      double mean,
      double variance,
      long most,
      LongToDoubleFunction ratio) {
    long mode = Math.min(most, (long) mean);
    long low = Math.max(0, mode - (long) reach(variance));
    long high = Math.min(most, mode + (long) reach(variance));
    double[] counts = new double[(int) (high - low + 1)];
    counts[(int) (mode - low)] = 1;
    for (long n = mode; n < high; n++) {
      counts[(int) (n + 1 - low)] = counts[(int) (n - low)] * ratio.applyAsDouble(n);
    }
    for (long n = mode; n > low; n--) {
      counts[(int) (n - 1 - low)] = counts[(int) (n - low)] / ratio.applyAsDouble(n - 1);
    }
    double total = 0;
    for (double count : counts) {
      total += count;
    }
    double cells = Math.floor(room(0)) + 1 - (double) low * stride;
    double span = mass.length + (counts.length - 1.0) * stride;
    double[] sum = new double[(int) Math.max(0, Math.min(cells, span))];
    for (int n = 0; n < counts.length && n * stride < sum.length; n++) {
      double weight = counts[n] / total;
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
