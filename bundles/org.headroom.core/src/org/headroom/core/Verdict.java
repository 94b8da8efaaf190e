package org.headroom.core;

import java.util.Optional;
import java.util.OptionalDouble;

/** Whether a class gets what it must, from best to worst. Intervals count on the safe side. */
public enum Verdict {
  /** It is stable, and nothing is asked of it. */
  NO_TARGET,
  /** It meets its targets. */
  MET,
  /** A target lies inside the result's interval, or the method does not give the metric. */
  UNCERTAIN,
  /** It misses a target. */
  MISSED,
  /** It has no steady state. */
  UNSTABLE;

  /** A result that equals its target must not miss it by rounding. */
  private static final double ROUNDING = 1e-12;

  /** Judges a class by all its targets. */
  public static Verdict of(Problem problem, TrafficClass traffic, ClassResult result) {
    Verdict speed = onThroughput(problem, traffic, result);
    Verdict congestion = onCongestion(traffic, result);
    return speed.compareTo(congestion) >= 0 ? speed : congestion;
  }

  /** Judges a class by its throughput target alone. */
  public static Verdict onThroughput(Problem problem, TrafficClass traffic, ClassResult result) {
    return judge(result, traffic.throughputMetric(), problem.requiredThroughput(traffic), 1);
  }

  /** Judges a class by its congestion target alone. */
  public static Verdict onCongestion(TrafficClass traffic, ClassResult result) {
    return judge(result, traffic.congestionMetric(), traffic.targets().maxCongestion(), -1);
  }

  /** Whether a plan can rely on it. */
  public boolean isSafe() {
    return this == NO_TARGET || this == MET;
  }

  private static Verdict judge(ClassResult result, Metric metric, OptionalDouble target, int sign) {
    if (!result.stable()) {
      return UNSTABLE;
    }
    if (target.isEmpty()) {
      return NO_TARGET;
    }
    Metrics metrics = result.metrics();
    Optional<Interval> interval = metrics.interval(metric);
    if (interval.isEmpty() && !metrics.has(metric)) {
      return UNCERTAIN;
    }
    Interval range =
        interval.orElseGet(() -> new Interval(metrics.get(metric), metrics.get(metric)));
    double limit = sign * target.getAsDouble() - ROUNDING * target.getAsDouble();
    if (Math.min(sign * range.low(), sign * range.high()) >= limit) {
      return MET;
    }
    return Math.max(sign * range.low(), sign * range.high()) >= limit ? UNCERTAIN : MISSED;
  }
}
