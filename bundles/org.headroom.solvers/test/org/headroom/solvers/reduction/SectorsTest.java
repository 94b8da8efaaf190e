package org.headroom.solvers.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.core.Verdict;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class SectorsTest {
  private static final Analysis ANALYSIS = Networks.ANALYSIS;
  private static final Link SECTOR = new Link("sector", 100e6).asSector();

  @Test
  void unlimitedFlowsShareAirtimeAsAProcessor() {
    Problem problem =
        new Problem(
            List.of(SECTOR),
            List.of(on(new Source.Flows(20e6), 1, 0), on(new Source.Flows(5e6), 0.1, 0)));
    Result result = ANALYSIS.solve(problem);
    assertEquals(0.7, result.links().get(0).load(), 1e-12);
    assertEquals(25e6, result.links().get(0).traffic(), 1e-6);
    assertEquals(30e6, result.classes().get(0).metrics().get(Metric.THROUGHPUT), 1e-3);
    assertEquals(3e6, result.classes().get(1).metrics().get(Metric.THROUGHPUT), 1e-3);
    assertEquals(Accuracy.EXACT, result.classes().get(1).accuracy());
  }

  @Property(seed = "3", tries = 20)
  void aLoneSectorMatchesTheSumOverStates(@ForAll long seed) {
    Random random = new Random(seed);
    Source far =
        random.nextBoolean()
            ? new Source.Subscribers(2, 20e6, 1e6 + 2e6 * random.nextDouble())
            : new Source.Population(3, 8e6, 2 + random.nextDouble(), 20e6);
    Source near =
        far.isOpen()
            ? new Source.Flows(30e6 * random.nextDouble(), 50e6)
            : new Source.Population(2, 8e6, 0.5, 50e6);
    Problem problem = new Problem(List.of(SECTOR), List.of(on(near, 1, 0), on(far, 0.25, 0)));
    Result states = ANALYSIS.solve(problem, "states", Progress.NONE);
    Result wired = ANALYSIS.solve(problem, far.isOpen() ? "tree" : "population", Progress.NONE);
    Networks.assertAgree(states, wired, 1e-6);
    assertEquals(states.links().get(0).load(), wired.links().get(0).load(), 1e-6);
    assertEquals(states.links().get(0).traffic(), wired.links().get(0).traffic(), 100);
  }

  @Property(seed = "4", tries = 40)
  void inANetworkTheLowEndHoldsAndNothingIsCalledExact(@ForAll long seed) {
    for (SectorSample.Case compared : SectorSample.compare(SectorSample.network(seed, 0.65))) {
      assertEquals(Accuracy.APPROXIMATE, compared.estimate().accuracy());
      assertTrue(compared.isAboveLowEnd(), compared::toString);
      assertTrue(compared.error() < 0.06 && compared.error() > -0.15, compared::toString);
    }
  }

  @Test
  void airtimeOverloadsASectorThatBitsWouldNotAndSparesTheRest() {
    List<Link> links = List.of(new Link("backhaul", 1e9), SECTOR);
    Problem problem =
        new Problem(
            links,
            List.of(
                on(new Source.Flows(12e6, 5e6), 0.1, 0, 1),
                on(new Source.Flows(10e6, 50e6), 1, 0)));
    for (String method : List.of("tree", "bounds")) {
      Result result = ANALYSIS.solve(problem, method, Progress.NONE);
      assertTrue(result.links().get(1).overloaded());
      assertEquals(1.2, result.links().get(1).load(), 1e-12);
      assertFalse(result.classes().get(0).stable());
      assertEquals(50e6, result.classes().get(1).metrics().get(Metric.THROUGHPUT), 1e4);
    }
  }

  @Test
  void reservedTrafficTakesAirtimeFromEveryRadio() {
    Problem problem =
        new Problem(List.of(SECTOR.withReserved(50e6)), List.of(on(new Source.Flows(5e6), 0.2, 0)));
    Result result = ANALYSIS.solve(problem);
    assertEquals(0.75, result.links().get(0).load(), 1e-12);
    assertEquals(20e6 * 0.25, result.classes().get(0).metrics().get(Metric.THROUGHPUT), 1e-3);
  }

  private static TrafficClass on(Source source, double radioShare, int... route) {
    return TrafficClass.of("c" + radioShare, source, Route.of(route))
        .withTraits(Traits.NONE.withRadioShare(radioShare));
  }

  @Test
  void aSubscriberWhoNeedsAllHerPathsIsNotOverloaded() {
    Route split =
        Route.split(new int[] {0, 1}, new double[] {0.5, 0.5}, new int[] {0, 0}, new int[] {1, 1});
    TrafficClass heavy =
        TrafficClass.of("heavy", new Source.Subscribers(1, 10, 5), split)
            .withTraits(Traits.NONE.withRadioShare(0.25))
            .withTargets(Targets.NONE.withMinThroughput(1));
    Problem problem =
        new Problem(List.of(new Link("wire", 4), new Link("radio", 16).asSector()), List.of(heavy));
    Analysis analysis = Analysis.fromClassPath();
    assertTrue(analysis.solve(problem, "states", Progress.NONE).classes().get(0).stable());
    Result bounded = analysis.solve(problem, "bounds", Progress.NONE);
    assertEquals(Verdict.UNCERTAIN, Verdict.of(problem, heavy, bounded.classes().get(0)));
    assertTrue(bounded.warnings().toString().contains("no estimate"));
  }
}
