package org.headroom.ui.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.ImageData;
import org.headroom.answers.chart.Point;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.diagram.WhatIf;
import org.headroom.model.network.Network;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.planning.PlanningView;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.tests.results.Desk;
import org.headroom.ui.tests.results.HalfRateSolver;
import org.headroom.ui.tests.results.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class PlanningViewTest {
  /** Web needs 110 Mbit/s of link and video 460, which the modules of cost 2 and 5 give. */
  private static final String TWO_SHORT =
      """
      <module capacity="200 Mbit/s" cost="2"/>
      <module capacity="1G" cost="5"/>
      <link id="radio" capacity="100 Mbit/s"/>
      <link id="dsl" capacity="100 Mbit/s"/>
      <flows id="web" route="radio" traffic="60 Mbit/s" minThroughput="50 Mbit/s"/>
      <flows id="video" route="dsl" traffic="60 Mbit/s" minThroughput="400 Mbit/s"/>
      """;

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void aPlanIsPreviewedThenAppliedAsOneUndoableEdit() throws CoreException, IOException {
    Network network = desk.open("town.headroom", TWO_SHORT);
    Panel page = ask("dimension");
    page.awaitColumn("Buy", "200 Mbit/s", "1 Gbit/s");
    assertEquals(List.of("2", "5"), page.column("Cost"));
    assertFalse(desk.editor().isDirty());
    Panel.await(
        Optional.of(200e6), () -> drawn().map(plan -> plan.problem().links().get(0).capacity()));
    page.choose("Groups, worst today first");
    page.awaitColumn("Speed after", "940 Mbit/s", "140 Mbit/s");
    assertEquals(List.of("40 Mbit/s", "40 Mbit/s"), page.column("Speed by the rule"));
    page.choose("Purchases");
    assertTrue(
        desk.exportText("plan.csv", () -> desk.pressExport(PlanningView.ID)).contains("radio"));

    page.press("Apply");
    assertEquals(List.of("200 Mbit/s", "1G"), capacities(network));
    page.awaitSaying("has been applied");
    assertFalse(page.button("Apply").isEnabled());
    assertEquals(Optional.empty(), drawn());

    Desk.undo(desk.editor());
    assertEquals(List.of("100 Mbit/s", "100 Mbit/s"), capacities(network));
    assertFalse(desk.editor().isDirty());
    page.awaitSaying("With 2 upgrades");
    page.assertGreyed(false);
    assertTrue(page.button("Apply").isEnabled());
  }

  @Test
  void aPlanForAnEarlierModelCannotBeApplied() throws CoreException {
    desk.open("town.headroom", TWO_SHORT);
    Panel page = ask("dimension");
    page.awaitColumn("Link", "radio", "dsl");

    desk.setCapacity("150 Mbit/s");
    page.awaitSaying("Out of date");
    page.assertGreyed(true);
    assertFalse(page.button("Apply").isEnabled());
    page.follow("Run again");
    page.awaitColumn("Link", "dsl");
  }

  @Test
  void anImpossibleTargetAndAFaultyModelAreNamed() throws CoreException {
    desk.open("town.headroom", TWO_SHORT.replace("400 Mbit/s", "5 Gbit/s"));
    Panel page = ask("dimension");
    page.awaitSaying("No plan meets every target");
    page.awaitColumn("Group", "video");

    desk.setCapacity("100");
    page.press("Plan");
    page.awaitSaying("The model has an error");
  }

  @Test
  void headroomSaysWhenEachLinkGivesWay() throws CoreException {
    // Web keeps 30 Mbit/s until its traffic is 70, which is 7/6 of today's.
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel page = ask("headroom");
    page.awaitSaying("can grow by 16 %");
    Panel.await(List.of("radio"), () -> page.column("Link").stream().limit(1).toList());

    page.field("Yearly growth:").setText("fast");
    page.press("Find");
    page.awaitSaying("Yearly growth: ");
    page.field("Yearly growth:").setText("25 %");
    page.press("Find");
    Panel.await(List.of("in 8 months"), () -> page.column("Due").stream().limit(1).toList());
  }

  @Test
  void aSweepDrawsAndExportsTheClosedForm() throws CoreException, IOException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel page = ask("sweep");
    page.choose("radio.capacity");
    assertEquals("200 Mbit/s", page.field("to").getText());
    page.field("from").setText("100");
    page.press("Sweep");
    page.awaitSaying("From: ");

    page.field("from").setText("100M");
    page.field("Points:").setText("3");
    page.press("Sweep");
    page.choose("Samples");
    page.awaitColumn(
        "Speed", "900 Mbit/s", "900 Mbit/s", "900 Mbit/s", "40 Mbit/s", "90 Mbit/s", "140 Mbit/s");
    List<Point> web = page.chart("Chart").series().get(1).points();
    assertEquals(3, web.size());
    web.forEach(point -> assertEquals(point.x() - 60e6, point.y(), 1));

    Runnable export = () -> desk.pressExport(PlanningView.ID);
    assertTrue(desk.exportText("sweep.csv", export).contains("150000000"));
    assertTrue(desk.exportText("sweep.svg", export).contains("Mbit/s"));
    assertTrue(new ImageData(new ByteArrayInputStream(desk.export("sweep.png", export))).width > 0);
  }

  @Test
  void failuresShowTheWorstCaseAndWhoIsCutOff() throws CoreException {
    desk.open(
        "pair.headroom",
        """
        <node id="pop"/>
        <node id="hill"/>
        <link id="fibre" from="pop" to="hill" capacity="1G"/>
        <link id="radio" from="pop" to="hill" capacity="100M" metric="5"/>
        <flows id="web" from="pop" to="hill" traffic="60M" minThroughput="50M"/>
        """);
    Panel page = ask("failures");
    page.choose("All failures");
    Panel.await(4, () -> page.column("Failure").size());

    page.choose("The worst case of each group that keeps a path");
    page.awaitColumn("Failure", "link fibre");
    assertEquals(List.of("940 Mbit/s"), page.column("Speed today"));
    assertEquals(List.of("40 Mbit/s"), page.column("Speed at worst"));
    assertEquals(List.of("site pop, site hill"), page.column("Cut off by"));
    page.clickRow(0);
    Panel.await(Optional.of(Set.of("fibre")), () -> drawn().map(WhatIf::failedLinks));
    assertEquals(0.6, drawn().orElseThrow().result().links().get(1).load(), 1e-12);
    page.choose("The worst case of each link");
    page.awaitColumn("At worst", "60 %", "6 %");
    desk.view(GroupsView.ID);
    Panel.await(Optional.empty(), this::drawn);
  }

  @Test
  void theReportIsOfTheModelInTheEditor() throws CoreException, IOException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    desk.setCapacity("137 Mbit/s");
    Panel page = ask("report");

    assertTrue(desk.exportText("town.html", () -> page.press("Write Report…")).contains("137"));
    page.awaitSaying("Wrote ");

    desk.project().getFile("town.html").delete(true, null);
    page.follow("Open");
    page.awaitSaying("cannot be opened");
  }

  @Test
  void theReportHasTheWarningsOfTheModel() throws CoreException, IOException {
    desk.open("town.headroom", Desk.TWO_LINKS.replace("id=\"web\"", "id='web' weight='2'"));
    Panel page = ask("report");
    String html = desk.exportText("town.html", () -> page.press("Write Report…"));
    assertTrue(html.contains("The model may hold mistakes: see 1 warning"));
  }

  @Test
  void aProjectIsCheckedAgainstItsBaselines() throws CoreException, IOException {
    desk.save("a.headroom", Desk.TWO_LINKS);
    desk.save("b.headroom", Desk.TWO_LINKS);
    Panel page = desk.view(PlanningView.ID);
    desk.selectInExplorer(desk.project());
    desk.run("org.headroom.ui.planning.check");
    page.awaitColumn("Baseline", "none", "none");

    desk.inDialog(
        "Accept as Baseline",
        () -> page.press("Accept as Baseline…"),
        dialog -> dialog.press("OK"));
    page.awaitColumn("Baseline", "updated", "updated");
    assertTrue(desk.project().getFile("a.baseline.json").exists());

    desk.save("b.headroom", Desk.TWO_LINKS.replace("60 Mbit/s", "65 Mbit/s"));
    page.follow("Run again");
    page.awaitSaying("1 of 2 models failed.");
    Panel.until(
        () ->
            page.column("Finding").stream()
                .anyMatch(cell -> cell.contains("fell from 40 Mbit/s to 35 Mbit/s")),
        () -> page.column("Finding").toString());
    assertTrue(
        desk.exportText("junit.xml", () -> desk.pressExport(PlanningView.ID)).contains("<failure"));
  }

  @Test
  void confirmSparesAPurchaseThatOnlyADoubtAskedFor() throws CoreException {
    desk.openInDoubt();
    Panel page = ask("dimension");
    page.awaitSaying("may not be needed");
    page.press("Confirm");
    page.awaitSaying("Nothing needs to change");
  }

  @Test
  void aPromiseOnSpeedTestsIsPlannedFor() throws CoreException {
    desk.open(
        "promise.headroom",
        """
        <module capacity="1G" cost="5"/>
        <link id="radio" capacity="100M"/>
        <subscribers id="homes" route="radio" count="30" accessRate="50M" trafficEach="2M" testSpeed="80 %" minPassRate="80 %"/>
        """);
    Panel page = ask("dimension");
    page.awaitColumn("Buy", "1 Gbit/s");
    page.choose("Groups, worst today first");
    page.awaitColumn("Target", "≥ 80 % pass");
    assertEquals(List.of("missed"), page.column("Today"));
    assertEquals(List.of("met"), page.column("After"));
  }

  @Test
  void aModelIsComparedWithItsPlanItsSavedFileAndAnother() throws CoreException {
    IFile other = desk.save("other.headroom", TWO_SHORT.replace("60 Mbit/s", "10 Mbit/s"));
    desk.open("town.headroom", TWO_SHORT);
    Panel page = ask("compare");
    page.press("Compare");
    page.awaitSaying("2 groups gain, and none loses");
    Panel.await(Set.of("140 Mbit/s", "940 Mbit/s"), () -> Set.copyOf(page.column("Speed after")));

    desk.setCapacity("80 Mbit/s");
    page.choose("its saved file");
    page.press("Compare");
    page.awaitColumn("Change", "-50 %");
    page.choose("What changed");
    page.awaitColumn("After", "80 Mbit/s");

    page.choose("another model…");
    var usual = Exports.chooseWith(dialog -> other.getLocation().toOSString());
    try {
      page.press("Compare");
    } finally {
      Exports.chooseWith(usual);
    }
    page.choose("Who loses");
    page.awaitColumn("Speed before", "90 Mbit/s", "90 Mbit/s");
  }

  @Test
  void aSecondPlanThatRunsOutOfMemorySaysSoAndTheFirstIsNotCurrent() throws CoreException {
    AtomicBoolean full = new AtomicBoolean();
    Solver greedy =
        new HalfRateSolver() {
          @Override
          public Result solve(Problem problem, Progress progress) {
            if (full.get()) {
              throw new OutOfMemoryError("simulated");
            }
            return super.solve(problem, progress);
          }
        };
    ServiceRegistration<Solver> service =
        FrameworkUtil.getBundle(Desk.class)
            .getBundleContext()
            .registerService(Solver.class, greedy, null);
    try {
      desk.open("town.headroom", TWO_SHORT);
      desk.live().setMethod(greedy.name());
      Panel page = ask("dimension");
      Panel.await(true, page.button("Apply")::isEnabled);

      full.set(true);
      page.press("Plan");
      page.awaitSaying("not enough memory");
      page.assertGreyed(true);
      assertFalse(page.button("Apply").isEnabled());
    } finally {
      desk.page().closeAllEditors(false);
      service.unregister();
    }
  }

  private Optional<WhatIf> drawn() {
    return ShownWhatIf.of(desk.network()).get();
  }

  private Panel ask(String question) throws CoreException {
    Panel page = desk.view(PlanningView.ID);
    desk.run("org.headroom.ui.planning." + question);
    return page;
  }

  private static List<String> capacities(Network network) {
    return network.getLinks().stream().map(link -> link.getCapacity().text()).toList();
  }
}
