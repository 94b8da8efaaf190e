package org.headroom.solvers.states;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Link;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class StatesSolverTest {
  @Property(seed = "21", tries = 40)
  void agreesWithTheTreeMethodWithinItsStatedError(@ForAll long seed) {
    Problem tree = Networks.tree(seed, 2, true, 0.5);
    Assume.that(
        Networks.ANALYSIS.assess(tree, "states") instanceof Fit.Applies fit
            && fit.operations() < 5e7);
    Result states = Networks.solve(tree, "states");
    double stated = Networks.of(states, 0, Metric.ESTIMATED_ERROR);
    assertTrue(stated <= 1e-6);
    Networks.assertAgree(Networks.solve(tree, "tree"), states, stated + 1e-12);
  }

  @Test
  void reproducesAnIndependentSumOnATriangle() {
    Problem triangle =
        new Problem(
            Networks.links(10e6, 7e6, 6e6),
            List.of(
                Networks.on(new Source.Flows(1.3e6, 4e6), 0, 1),
                Networks.flows(0.973e6, 1, 2),
                Networks.on(new Source.Flows(1.277e6, 2e6), 2, 0)));
    Result result = Networks.ANALYSIS.solve(triangle);
    assertEquals("states", result.classes().get(0).method());
    assertEquals(Accuracy.EXACT, result.classes().get(0).accuracy());
    assertEquals(3305039.116257, Networks.of(result, 0, Metric.THROUGHPUT), 0.1);
    assertEquals(0.8406061413333, Networks.of(result, 1, Metric.CONGESTION), 1e-7);
    assertEquals(0.2708817697683, Networks.of(result, 2, Metric.ARRIVAL_CONGESTION), 1e-7);
  }

  @Test
  void aLoneSectorIsAWiredLinkWithTrafficAndPeaksInAirtime() {
    Source far = new Source.Subscribers(2, 30, 3);
    Source slow = new Source.Population(3, 1, 1, 8);
    Problem sector =
        new Problem(
            List.of(new Link("ap", 100).asSector()),
            List.of(
                Networks.on(new Source.Flows(20, 50), 0),
                radio(far, 0.25, 0),
                radio(slow, 0.5, 0)));
    Problem wired =
        new Problem(
            Networks.links(100),
            List.of(
                Networks.on(new Source.Flows(20, 50), 0),
                Networks.on(new Source.Subscribers(2, 120, 12), 0),
                Networks.on(new Source.Population(3, 2, 1, 16), 0)));
    Result got = new StatesSolver().solve(sector, Progress.NONE);
    Result want = Networks.solve(wired, "population");
    double[] costs = {1, 4, 2};
    for (int c = 0; c < costs.length; c++) {
      TrafficClass traffic = sector.classes().get(c);
      Metric speed = traffic.throughputMetric();
      assertEquals(Networks.of(want, c, speed) / costs[c], Networks.of(got, c, speed), 1e-4);
      Metric congestion = traffic.congestionMetric();
      assertEquals(Networks.of(want, c, congestion), Networks.of(got, c, congestion), 1e-6);
    }
    assertEquals(want.links().get(0).traffic(), got.links().get(0).used(), 1e-4);
    assertEquals(26 + Networks.of(got, 2, Metric.TRAFFIC), got.links().get(0).traffic(), 1e-9);
  }

  @Test
  void aSectorBehindABackhaulMatchesAnIndependentSumAndOverloadsByAirtime() {
    List<Link> links = List.of(new Link("backhaul", 150), new Link("ap", 100).asSector());
    Problem problem =
        new Problem(
            links,
            List.of(
                Networks.on(new Source.Flows(22.079, 50), 0, 1),
                radio(new Source.Flows(7.675, 20), 0.25, 0, 1),
                Networks.on(new Source.Flows(52.594, 50), 0)));
    Result got = new StatesSolver().solve(problem, Progress.NONE);
    assertEquals(31.23838088, Networks.of(got, 0, Metric.THROUGHPUT), 1e-5);
    assertEquals(10.55327705, Networks.of(got, 1, Metric.THROUGHPUT), 1e-5);
    assertEquals(41.60492547, Networks.of(got, 2, Metric.THROUGHPUT), 1e-5);
    Result full = new StatesSolver().solve(problem.withCapacity(1, 50), Progress.NONE);
    assertTrue(full.links().get(1).overloaded() && full.links().get(1).traffic() < 50);
    assertEquals(
        List.of(false, false, true), full.classes().stream().map(ClassResult::stable).toList());
  }

  private static TrafficClass radio(Source source, double share, int... path) {
    return Networks.on(source, path).withTraits(Traits.NONE.withRadioShare(share));
  }

  @Test
  void aSplitClassTakesTheMeanTimeOfItsPaths() {
    Route split =
        Route.split(new int[] {0, 1}, new double[] {0.5, 0.5}, new int[] {0, 0}, new int[] {1, 1});
    Problem twoQueues =
        new Problem(
            Networks.links(10, 5), List.of(TrafficClass.of("c", new Source.Flows(6), split)));
    double time = 0.5 / (10 - 3) + 0.5 / (5 - 3);
    assertEquals(
        1 / time, Networks.of(Networks.solve(twoQueues, "states"), 0, Metric.THROUGHPUT), 1e-9);
  }

  @Test
  void weightsBeyondTheRangeOfADoubleAndClassesWithoutTrafficAreRight() {
    Problem link =
        new Problem(
            Networks.links(5100),
            List.of(
                Networks.on(new Source.Flows(5000, 1), 0),
                Networks.on(new Source.Flows(0, 50), 0)));
    Networks.assertAgree(Networks.solve(link, "multirate"), Networks.solve(link, "states"), 1e-9);
  }

  @Test
  void aTruncationThatMustBeLooseDoesNotClaimToBeExact() {
    Problem link =
        new Problem(Networks.links(1), List.of(Networks.flows(0.5, 0), Networks.flows(0.5, 0)));
    List<Fit> fits =
        Stream.of(0.99, 0.9987, 0.9999)
            .map(load -> Networks.ANALYSIS.assess(link.scaled(load), "states"))
            .toList();
    assertTrue(fits.get(0) instanceof Fit.Applies tight && tight.typicalError() == 0);
    assertTrue(
        fits.get(1) instanceof Fit.Applies loose && loose.typicalError() > 1e-6, fits.toString());
    assertInstanceOf(Fit.Refuses.class, fits.get(2));
  }

  @Test
  void refusesWhatWouldNotFitAndNamesWhatDoes() {
    Problem mesh = Networks.mesh(1, 12, Networks.Mix.LIMITED, 0.8);
    String message =
        assertThrows(MethodException.class, () -> Networks.solve(mesh, "states")).getMessage();
    assertTrue(message.contains("too many states") && message.contains("bounds"), message);
  }
}
