package org.headroom.core.reduction;

import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Source;

/**
 * What links cost a class in one metric, in a form that adds up along a route: seconds per bit
 * beyond those on an idle network, or the logarithm of the chance of finding no congestion.
 *
 * @param value the estimate
 * @param least the low end of its range
 * @param most the high end
 */
record Slowdown(double value, double least, double most) {
  static final Slowdown NONE = new Slowdown(0, 0, 0);

  /** Keeps the logarithm of a certain congestion finite. */
  private static final double LEAST_CHANCE = 1e-12;

  /** Reads it off the result of a class with this source; null if that lacks the metric. */
  static Slowdown of(Source source, ClassResult result, Metric metric) {
    if (!result.metrics().has(metric)) {
      return null;
    }
    Interval range = result.range(metric).orElseThrow();
    double one = from(source, metric, range.low());
    double other = from(source, metric, range.high());
    return new Slowdown(
        from(source, metric, result.metrics().get(metric)),
        Math.min(one, other),
        Math.max(one, other));
  }

  /** The metric's value for a class with this source that is slowed by this much. */
  static double toValue(Source source, Metric metric, double slowdown) {
    return metric.unit() == Metric.Unit.PROBABILITY
        ? -Math.expm1(-slowdown)
        : 1 / (idleTime(source, metric) + slowdown);
  }

  Slowdown plus(Slowdown other, double share) {
    return new Slowdown(
        value + share * other.value, least + share * other.least, most + share * other.most);
  }

  private static double from(Source source, Metric metric, double value) {
    return metric.unit() == Metric.Unit.PROBABILITY
        ? -Math.log(Math.max(LEAST_CHANCE, 1 - value))
        : Math.max(0, 1 / Math.max(value, Double.MIN_NORMAL) - idleTime(source, metric));
  }

  /** A subscriber's flows also slow one another on her own line. */
  private static double idleTime(Source source, Metric metric) {
    double own = metric == Metric.THROUGHPUT && source.hasAccessLines() ? source.trafficEach() : 0;
    return 1 / (source.peakRate() - own);
  }
}
