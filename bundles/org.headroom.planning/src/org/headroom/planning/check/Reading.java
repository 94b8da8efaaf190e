package org.headroom.planning.check;

import java.util.OptionalDouble;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.support.Units;

/** The values that a baseline keeps. The other metrics follow from them. */
public enum Reading {
  CAPACITY(Metric.TRAFFIC),
  TRAFFIC(Metric.TRAFFIC),
  THROUGHPUT(Metric.THROUGHPUT),
  USER_THROUGHPUT(Metric.USER_THROUGHPUT),
  MEAN_DURATION(Metric.MEAN_DURATION),
  CONGESTION(Metric.CONGESTION),
  ARRIVAL_CONGESTION(Metric.ARRIVAL_CONGESTION),
  USER_CONGESTION(Metric.USER_CONGESTION),
  BOTTLENECK(Metric.BOTTLENECK),
  MEAN_WORKLOAD(Metric.MEAN_WORKLOAD),
  PASS_RATE(Metric.PASS_RATE),
  TCP_THROUGHPUT(Metric.TCP_THROUGHPUT);

  /** The metric that it is; a capacity is no metric, and only takes its unit from here. */
  private final Metric metric;

  Reading(Metric metric) {
    this.metric = metric;
  }

  /** Its name in files. */
  public String key() {
    return this == CAPACITY ? "capacity" : metric.key();
  }

  /** A value with its unit. */
  public String format(double value) {
    return Units.value(metric, value);
  }

  boolean isProbability() {
    return metric.unit() == Metric.Unit.PROBABILITY;
  }

  OptionalDouble in(Metrics metrics) {
    return this == CAPACITY ? OptionalDouble.empty() : metrics.find(metric);
  }
}
