package org.headroom.core.support;

import java.util.OptionalDouble;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;

/**
 * The targets beside that on speed. Each keeps a metric under a limit, or a share above one.
 * Verdicts, hours, searches and confirmation take them from here.
 */
public enum LimitKind {
  CONGESTION("maxCongestion", true),
  PASS_RATE("minPassRate", false);

  private final String attribute;
  private final boolean highIsWorse;

  LimitKind(String attribute, boolean highIsWorse) {
    this.attribute = attribute;
    this.highIsWorse = highIsWorse;
  }

  /** Its name in the model file. */
  public String attribute() {
    return attribute;
  }

  /** Whether it is an upper limit. */
  public boolean highIsWorse() {
    return highIsWorse;
  }

  /** The metric that it limits. */
  public Metric metric(TrafficClass group) {
    return switch (this) {
      case CONGESTION -> group.congestionMetric();
      case PASS_RATE -> Metric.PASS_RATE;
    };
  }

  /** The limit, if the group states one. */
  public OptionalDouble limit(TrafficClass group) {
    return switch (this) {
      case CONGESTION -> group.targets().maxCongestion();
      case PASS_RATE -> group.targets().minPassRate();
    };
  }

  /** A value on a scale that rises from 0 as it gets worse. */
  public double harm(double value) {
    return highIsWorse ? value : 1 - value;
  }

  /** The {@link #harm} at the worse end of a result's range; 1 if it lacks the metric. */
  public double mostHarm(TrafficClass group, ClassResult result) {
    return result
        .range(metric(group))
        .map(range -> harm(highIsWorse ? range.high() : range.low()))
        .orElse(1.0);
  }
}
