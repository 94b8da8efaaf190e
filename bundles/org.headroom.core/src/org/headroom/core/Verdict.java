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

  private static final LimitKind[] LIMITS = LimitKind.values();

  /** Judges a class by all its targets. */
  public static Verdict of(Problem problem, TrafficClass traffic, ClassResult result) {
    Verdict worst = onThroughput(problem, traffic, result);
    OptionalDouble testSpeed = problem.testSpeed(traffic);
    for (LimitKind kind : LIMITS) {
      worst = worst.orWorse(kind.judge(traffic, result, testSpeed));
    }
    return worst;
  }

  /** Judges a class by its throughput target alone. */
  public static Verdict onThroughput(Problem problem, TrafficClass traffic, ClassResult result) {
    return LimitKind.judgeSpeed(traffic, result, problem.requiredThroughput(traffic));
  }

  /** Judges a class by its congestion target alone. */
  public static Verdict onCongestion(TrafficClass traffic, ClassResult result) {
    return LimitKind.CONGESTION.judge(traffic, result, OptionalDouble.empty());
  }

  /**
   * Judges a class by its target for speed tests alone. A long test tends to the mean speed, so the
   * target is in doubt wherever that may lie below the test speed.
   */
  public static Verdict onPassRate(Problem problem, TrafficClass traffic, ClassResult result) {
    return LimitKind.PASS_RATE.judge(traffic, result, problem.testSpeed(traffic));
  }

  /** The worse of the two. */
  public Verdict orWorse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether a plan can rely on it. */
  public boolean isSafe() {
    return this == NO_TARGET || this == MET;
  }
}
