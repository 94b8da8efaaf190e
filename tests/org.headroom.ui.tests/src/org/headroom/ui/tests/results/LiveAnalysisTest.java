package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.eclipse.core.runtime.CoreException;
import org.headroom.core.Metric;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.ThroughputTarget;
import org.headroom.model.validation.Finding;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveAnalysisTest {
  private static final String ONE_LINK =
      """
      <node id="pop"/>
      <node id="hill"/>
      <link id="radio" from="pop" to="hill" capacity="100 Mbit/s"/>
      <flows id="web" route="radio" traffic="60 Mbit/s"/>
      """;

  @RegisterExtension final Desk desk = new Desk();

  private final Runnable listener = () -> {};
  private Network network;
  private LiveAnalysis live;

  @BeforeEach
  void analyse() throws CoreException {
    network = ModelFiles.load(desk.save("one.headroom", ONE_LINK).getLocation().toPath());
    live = LiveAnalysis.of(network);
    live.addListener(listener);
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
  }

  @AfterEach
  void stop() {
    live.removeListener(listener);
  }

  @Test
  void movingANodeKeepsTheResults() {
    Result before = result();
    network.getNodes().get(0).setX(Decimal.of(40));
    network.getNodes().get(0).setY(Decimal.of(40));

    assertFalse(live.isStale());
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertSame(before, result());
  }

  @Test
  void anEditMakesThemStaleAtOnce() {
    CompiledModel before = live.solved().orElseThrow().model();
    network.getLinks().get(0).setCapacity(Rate.of("70 Mbit/s"));

    assertFalse(live.isCurrent(before));
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertEquals(10e6, throughput(), 1);
  }

  @Test
  void anEditOfACapacityIsNotCompiledAgainButIsValidated() {
    List<TrafficClass> compiled = live.solved().orElseThrow().model().problem().classes();
    network.getLinks().get(0).setCapacity(Rate.of("50 Mbit/s"));
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertSame(compiled, live.solved().orElseThrow().model().problem().classes());
    assertEquals(List.of("overloaded-link"), live.findings().stream().map(Finding::rule).toList());

    network.getLinks().get(0).setCapacity(Rate.of("80 Mbit/s"));
    ((Flows) network.getClasses().get(0)).setTraffic(Rate.of("10 Mbit/s"));
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertEquals(70e6, throughput(), 1);
    assertEquals(List.of(), live.findings());
  }

  @Test
  void aMissedTargetStandsUntilAnAnalysisDisprovesIt() {
    network.getClasses().get(0).setMinThroughput(ThroughputTarget.of("50 Mbit/s"));
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertTrue(live.findings().get(0).message().startsWith("'web' misses"));

    Settings.setAnalysesAutomatically(false);
    network.getLinks().get(0).setCapacity(Rate.of("1 Gbit/s"));
    Panel.await(LiveAnalysis.Phase.IDLE, live::phase);
    assertTrue(live.findings().get(0).message().startsWith("Out of date: 'web' misses"));

    live.analyse();
    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertEquals(List.of(), live.findings());
  }

  @Test
  void editsThatOverlapTheJobEndInTheResultsOfTheLastModel() {
    Random random = new Random(1);
    for (int edit = 0; edit < 20_000; edit++) {
      if (network.getClasses().size() > 1 && random.nextInt(5) < 2) {
        network.getClasses().remove(network.getClasses().size() - 1);
      } else {
        Flows flows = NetworkFactory.eINSTANCE.createFlows();
        network.getClasses().add(flows);
        flows.setId("c" + edit);
        flows.setTraffic(Rate.of("1 kbit/s"));
        flows.getRoute().add(network.getLinks().get(0));
      }
      if (edit % 500 == 0) {
        live.analyse();
      }
    }

    Panel.await(LiveAnalysis.Phase.DONE, live::phase);
    assertFalse(live.isStale());
    assertEquals(network.getClasses().size(), result().classes().size());
    assertEquals(40e6 - 1e3 * (network.getClasses().size() - 1), throughput(), 1);
  }

  private Result result() {
    return live.solved().orElseThrow().result();
  }

  private double throughput() {
    return result().classes().get(0).metrics().get(Metric.THROUGHPUT);
  }
}
