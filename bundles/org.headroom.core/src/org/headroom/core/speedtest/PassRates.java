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
import org.headroom.core.support.ClassList;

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
    if (!ClassList.of(problem.classes()).hasTestSpeeds()) {
      return result;
    }
    PassRateEstimator estimator = PassRateEstimator.of(problem, result, 1);
    List<ClassResult> classes = new ArrayList<>(result.classes());
    for (int c = 0; c < classes.size(); c++) {
      progress.checkCancelled();
      ClassResult own = classes.get(c);
      OptionalDouble speed = problem.testSpeed(problem.classes().get(c));
      if (own.stable() && speed.isPresent() && !own.metrics().has(Metric.PASS_RATE)) {
        double rate = estimator.passRate(c, speed.getAsDouble());
        Metrics.Builder metrics = own.metrics().toBuilder().set(Metric.PASS_RATE, rate);
        double high = estimator.isInReach(c, speed.getAsDouble()) ? highest(rate) : 0;
        metrics.interval(Metric.PASS_RATE, lowest(rate), high);
        classes.set(c, own.withMetrics(metrics.build()));
      }
    }
    return new Result(result.links(), classes, result.warnings(), result.completedFlows());
  }

  /** Both margins are fitted so that a simulated rate lies beyond each in under 2.5 % of cases. */
  private static double lowest(double rate) {
    return Math.max(0, rate - 0.003 - 0.2 * rate * (1 - rate));
  }

  private static double highest(double rate) {
    return Math.min(1, rate + 0.002 + 0.1 * Math.sqrt(rate * (1 - rate)));
  }
}
