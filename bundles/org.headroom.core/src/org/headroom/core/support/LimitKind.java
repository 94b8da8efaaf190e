package org.headroom.core.support;

import java.util.OptionalDouble;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;

/**
 * The targets beside that on speed. Each keeps a metric under a limit, or a share above one.
 * Verdicts, hours, searches and confirmation take them from here.
 */
public enum LimitKind {
  CONGESTION("maxCongestion", true),
  PASS_RATE("minPassRate", false);

  /** A result that equals its target must not miss it by rounding. */
  private static final double ROUNDING = 1e-12;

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

  /** The verdict on this target alone. See {@link Verdict#onPassRate} for the test speed. */
  public Verdict judge(TrafficClass group, ClassResult result, OptionalDouble testSpeed) {
    Verdict own = judge(result, metric(group), limit(group), highIsWorse ? -1 : 1);
    boolean longTestMayFail =
        this == PASS_RATE && own == Verdict.MET && !judgeSpeed(group, result, testSpeed).isSafe();
    return longTestMayFail ? Verdict.UNCERTAIN : own;
  }

  /** The verdict on a least speed in bit/s. */
  public static Verdict judgeSpeed(TrafficClass group, ClassResult result, OptionalDouble least) {
    return judge(result, group.throughputMetric(), least, 1);
  }

  private static Verdict judge(ClassResult result, Metric metric, OptionalDouble target, int sign) {
    if (!result.stable()) {
      return Verdict.UNSTABLE;
    }
    if (target.isEmpty()) {
      return Verdict.NO_TARGET;
    }
    Interval range = result.range(metric).orElse(null);
    if (range == null) {
      return Verdict.UNCERTAIN;
    }
    double limit = sign * target.getAsDouble() - ROUNDING * target.getAsDouble();
    if (Math.min(sign * range.low(), sign * range.high()) >= limit) {
      return Verdict.MET;
    }
    return Math.max(sign * range.low(), sign * range.high()) >= limit
        ? Verdict.UNCERTAIN
        : Verdict.MISSED;
  }
}
