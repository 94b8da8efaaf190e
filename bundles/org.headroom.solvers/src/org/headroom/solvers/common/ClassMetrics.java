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
    if (traffic.source().hasAccessLines()) {
      metrics.set(Metric.USER_THROUGHPUT, 1 / time.user());
    }
  }

  /** Adds the congestion metrics; see {@link BitTime#congestion}. */
  public ClassMetrics congestion(double peak, double hazard) {
    double start = Math.max(0, hazard);
    congestion = time.congestion(peak, start);
    metrics.set(traffic.congestionMetric(), congestion);
    if (!traffic.source().hasAccessLines()) {
      metrics.set(Metric.ARRIVAL_CONGESTION, -Math.expm1(-start));
    }
    return this;
  }

  /** Adds the intervals that follow from bounds on the time. */
  public ClassMetrics between(BitTime shortest, BitTime longest) {
    // Dividing by these rounds as the values do, so that a value at an end stays inside.
    double slowest = 1 / longest.flow();
    double fastest = 1 / shortest.flow();
    interval(Metric.THROUGHPUT, slowest, fastest);
    // A population's traffic falls as its time rises, so rounding can still put its flows outside.
    double flows = carried(time) / (1 / time.flow());
    interval(
        Metric.MEAN_FLOWS,
        Math.min(flows, carried(shortest) / fastest),
        Math.max(flows, carried(longest) / slowest));
    if (traffic.meanSize().isPresent()) {
      double size = traffic.meanSize().getAsDouble();
      interval(Metric.MEAN_DURATION, size / fastest, size / slowest);
    }
    if (traffic.source().hasAccessLines()) {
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

  private double carried(BitTime at) {
    return traffic
        .source()
        .match(
            Source::offeredTraffic,
            Source::offeredTraffic,
            users -> users.count() / (users.thinkTime() / users.meanSize() + at.flow()));
  }

  private void interval(Metric metric, double low, double high) {
    metrics.interval(metric, Math.min(low, high), Math.max(low, high));
  }
}
