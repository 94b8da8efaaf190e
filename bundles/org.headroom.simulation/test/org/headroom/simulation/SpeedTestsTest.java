package org.headroom.simulation;

import static org.headroom.simulation.SimulatedNetworks.POLICIES;
import static org.headroom.simulation.SimulatedNetworks.along;
import static org.headroom.simulation.SimulatedNetworks.assertNear;
import static org.headroom.simulation.SimulatedNetworks.network;
import static org.headroom.simulation.SimulatedNetworks.over;
import static org.headroom.simulation.SimulatedNetworks.simulate;
import static org.headroom.simulation.SimulatedNetworks.tested;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.SizeLaw;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.junit.jupiter.api.Test;

/** Simulated speed tests against closed forms. */
class SpeedTestsTest {
  private static final SimulationOptions SHORT = SimulationOptions.DEFAULT.withFlows(100_000);
  private static final Route TWO_PATHS =
      Route.split(new int[] {0, 1}, new double[] {0.5, 0.5}, new int[2], new int[] {1, 1});

  /** The number of flows is geometric, and a new one gets a third with at most two others. */
  @Test
  void aNewFlowGetsItsEqualShareUnderEveryPolicy() {
    for (Sharing sharing : POLICIES) {
      TrafficClass near = tested(over(new Source.Flows(0.3), 0), 1 / 3.0);
      TrafficClass far = tested(over(new Source.Flows(0.2), 0, 1), 1);
      Result result = simulate(network(sharing, List.of(1.0, 50.0), near, far), SHORT);
      assertNear(1 - 0.125, metrics(result, 0), Metric.PASS_RATE);
      assertNear(0.5, metrics(result, 1), Metric.PASS_RATE);
      assertFalse(metrics(result, 0).has(Metric.TIMED_PASS_RATE));
    }
  }

  /** She has the whole link only if the other user is idle at the start, and stays so. */
  @Test
  void theTesterIsAnIdleUserWhoSendsNothingElse() {
    Source subscribers = new Source.Subscribers(2, 1, 0.25);
    Source population = new Source.Population(2, 1, 3, 1);
    for (Source source : List.of(subscribers, population)) {
      Problem problem = network(Sharing.MAX_MIN, List.of(1.0), tested(over(source, 0), 1));
      Metrics metrics = metrics(simulate(problem, SHORT.withFlows(300_000).withTest(2, 1)), 0);
      assertNear(0.75, metrics, Metric.PASS_RATE);
      double arrivals = source.isOpen() ? 2 * 0.25 : 2 / 3.0;
      assertNear(0.75 * Math.exp(-arrivals), metrics, Metric.TIMED_PASS_RATE);
    }
  }

  /**
   * What is left of the other user's flow is uniform, and she sends at most 1/2 bit in the test.
   */
  @Test
  void aTestMeetsWhatIsLeftOfTheFlowsInProgress() {
    TrafficClass users =
        over(new Source.Population(2, 1, 1, 1), 0).withSizes(1, new SizeLaw.Deterministic());
    Problem problem = network(Sharing.MAX_MIN, List.of(1.0), tested(users, 0.5001));
    Metrics metrics = metrics(simulate(problem, SHORT.withFlows(200_000).withTest(1, 1)), 0);
    assertNear(1 - 0.5 * 0.5, metrics, Metric.TIMED_PASS_RATE);
  }

  @Test
  void aLongTestGetsWhatTheOthersLeave() {
    Problem problem = network(Sharing.MAX_MIN, List.of(1.0), over(new Source.Flows(0.5), 0));
    Metrics metrics = metrics(simulate(problem, SHORT.withFlows(200_000).withTest(2000, 1)), 0);
    // The others' work in that time is nearly normal, with a variance of 0.5 · 2 · 2000.
    double deviation = Math.sqrt(2000) / 2000;
    assertNear(0.5, metrics, Metric.TEST_SPEED_50);
    assertNear(0.5 - 0.8416 * deviation, metrics, Metric.TEST_SPEED_80);
    assertNear(0.5 - 1.6449 * deviation, metrics, Metric.TEST_SPEED_95);
  }

  /** With k connections among n flows she gets k / (k + n), unless shares are per user. */
  @Test
  void moreConnectionsHelpOnlyWhereFlowsShare() {
    TrafficClass flows = tested(over(new Source.Flows(0.5), 0), 0.49);
    SimulationOptions options = SHORT.withTest(1e-6, 3);
    for (Sharing sharing : POLICIES) {
      Metrics metrics = metrics(simulate(network(sharing, List.of(1.0), flows), options), 0);
      double passing = sharing.equals(Sharing.USER_MAX_MIN) ? 1 - 0.25 : 1 - 0.0625;
      assertNear(passing, metrics, Metric.TIMED_PASS_RATE);
      assertNear(1 - 0.25, metrics, Metric.PASS_RATE);
    }
  }

