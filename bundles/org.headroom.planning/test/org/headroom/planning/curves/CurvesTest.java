package org.headroom.planning.curves;

import static org.headroom.planning.Studies.flows;
import static org.headroom.planning.Studies.links;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.TestSpeed;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class CurvesTest {
  @Test
  void followsAGroupAndALinkThroughTheDay() {
    Problem problem =
        new Problem(
            links(10),
            List.of(
                Studies.peakingAt(21, 0.25, flows("homes", 4, 1, 0)),
                Studies.peakingAt(11, 0.5, flows("offices", 2, 1, 0))));
    DayCurves day = DayCurves.of(problem, List.of(1), List.of(0), Studies.AUTO, Progress.NONE);
    for (int hour = 0; hour < 24; hour++) {
      double traffic = (hour == 21 ? 4 : 1) + (hour == 11 ? 2 : 1);
      assertEquals(10 - traffic, day.ofGroup(0).get(hour).speed().orElseThrow(), 1e-9);
      assertEquals(traffic / 10, day.ofLink(0).get(hour).load(), 1e-12);
    }
  }

  @Test
  void poolsTestsByUsers() {
    // Three users have a link to themselves, and pass; the fourth's is overloaded.
    Problem problem =
        new Problem(
            links(1000, 1),
            List.of(Studies.users("free", 3, 10, 1, 0), Studies.users("stuck", 1, 20, 2, 1)));
    Problem tested = PooledTests.withTestSpeed(problem, TestSpeed.ofShare(0.8));
    PooledTests pooled = PooledTests.of(Studies.AUTO.assess(tested, Progress.NONE), Progress.NONE);
    assertEquals(0.75, pooled.network().metrics().get(Metric.PASS_RATE), 1e-6);
    assertEquals(0.75, pooled.network().reaching().get(pooled.shares().indexOf(0.8)), 1e-6);
    assertEquals(0.8, pooled.network().testShare().orElseThrow(), 1e-12);
    assertEquals(List.of(3L, 1L), pooled.plans().stream().map(PooledTests.Pool::users).toList());
    assertEquals(0, pooled.plans().get(1).metrics().get(Metric.PASS_RATE));
    assertEquals(
        0.75,
        PooledTests.passRates(Studies.AUTO.assess(tested, Progress.NONE))
            .network()
            .metrics()
            .get(Metric.PASS_RATE),
        1e-6);
  }

  @Test
  void aSampledCurvePassesThroughThePooledRate() {
    Problem tested = PooledTests.withTestSpeed(Studies.isp(8, 0.9, 0.5), TestSpeed.ofShare(0.8));
    PooledTests pooled = PooledTests.of(Studies.AUTO.assess(tested, Progress.NONE), Progress.NONE);
    assertTrue(pooled.sampled());
    double rate = pooled.network().metrics().get(Metric.PASS_RATE);
    assertTrue(rate < 0.99);
    assertEquals(rate, pooled.network().reaching().get(pooled.shares().indexOf(0.8)), 0.005);
  }
}
