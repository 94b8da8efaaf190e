package org.headroom.planning;

import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LimitKind;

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
    narrow(metrics, traffic.throughputMetric(), false, narrowed);
    for (LimitKind kind : LimitKind.values()) {
      narrow(metrics, kind.metric(traffic), kind.highIsWorse(), narrowed);
    }
    return result.withMetrics(narrowed.build());
  }

  private void narrow(Metrics metrics, Metric metric, boolean highIsWorse, Metrics.Builder into) {
    Interval range = metrics.interval(metric).orElse(null);
    if (range != null) {
      double better = highIsWorse ? range.low() : range.high();
      double value =
          this == BETTER ? better : metrics.find(metric).orElse((range.low() + range.high()) / 2);
      into.interval(metric, value, value);
    }
  }
}
