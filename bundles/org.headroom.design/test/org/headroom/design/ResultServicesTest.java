package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Column;
import org.headroom.answers.questions.GroupTable;
import org.headroom.answers.questions.LinkTable;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.diagram.Band;
import org.headroom.diagram.Palette;
import org.headroom.diagram.WhatIf;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;
import org.headroom.planning.Assessment;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultServicesTest {
  private final Valley valley = new Valley();
  private final ResultServices results = new ResultServices(element -> valley.outcomes());
  private final ColourServices colours = new ColourServices(element -> valley.outcomes());
  private final Link radio = valley.get(Link.class, "radio");
  private final Node lake = valley.get(Node.class, "lake");
  private final Traffic cabins = valley.get(Traffic.class, "cabins");

  /** Everyone gets full speed but the cabins, which get about half. */
  private static ClassResult invent(TrafficClass traffic) {
    Metrics.Builder metrics =
        Metrics.builder().set(traffic.congestionMetric(), 0).set(Metric.PASS_RATE, 1);
    boolean slow = traffic.id().equals("cabins");
    metrics.set(traffic.throughputMetric(), slow ? 25e6 : traffic.source().peakRate());
    if (slow) {
      metrics.interval(traffic.throughputMetric(), 20e6, 30e6);
    }
    return new ClassResult(
        traffic.id(), true, "test", slow ? Accuracy.BOUNDED : Accuracy.EXACT, metrics.build());
  }

  private static Result invent(Problem problem) {
    List<LinkResult> links =
        IntStream.range(0, problem.links().size())
            .mapToObj(link -> LinkResult.of(problem.links().get(link), problem.openTraffic()[link]))
            .toList();
    return new Result(
        links, problem.classes().stream().map(ResultServicesTest::invent).toList(), List.of());
  }

  private int ink(EObject element) {
    return colours.verdictRed(element) << 16
        | colours.verdictGreen(element) << 8
        | colours.verdictBlue(element);
  }

  private Problem problem() {
    return LiveAnalysis.of(valley.network).compile(Progress.NONE).problem();
  }

  @BeforeEach
  void solve() {
    CompiledModel model = LiveAnalysis.of(valley.network).compile(Progress.NONE);
    valley.solved = Optional.of(new Solved(model, "test", invent(model.problem())));
  }

  @Test
  void aSiteShowsItsSlowestSpeedAsCertainAsItIsAndItsVerdict() {
    assertEquals("Lakeside\n~25 Mbit/s · missed", results.resultLabel(lake));
    assertEquals("cabins: 65 × 50 Mbit/s · missed", results.resultLabel(cabins));
    assertEquals(Palette.ink(Verdict.MISSED), ink(lake));
    assertEquals(Palette.fill(Verdict.MISSED) & 0xff, colours.tintBlue(lake));
    assertEquals(Palette.ink(Verdict.MET), ink(valley.get(Node.class, "hill")));
    assertEquals("Main PoP", results.resultLabel(valley.get(Node.class, "pop")));
  }

  @Test
  void theLinkToBlameStandsOutAndLoadIsAnotherColouring() {
    Link metro = valley.get(Link.class, "metro");
    assertEquals("radio\n200 Mbit/s\nload 78 %", results.resultLabel(radio));
    assertEquals(Band.SEVERE.rgb(), ink(radio));
    assertEquals("metro\n2.5 Gbit/s", results.resultLabel(metro));
    assertTrue(colours.blameWidth(radio) > colours.blameWidth(metro));

    assertEquals("metro\n2.5 Gbit/s\nload 40.8 %", results.loadLabel(metro));
    assertEquals(Band.HIGH.rgb() >> 16, colours.loadRed(radio));
  }

  @Test
  void tablesAndPropertiesRepeatTheAnswer() {
    assertEquals("~25 Mbit/s (20 to 30 Mbit/s)", results.result(cabins, "SPEED"));
    assertEquals("156 Mbit/s", results.result(radio, "TRAFFIC"));
    ElementResults known = valley.outcomes().current();
    assertEquals("Load: 78 %\nTraffic: 156 Mbit/s", known.summary(radio));
    assertTrue(known.summary(cabins).startsWith("Verdict: missed\n"), known.summary(cabins));
    assertTrue(known.summary(cabins).contains("Held back by: radio"), known.summary(cabins));
  }

  @Test
  void theAnswerHasEveryColumnThatIsRepeated() {
    EditServices edits = new EditServices();
    edits.addRow(valley.network, "DayProfile");
    edits.setText(valley.network.getProfiles().get(0), "hours", "50 100 ".repeat(12));
    edits.setText(cabins, "profile", "profile");
    solve();
    Assessment state = valley.solved.orElseThrow().state();
    Map.of(
            ModelTable.GROUPS, GroupTable.of(state, SimulatedValues.NONE),
            ModelTable.LINKS, LinkTable.of(state, SimulatedValues.NONE))
        .forEach(
            (table, answer) -> {
              List<String> titles = answer.allColumns().stream().map(Column::title).toList();
              ResultColumn.of(table)
                  .forEach(column -> assertTrue(titles.contains(column.title()), column.name()));
            });
  }

  @Test
  void aSectorShowsItsAirtime() {
    radio.setSector(true);
    solve();
    assertTrue(new DiagramServices().isSector(radio));
    assertEquals("radio\n200 Mbit/s\nairtime 78 %", results.resultLabel(radio));
    assertEquals("78 % airtime", results.result(radio, "LOAD"));
  }

  @Test
  void aFailureIsDrawnAndTablesKeepToToday() {
    Problem today = problem();
    valley.whatIf =
        Optional.of(new WhatIf("If", today, invent(today), Set.of("radio"), Set.of("cabins")));
    assertTrue(results.isDown(radio));
    assertEquals("radio\n200 Mbit/s\ndown", results.resultLabel(radio));
    assertEquals("Lakeside\ncut off", results.resultLabel(lake));
    assertEquals("78 %", results.result(radio, "LOAD"));
  }

  @Test
  void aPlanIsDrawnAndNamedInTheFooter() {
    radio.setCapacity(Rate.of("1 Gbit/s"));
    Problem planned = problem();
    radio.setCapacity(Rate.of("200 Mbit/s"));
    valley.whatIf = Optional.of(WhatIf.of("With the plan", planned, invent(planned)));
    assertEquals("radio\n200 Mbit/s\n→ 1 Gbit/s\nload 15.6 %", results.loadLabel(radio));

    ShownWhatIf shown = ShownWhatIf.of(valley.network);
    shown.show(this, valley.whatIf.get());
    Notice notice = NetworkTracker.notice(LiveAnalysis.of(valley.network), shown);
    assertEquals("With the plan", notice.text());
    notice.offers().get(0).action().run();
    assertEquals(Optional.empty(), shown.get());
  }

  @Test
  void staleResultsAreNotShownAndAnErrorIsMarked() {
    valley.stale = true;
    assertEquals("radio\n200 Mbit/s", results.resultLabel(radio));
    assertEquals("", results.result(cabins, "SPEED") + results.result(radio, "LOAD"));
    assertEquals(Band.UNKNOWN.rgb(), ink(radio));

    ((Subscribers) cabins).setAccessRate(null);
    assertTrue(results.resultLabel(cabins).startsWith("⚠ "));
    assertTrue(results.tooltip(cabins).contains("accessRate"), results.tooltip(cabins));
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
