package org.headroom.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;
import org.headroom.planning.Assessment;
import org.junit.jupiter.api.Test;

class ShadingTest {
  private final Link busy = new Link("busy", 1e9);
  private final Link radio = new Link("radio", 2e8).asSector();
  private final Problem problem =
      new Problem(
          List.of(busy, radio),
          List.of(group("small", 5e7, 0), group("large", 5e8, 0), group("farm", 5e7, 1)));
  private final Result result =
      new Result(
          List.of(LinkResult.of(busy, 6e8), LinkResult.of(radio, 1.8e8)),
          List.of(gets("small", 4.9e7), gets("large", 3e8), gets("farm", 5e7)),
          List.of());
  private final Study study =
      new Study(
          "Town",
          problem,
          new Topology(
              Stream.of("pop", "hill", "dale")
                  .map(id -> new Topology.Site(id, id, Optional.empty(), Optional.empty()))
                  .toList(),
              List.of(span(1), span(2)),
              Collections.nCopies(3, Optional.empty())),
          List.of());

  static ClassResult gets(String id, double speed) {
    Metrics metrics =
        Metrics.builder().set(Metric.THROUGHPUT, speed).set(Metric.USER_THROUGHPUT, speed).build();
    return new ClassResult(id, true, "test", Accuracy.EXACT, metrics);
  }

  @Test
  void aSiteShowsItsWorstServedGroupAndOnlyTheLinkToBlameStandsOut() {
    DiagramResults results = DiagramResults.of(study, Assessment.of(problem, result));
    assertEquals("300 Mbit/s · missed", results.site("hill").orElseThrow().text());
    assertEquals("50 Mbit/s · met", results.site("dale").orElseThrow().text());
    assertEquals(Optional.empty(), results.site("pop"));
    assertEquals(Band.SEVERE, results.blame("busy"));
    assertEquals(Band.UNKNOWN, results.blame("radio"), "the fuller link holds nobody back");
    String svg = NetworkPicture.svg(study, results, Colouring.SPEED);
    assertTrue(svg.contains(">airtime 90 %<") && svg.contains(">load 60 %<"), svg);
  }

  @Test
  void aWhatIfShowsWhatIsDownCutOffAndUpgraded() {
    Link wider = busy.withCapacity(1e10);
    WhatIf whatIf =
        new WhatIf(
            "If the radio fails",
            new Problem(List.of(wider), List.of(problem.classes().get(1))),
            new Result(List.of(LinkResult.of(wider, 6e8)), List.of(gets("large", 5e8)), List.of()),
            Set.of("radio"),
            Set.of("farm"));
    String svg = NetworkPicture.svg(study, DiagramResults.of(study, whatIf), Colouring.SPEED);
    for (String text :
        List.of("If the radio fails", "down", "cut off", "→ 10 Gbit/s", "500 Mbit/s · met")) {
      assertTrue(svg.contains(">" + text + "<"), text);
    }
  }

  @Test
  void inkCanBeReadOnLightAndOnDarkPaper() {
    for (Verdict verdict : Verdict.values()) {
      int ink = Palette.ink(verdict);
      int fill = Palette.fill(verdict);
      assertTrue(contrast(ink, fill) >= 4.5, verdict.name());
      assertTrue(contrast(Palette.onDark(ink), Palette.onDark(fill)) >= 4.5, "dark " + verdict);
    }
  }

  @Test
  void aPngHasTheSansSerifFontOfJava() {
    String svg = NetworkPicture.svg(study, DiagramResults.NONE, Colouring.SPEED);
    String named = svg.replaceFirst("font-family=\"[^\"]*", "font-family=\"SansSerif");
    assertArrayEquals(Raster.png(named, 1), Raster.png(svg, 1));
  }

  /** As WCAG 2 defines it. */
  private static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int rgb) {
    IntToDoubleFunction linear =
        channel -> Math.pow(((channel & 0xff) / 255.0 + 0.055) / 1.055, 2.4);
    return 0.2126 * linear.applyAsDouble(rgb >> 16)
        + 0.7152 * linear.applyAsDouble(rgb >> 8)
        + 0.0722 * linear.applyAsDouble(rgb);
  }

  private static TrafficClass group(String id, double rate, int link) {
    return TrafficClass.of(id, new Source.Subscribers(10, rate, 1e6), Route.of(link))
        .withTargets(Targets.NONE.withMinShareOfPeak(0.8));
  }

  private static Topology.Span span(int to) {
    return new Topology.Span(
        Optional.of(new Topology.Ends(0, to)), 1, OptionalInt.empty(), List.of(), false);
  }
}
