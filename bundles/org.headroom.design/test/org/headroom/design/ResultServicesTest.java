package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.diagram.Band;
import org.headroom.diagram.Palette;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultServicesTest {
  private final Valley valley = new Valley();
  private final ResultServices results = new ResultServices(valley);
  private final ColourServices colours = new ColourServices(valley);
  private final Link radio = valley.get(Link.class, "radio");
  private final Traffic cabins = valley.get(Traffic.class, "cabins");

  /** Everyone gets full speed but the cabins, which get about half. */
  private static ClassResult invent(TrafficClass traffic) {
    Metrics.Builder metrics = Metrics.builder().set(traffic.congestionMetric(), 0);
    boolean slow = traffic.id().equals("cabins");
    metrics.set(traffic.throughputMetric(), slow ? 25e6 : traffic.source().peakRate());
    if (slow) {
      metrics.interval(traffic.throughputMetric(), 20e6, 30e6);
    }
    return new ClassResult(
        traffic.id(), true, "test", slow ? Accuracy.BOUNDED : Accuracy.EXACT, metrics.build());
  }

  private int colourOfRadio() {
    return colours.loadRed(radio) << 16 | colours.loadGreen(radio) << 8 | colours.loadBlue(radio);
  }

  @BeforeEach
  void solve() {
    CompiledModel model = LiveAnalysis.of(valley.network).compile(Progress.NONE);
    Problem problem = model.problem();
    List<LinkResult> links =
        IntStream.range(0, problem.links().size())
            .mapToObj(link -> LinkResult.of(problem.links().get(link), problem.openTraffic()[link]))
            .toList();
    List<ClassResult> classes = problem.classes().stream().map(ResultServicesTest::invent).toList();
    valley.solved = Optional.of(new Solved(model, "test", new Result(links, classes, List.of())));
  }

  @Test
  void aLinkShowsItsLoadInTheColourOfTheBuiltInDiagram() {
    assertEquals("radio: 200 Mbit/s, load 78 %", results.resultLabel(radio));
    assertEquals("156 Mbit/s", results.offeredTraffic(radio));
    assertEquals(Band.HIGH.rgb(), colourOfRadio());
  }

  @Test
  void aClassShowsItsThroughputAsCertainAsItIs() {
    assertEquals(
        "cabins: 65 × 50 Mbit/s, gets ~25 Mbit/s (20 to 30 Mbit/s): missed",
        results.resultLabel(cabins));
    assertEquals("bounded (test)", results.accuracy(cabins));
    assertEquals(Palette.ERROR >> 16, colours.verdictRed(cabins));
    assertEquals("met", results.verdict(valley.get(Traffic.class, "farms")));
  }

  @Test
  void staleResultsAreNotShown() {
    valley.stale = true;
    assertEquals("radio: 200 Mbit/s", results.resultLabel(radio));
    assertEquals("", results.throughput(cabins) + results.verdict(cabins) + results.load(radio));
    assertEquals(Band.UNKNOWN.rgb(), colourOfRadio());
  }

  @Test
  void theFilterKeepsTheClassesThatMissAndTheirWay() {
    List<String> kept =
        valley.network.eContents().stream()
            .filter(Element.class::isInstance)
            .map(Element.class::cast)
            .filter(results::concernsMissedTarget)
            .map(Element::getId)
            .toList();
    assertEquals(List.of("pop", "hill", "lake", "backhaul", "radio", "cabins"), kept);
  }
}
