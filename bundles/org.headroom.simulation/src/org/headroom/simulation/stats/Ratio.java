package org.headroom.simulation.stats;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Σ y / Σ x over independent replications, with Student's interval by the delta method. It assumes
 * that each replication is long enough for y - ratio · x to be roughly normal.
 *
 * @param value the ratio
 * @param halfWidth of its 95 % interval
 * @param replications those with any x; the interval needs two
 * @param seen those with any y
 * @param missed those where y fell short of x
 */
public record Ratio(double value, double halfWidth, int replications, int seen, int missed) {
  private static final ConcurrentMap<Integer, Double> STUDENT = new ConcurrentHashMap<>();
  private static final double ROUNDING = 1e-9;

  /** The rule of three: an event unseen in n independent trials has a chance below 3 / n. */
  private static final double UNSEEN = 3;

  /** Nothing is gained by an interval wider than a factor of e^this. */
  private static final double WIDEST = 10;

  /** Of one measurement per replication. */
  public static <T> Ratio of(List<T> runs, ToDoubleFunction<T> y, ToDoubleFunction<T> x) {
    double sumY = 0;
    double sumX = 0;
    int count = 0;
    int seen = 0;
    int missed = 0;
    for (T run : runs) {
      double above = y.applyAsDouble(run);
      double below = x.applyAsDouble(run);
      sumY += above;
      sumX += below;
      count += below > 0 ? 1 : 0;
      seen += above > below * ROUNDING ? 1 : 0;
      missed += above < below * (1 - ROUNDING) ? 1 : 0;
    }
    double value = sumY / sumX;
    if (count < 2) {
      return new Ratio(value, Double.POSITIVE_INFINITY, count, seen, missed);
    }
    double squares = 0;
    for (T run : runs) {
      double deviation = y.applyAsDouble(run) - value * x.applyAsDouble(run);
      squares += deviation * deviation;
    }
    double error = Math.sqrt(squares * count / (count - 1)) / sumX;
    return new Ratio(value, student(count - 1) * error, count, seen, missed);
  }

  /**
   * As a positive quantity, whose errors lean upwards, so the interval is even in logarithms.
   *
   * @param trials how many independent looks at the network the run amounts to; it cannot rule out
   *     what is rarer than that, however little the replications differ
   */
  public IntervalEstimate positive(double trials) {
    double spread = Math.max(value > 0 ? halfWidth / value : 0, UNSEEN / trials);
    double factor = Math.exp(Math.min(WIDEST, spread + ROUNDING));
    return new IntervalEstimate(value, value / factor, value * factor);
  }

  /** As a probability, widened where most replications never saw the event, or never missed it. */
  public IntervalEstimate probability(double trials) {
    double share = Math.max(0, Math.min(1, value));
    double low = share - halfWidth - (2 * missed < replications ? UNSEEN / trials : 0);
    double high = share + halfWidth + (2 * seen < replications ? UNSEEN / trials : 0);
    return new IntervalEstimate(share, Math.max(0, low), Math.min(1, high));
  }

  private static double student(int degreesOfFreedom) {
    return STUDENT.computeIfAbsent(
        degreesOfFreedom, n -> new TDistribution(null, n).inverseCumulativeProbability(0.975));
  }
}
