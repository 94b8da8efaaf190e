package org.headroom.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "80, 90, 0.01, 0.05, MET",
    "79, 90, 0.01, 0.05, UNCERTAIN",
    "70, 79, 0.01, 0.05, MISSED",
    "85, 90, 0.01, 0.06, UNCERTAIN",
    "79, 90, 0.06, 0.07, MISSED"
  })
  void intervalsCountOnTheSafeSide(
      double slow, double fast, double rare, double often, Verdict want) {
    // The share is of the plan that was sold, though the link is slower than that.
    TrafficClass plan =
        TrafficClass.of("plan", new Source.Subscribers(5, 100, 1), Route.of(0))
            .withTargets(Targets.NONE.withMinShareOfPeak(0.8).withMaxCongestion(0.05));
    Metrics metrics =
        Metrics.builder()
            .set(Metric.USER_THROUGHPUT, fast)
            .interval(Metric.USER_THROUGHPUT, slow, fast)
            .interval(Metric.USER_CONGESTION, rare, often)
            .build();
    Problem problem = new Problem(List.of(new Link("l", 95)), List.of(plan));
    assertEquals(
        want,
        Verdict.of(problem, plan, new ClassResult("plan", true, "m", Accuracy.BOUNDED, metrics)));
  }
}
