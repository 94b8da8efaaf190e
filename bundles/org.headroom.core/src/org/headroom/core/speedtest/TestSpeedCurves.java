package org.headroom.core.speedtest;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.headroom.core.ClassResult;
import org.headroom.core.Problem;
import org.headroom.core.Result;

/**
 * The estimated share of a class's tests that reach each speed, in the hour of its result. Classes
 * share the work, so ask one instance about all of them. Not thread-safe.
 */
public final class TestSpeedCurves {
  private static final int USUAL_POINTS = 20;

  private final Problem problem;
  private final Result result;
  private final Map<OptionalInt, PassRateEstimator> byHour = new HashMap<>();

  /** Takes any problem, with hours, reserved traffic and sectors, and its result. */
  public TestSpeedCurves(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
  }

  /**
   * For each speed in bit/s, the share of tests that reach it; all 0 for an overloaded class.
   *
   * @param trafficClass a position in the problem
   */
  public double[] sharesReaching(int trafficClass, double... speeds) {
    ClassResult own = result.classes().get(trafficClass);
    double[] shares = new double[speeds.length];
    if (own.stable()) {
      PassRateEstimator estimator = byHour.computeIfAbsent(own.hour(), this::estimator);
      for (int point = 0; point < speeds.length; point++) {
        shares[point] = estimator.passRate(trafficClass, speeds[point]);
      }
    }
    return shares;
  }

  private PassRateEstimator estimator(OptionalInt hour) {
    Problem then = hour.isPresent() ? problem.atHour(hour.getAsInt()) : problem;
    return PassRateEstimator.of(then, result, USUAL_POINTS);
  }
}
