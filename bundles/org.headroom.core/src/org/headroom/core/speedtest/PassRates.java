package org.headroom.core.speedtest;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;

/** Adds the estimated {@link Metric#PASS_RATE} to the result of an analytic method. */
public final class PassRates {
  private PassRates() {}

  /**
   * Gives every stable class with a test speed a pass rate, whose interval is the estimate's
   * measured margin. A class keeps a pass rate that its solver gave.
   *
   * @param problem of one hour; it may have sectors
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Result addTo(Problem problem, Result result, Progress progress) {
    if (problem.classes().stream().allMatch(c -> c.traits().testSpeed().isEmpty())) {
      return result;
    }
    PassRateEstimator estimator = new PassRateEstimator(problem, result, 1);
    List<ClassResult> classes = new ArrayList<>(result.classes());
    for (int c = 0; c < classes.size(); c++) {
      progress.checkCancelled();
      ClassResult own = classes.get(c);
      OptionalDouble speed = problem.testSpeed(problem.classes().get(c));
      if (own.stable() && speed.isPresent() && !own.metrics().has(Metric.PASS_RATE)) {
        double rate = estimator.passRate(c, speed.getAsDouble());
        double margin = estimator.isInReach(c, speed.getAsDouble()) ? margin(rate) : 0;
        Metrics.Builder metrics = own.metrics().toBuilder().set(Metric.PASS_RATE, rate);
        metrics.interval(Metric.PASS_RATE, Math.max(0, rate - margin), Math.min(1, rate + margin));
        classes.set(c, own.withMetrics(metrics.build()));
      }
    }
    return new Result(result.links(), classes, result.warnings(), result.completedFlows());
  }

  /** How far the simulated pass rate lies from an estimate, in 95 of 100 cases at most. */
  static double margin(double rate) {
    return 0.002 + 0.12 * Math.sqrt(rate * (1 - rate));
  }
}
