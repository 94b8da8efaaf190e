package org.headroom.planning;

import java.util.List;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.TrafficClass;

/** Which value of an interval a search counts on. */
public enum IntervalEnd {
  /** The best that may be true. */
  BETTER,
  /** The estimate. */
  ESTIMATE,
  /** The whole interval, as every verdict does. */
  WORSE;

  /** The result with the intervals that targets refer to narrowed to this value. */
  ClassResult narrow(TrafficClass traffic, ClassResult result) {
    Metrics metrics = result.metrics();
    if (this == WORSE || !metrics.hasIntervals()) {
      return result;
    }
    Metrics.Builder narrowed = metrics.toBuilder();
    for (Metric metric :
        List.of(traffic.throughputMetric(), traffic.congestionMetric(), Metric.PASS_RATE)) {
      Interval range = metrics.interval(metric).orElse(null);
      if (range != null) {
        double better = metric == traffic.congestionMetric() ? range.low() : range.high();
        double value =
            this == BETTER ? better : metrics.find(metric).orElse((range.low() + range.high()) / 2);
        narrowed.interval(metric, value, value);
      }
    }
    return result.withMetrics(narrowed.build());
  }
}
