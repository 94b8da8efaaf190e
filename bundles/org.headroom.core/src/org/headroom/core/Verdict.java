package org.headroom.core;

import java.util.OptionalDouble;
import org.headroom.core.support.LimitKind;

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
  /** It is overloaded: its flows pile up without end. */
  UNSTABLE;

  /** A result that equals its target must not miss it by rounding. */
  private static final double ROUNDING = 1e-12;

  private static final LimitKind[] LIMITS = LimitKind.values();

  /** Judges a class by all its targets. */
  public static Verdict of(Problem problem, TrafficClass traffic, ClassResult result) {
    Verdict worst = onThroughput(problem, traffic, result);
    for (LimitKind kind : LIMITS) {
      worst =
          worst.orWorse(
              kind == LimitKind.PASS_RATE
                  ? onPassRate(problem, traffic, result)
                  : on(kind, traffic, result));
    }
    return worst;
  }

  /** Judges a class by its throughput target alone. */
  public static Verdict onThroughput(Problem problem, TrafficClass traffic, ClassResult result) {
    return judge(result, traffic.throughputMetric(), problem.requiredThroughput(traffic), 1);
  }

  /** Judges a class by its congestion target alone. */
  public static Verdict onCongestion(TrafficClass traffic, ClassResult result) {
    return on(LimitKind.CONGESTION, traffic, result);
  }

  /**
   * Judges a class by its target for speed tests alone. A long test tends to the mean speed, so the
   * target is in doubt wherever that may lie below the test speed.
   */
  public static Verdict onPassRate(Problem problem, TrafficClass traffic, ClassResult result) {
    Verdict rate = on(LimitKind.PASS_RATE, traffic, result);
    if (rate != MET) {
      return rate;
    }
    Verdict longTest = judge(result, traffic.throughputMetric(), problem.testSpeed(traffic), 1);
    return longTest.isSafe() ? MET : UNCERTAIN;
  }

  /** The worse of the two. */
  public Verdict orWorse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether a plan can rely on it. */
  public boolean isSafe() {
    return this == NO_TARGET || this == MET;
  }

  private static Verdict on(LimitKind kind, TrafficClass traffic, ClassResult result) {
    return judge(result, kind.metric(traffic), kind.limit(traffic), kind.highIsWorse() ? -1 : 1);
  }

  private static Verdict judge(ClassResult result, Metric metric, OptionalDouble target, int sign) {
    if (!result.stable()) {
      return UNSTABLE;
    }
    if (target.isEmpty()) {
      return NO_TARGET;
    }
    Interval range = result.range(metric).orElse(null);
    if (range == null) {
      return UNCERTAIN;
    }
    double limit = sign * target.getAsDouble() - ROUNDING * target.getAsDouble();
    if (Math.min(sign * range.low(), sign * range.high()) >= limit) {
      return MET;
    }
    return Math.max(sign * range.low(), sign * range.high()) >= limit ? UNCERTAIN : MISSED;
  }
}
