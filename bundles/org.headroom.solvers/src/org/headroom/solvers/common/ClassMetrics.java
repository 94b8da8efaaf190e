package org.headroom.solvers.common;

import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/** Derives a class's metrics from its time per bit. */
public final class ClassMetrics {
  private final TrafficClass traffic;
  private final BitTime time;
  private final Metrics.Builder metrics = Metrics.builder();
  private double congestion;

  /** Starts with the throughputs and what follows from them. */
  public ClassMetrics(TrafficClass traffic, BitTime time) {
    this.traffic = traffic;
    this.time = time;
    metrics.throughput(traffic, carried(time), 1 / time.flow());
    if (isOfSubscribers()) {
      metrics.set(Metric.USER_THROUGHPUT, 1 / time.user());
    }
  }

  /**
   * Adds the congestion metrics, from the hazard −ln P(a new flow gets the peak). Reversibility
   * makes the share of time at the peak that probability times throughput / peak.
   */
  public ClassMetrics congestion(double peak, double hazard) {
    double start = Math.max(0, hazard);
    double slowdown = Math.max(0, Math.log(peak * time.user()));
    congestion = -Math.expm1(-start - slowdown);
    metrics.set(traffic.congestionMetric(), congestion);
    if (!isOfSubscribers()) {
      metrics.set(Metric.ARRIVAL_CONGESTION, -Math.expm1(-start));
    }
    return this;
  }

  /** Adds the intervals that follow from bounds on the time. */
  public ClassMetrics between(BitTime shortest, BitTime longest) {
    interval(Metric.THROUGHPUT, 1 / longest.flow(), 1 / shortest.flow());
    interval(Metric.MEAN_FLOWS, flows(shortest), flows(longest));
    traffic
        .meanSize()
        .ifPresent(
            size -> interval(Metric.MEAN_DURATION, span(size, shortest), span(size, longest)));
    if (isOfSubscribers()) {
      interval(Metric.USER_THROUGHPUT, 1 / longest.user(), 1 / shortest.user());
    } else if (!traffic.source().isOpen()) {
      interval(Metric.TRAFFIC, carried(longest), carried(shortest));
    }
    return this;
  }

  /** Adds an interval for the class's congestion, widened where needed to hold its value. */
  public ClassMetrics congestionBetween(double low, double high) {
    metrics.interval(
        traffic.congestionMetric(), Math.min(low, congestion), Math.max(high, congestion));
    return this;
  }

  /** Adds any other metric. */
  public ClassMetrics with(Metric metric, double value) {
    metrics.set(metric, value);
    return this;
  }

  /** The metrics so far. */
  public Metrics build() {
    return metrics.build();
  }

  private boolean isOfSubscribers() {
    return traffic.source().hasAccessLines();
  }

  private double carried(BitTime at) {
    return traffic
        .source()
        .match(
            Source::offeredTraffic,
            Source::offeredTraffic,
            users -> users.count() / (users.thinkTime() / users.meanSize() + at.flow()));
  }

  // These two round as the values do, so that a value at an end stays inside its interval.
  private double flows(BitTime at) {
    return carried(at) / (1 / at.flow());
  }

  private static double span(double size, BitTime at) {
    return size / (1 / at.flow());
  }

  private void interval(Metric metric, double low, double high) {
    metrics.interval(metric, Math.min(low, high), Math.max(low, high));
  }
}
