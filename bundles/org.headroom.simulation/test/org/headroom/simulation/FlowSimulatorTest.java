package org.headroom.simulation;

import static org.headroom.simulation.SimulatedNetworks.assertNear;
import static org.headroom.simulation.SimulatedNetworks.network;
import static org.headroom.simulation.SimulatedNetworks.over;
import static org.headroom.simulation.SimulatedNetworks.simulate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.LinkResult;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.junit.jupiter.api.Test;

/** How a run starts, stops and reports. */
class FlowSimulatorTest {
  private static final SimulationOptions ROUGH = SimulationOptions.DEFAULT.withPrecision(0.05);
  private static final Problem ONE_QUEUE =
      network(Sharing.MAX_MIN, List.of(1.0), over(new Source.Flows(0.5), 0));

  @Test
  void aSeedFixesTheResultWhateverTheThreads() {
    for (Sharing sharing : List.of(Sharing.BALANCED, Sharing.USER_MAX_MIN, Sharing.alphaFair(2))) {
      Problem problem =
          network(
              sharing,
              List.of(3.0, 4.0, 1.0),
              over(new Source.Subscribers(3, 2, 0.2), 0, 1),
              over(new Source.Flows(0.7, 1), 0),
              over(new Source.Population(2, 1, 3, 3), 1),
              over(new Source.Flows(0.5), 2));
      Result result = simulate(problem, ROUGH.withThreads(1));
      assertEquals(result, simulate(problem, ROUGH.withThreads(5)));
      assertNotEquals(result, simulate(problem, ROUGH.withSeed(2)));
    }
  }