  /** Each path is a queue of its own, since lines of twice a link's rate hold nobody back. */
  @Test
  void aTestTakesOneOfSeveralPaths() {
    for (Source source : List.of(new Source.Flows(0.6), new Source.Subscribers(2, 2, 0.3))) {
      TrafficClass traffic = tested(along(source, TWO_PATHS), 1);
      Problem problem = network(Sharing.MAX_MIN, List.of(1.0, 1.0), traffic);
      Metrics metrics = metrics(simulate(problem, SHORT.withTest(1, 1)), 0);
      double others = source.hasAccessLines() ? 0.15 : 0.3;
      assertNear(1 - others, metrics, Metric.PASS_RATE);
      assertNear((1 - others) * Math.exp(-others), metrics, Metric.TIMED_PASS_RATE);
    }
  }

  @Test
  void testsChangeNoOtherResultAndRepeatWhateverTheThreads() {
    TrafficClass homes = over(new Source.Subscribers(5, 2, 0.3), 0, 1);
    TrafficClass web = over(new Source.Flows(0.7, 1), 0);
    for (Sharing sharing : POLICIES) {
      SimulationOptions plain = SHORT.withFlows(10_000);
      Result without = simulate(network(sharing, List.of(4.0, 3.0), homes, web), plain);
      Problem problem = network(sharing, List.of(4.0, 3.0), tested(homes, 1.5), web);
      Result with = simulate(problem, plain.withTest(3, 2).withThreads(1));
      for (Metric metric : List.of(Metric.THROUGHPUT, Metric.USER_CONGESTION)) {
        assertEquals(metrics(without, 0).get(metric), metrics(with, 0).get(metric), 1e-5);
      }
      assertEquals(with, simulate(problem, plain.withTest(3, 2).withThreads(3)));
    }
  }

  @Test
  void thePrecisionCoversTests() {
    TrafficClass homes = tested(over(new Source.Subscribers(20, 1, 0.1), 0), 0.8);
    SimulationOptions options = SimulationOptions.DEFAULT.withPrecision(0.02).withTest(20, 1);
    Result result = simulate(network(Sharing.USER_MAX_MIN, List.of(3.0), homes), options);
    assertEquals(List.of(), result.warnings());
    for (Metric metric : List.of(Metric.PASS_RATE, Metric.TIMED_PASS_RATE, Metric.TEST_SPEED_95)) {
      Interval range = metrics(result, 0).interval(metric).orElseThrow();
      assertTrue(range.high() - range.low() <= 0.04, metric + " " + range);
    }
  }

  @Test
  void saysWhenTestsAreTooLongForTheRun() {
    Problem problem = network(Sharing.MAX_MIN, List.of(1.0), over(new Source.Flows(0.5), 0));
    Result result = simulate(problem, SHORT.withFlows(10_000).withTest(1e9, 1));
    assertFalse(metrics(result, 0).has(Metric.TEST_SPEED_50));
    assertTrue(result.warnings().get(0).startsWith("Too few speed tests"));
  }

  @Test
  void stopsWhenTheCallerKnowsEnough() {
    TrafficClass flows = tested(over(new Source.Flows(0.5), 0), 0.5);
    Predicate<Result> aboveHalf =
        interim ->
            metrics(interim, 0).interval(Metric.PASS_RATE).filter(r -> r.low() > 0.7).isPresent();
    SimulationOptions options = SimulationOptions.DEFAULT.withPrecision(1e-4).withLimit(2_000_000);
    Result result =
        simulate(
            network(Sharing.MAX_MIN, List.of(1.0), flows), options.withStopCondition(aboveHalf));
    assertTrue(aboveHalf.test(result));
    assertTrue(result.completedFlows().getAsLong() < 200_000);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void aRunThatIsTooShortToSettleDecidesNothing() {
    Problem problem = network(Sharing.MAX_MIN, List.of(1.0), over(new Source.Flows(0.9999), 0));
    Result result = simulate(problem, SHORT.withFlows(1000).withStopCondition(interim -> false));
    assertEquals(Metrics.NONE, metrics(result, 0));
  }

  private static Metrics metrics(Result result, int trafficClass) {
    return result.classes().get(trafficClass).metrics();
  }
}