  @Test
  void runsUntilThePrecisionIsMet() {
    Result result = simulate(ONE_QUEUE, SimulationOptions.DEFAULT);
    double value = result.classes().get(0).metrics().get(Metric.THROUGHPUT);
    Interval range = result.classes().get(0).metrics().interval(Metric.THROUGHPUT).orElseThrow();
    assertTrue(range.high() <= 1.01 * value && range.low() >= 0.99 * value, range.toString());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void saysThatItStoppedAtItsLimit() {
    Result result = simulate(ONE_QUEUE, SimulationOptions.DEFAULT.withLimit(20_000));
    assertEquals(20_000, result.completedFlows().getAsLong());
    assertWarns(result, "stopped at its limit");
  }

  @Test
  void sharesAFixedNumberOfFlowsAmongTheParts() {
    TrafficClass[] classes =
        IntStream.range(0, 21)
            .mapToObj(l -> over(new Source.Flows(0.1), l))
            .toArray(TrafficClass[]::new);
    Problem problem = network(Sharing.BALANCED, Collections.nCopies(21, 1.0), classes);
    Result result = simulate(problem, 100_003);
    assertEquals(100_003, result.completedFlows().getAsLong());
    result.classes().forEach(c -> assertNear(0.9, c.metrics(), Metric.THROUGHPUT));
    assertWarns(simulate(problem, 1), "Too few flows");
  }

  @Test
  void aHardPartGetsWhatTheEasyOnesLeaveOfTheLimit() {
    TrafficClass[] classes =
        IntStream.range(0, 8)
            .mapToObj(l -> over(new Source.Flows(l == 0 ? 0.8 : 0.01), l))
            .toArray(TrafficClass[]::new);
    Problem problem = network(Sharing.MAX_MIN, Collections.nCopies(8, 1.0), classes);
    assertEquals(List.of(), simulate(problem, ROUGH.withLimit(400_000)).warnings());
  }

  @Test
  void cancellingKeepsTheResultsSoFar() {
    Result result =
        new FlowSimulator().simulate(ONE_QUEUE, ROUGH.withPrecision(1e-5), new CancelAfter(4));
    assertNear(0.5, result.classes().get(0).metrics(), Metric.THROUGHPUT);
    assertWarns(result, "cancelled");
    Result none = new FlowSimulator().simulate(ONE_QUEUE, ROUGH, new CancelAfter(0));
    assertFalse(none.classes().get(0).metrics().has(Metric.THROUGHPUT));
    assertThrows(
        CancellationException.class,
        () -> new FlowSimulator().solve(ONE_QUEUE, new CancelAfter(1)));
  }

  @Test
  void anOverloadedBranchCountsAsAConstantForTheRest() {
    Problem problem =
        network(
            Sharing.MAX_MIN,
            List.of(4.0, 1.0),
            over(new Source.Flows(9), 0, 1),
            over(new Source.Subscribers(1, 1, 2), 0),
            over(new Source.Flows(1), 0));
    Result result = simulate(problem, 100_000);
    assertEquals(
        List.of(false, true), result.links().stream().map(LinkResult::overloaded).toList());
    assertEquals(
        List.of(false, false, true), result.classes().stream().map(ClassResult::stable).toList());
    assertEquals(12, result.links().get(0).traffic());
    assertNear(1, result.classes().get(2).metrics(), Metric.THROUGHPUT);
    assertWarns(result, "Overloaded");
  }

  @Test
  void aFullLinkIsNotSimulated() {
    Result result = simulate(ONE_QUEUE.scaled(2), SimulationOptions.DEFAULT);
    assertTrue(result.links().get(0).overloaded());
    assertEquals(0, result.completedFlows().getAsLong());
  }

  @Test
  void warnsWhereTheRunIsTooShortToForgetItsStart() {
    assertWarns(simulate(ONE_QUEUE.scaled(1.9999), 1000), "too short");
  }

  @Test
  void statesTheDefaultSizeAndSkipsIdleClasses() {
    TrafficClass sizeless = TrafficClass.of("web", new Source.Flows(4e6), Route.of(0));
    Result result =
        simulate(
            network(Sharing.BALANCED, List.of(8e6), sizeless, over(new Source.Flows(0), 0)),
            100_000);
    assertNear(2, result.classes().get(0).metrics(), Metric.MEAN_DURATION);
    assertWarns(result, "No meanSize is given for 'web', so the simulation takes 1 MB");
    assertWarns(result, "no traffic");
  }

  @Test
  void offersMaxMinWhereTheBalanceFunctionIsTooLarge() {
    TrafficClass[] classes =
        IntStream.range(0, 100)
            .mapToObj(c -> over(new Source.Flows(0.9, 1 + c / 1e3), 0))
            .toArray(TrafficClass[]::new);
    Problem problem = network(Sharing.BALANCED, List.of(100.0), classes);
    String message =
        assertThrows(MethodException.class, () -> simulate(problem, ROUGH)).getMessage();
    assertTrue(message.contains("maxMin"), message);
  }

  @Test
  void refusesWhatNoMemoryHolds() {
    TrafficClass everybody = over(new Source.Flows(9e11, 1), 0);
    Problem problem = network(Sharing.MAX_MIN, List.of(1e12), everybody);
    String message =
        assertThrows(MethodException.class, () -> simulate(problem, ROUGH)).getMessage();
    assertTrue(message.contains("900,000,000,000 flows at any time"), message);
  }

  @Test
  void anIdStaysTextInAWarning() {
    TrafficClass odd = TrafficClass.of("a\033[2J\nb", new Source.Flows(2), Route.of(0));
    assertWarns(simulate(network(Sharing.MAX_MIN, List.of(1.0), odd), 100), "'a [2J b'");
  }

  private static void assertWarns(Result result, String words) {
    assertTrue(
        result.warnings().stream().anyMatch(w -> w.contains(words)), result.warnings().toString());
  }

  private static final class CancelAfter implements Progress {
    private final int patience;
    private final AtomicInteger reports = new AtomicInteger();

    CancelAfter(int patience) {
      this.patience = patience;
    }

    @Override
    public void report(double fraction) {
      reports.incrementAndGet();
    }

    @Override
    public boolean isCancelled() {
      return reports.get() >= patience;
    }
  }
}
