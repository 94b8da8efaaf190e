package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.core.runtime.CoreException;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.ui.planning.PlanningView;
import org.headroom.ui.results.ChartsView;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.results.LinksView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Confirmation, hours, speed tests and sectors in the result views. */
class CapabilitiesTest {
  @RegisterExtension final Desk desk = new Desk();

  @Test
  void aPlainModelShowsNoneOfThem() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel groups = desk.view(GroupsView.ID);
    groups.awaitColumn("Group", "web", "backup");
    assertFalse(groups.offers("21:00") || groups.offers("In words") || groups.hasButton("Confirm"));
    for (String heading : groups.table().headings()) {
      assertTrue(groups.column(heading).stream().anyMatch(cell -> !cell.isEmpty()), heading);
    }
    Panel charts = desk.view(ChartsView.ID);
    charts.chart("Speed as traffic grows");
    assertFalse(charts.offers("Speed through the day") || charts.offers("Speed tests by plan"));
  }

  @Test
  void confirmSettlesADoubtUntilTheNextEdit() throws CoreException {
    desk.openInDoubt();
    Panel groups = desk.view(GroupsView.ID);
    Panel.await("not certain", () -> groups.column("Verdict").stream().findFirst().orElse(""));

    groups.press("Confirm");
    Panel.await(
        List.of("met"), () -> groups.column("Verdict").stream().filter(v -> !v.isEmpty()).toList());
    assertTrue(groups.allWords().contains("under balanced fairness"), groups.allWords());
    assertFalse(groups.hasButton("Confirm"));
    Panel.await(List.of(), desk.live()::findings);

    desk.setCapacity("99.99 Mbit/s");
    Panel.await(true, () -> groups.hasButton("Confirm"));
  }

  @Test
  void anHourIsChosenForEveryViewAndTheChartsShowTheDay() throws CoreException {
    // Half of 60 Mbit/s all day, and all of it at 21:00.
    desk.open(
        "day.headroom",
        """
        <profile id="evening" hours="%s100 50 50"/>
        <link id="radio" capacity="100 Mbit/s"/>
        <flows id="web" route="radio" traffic="60 Mbit/s" profile="evening" minThroughput="50 Mbit/s"/>
        """
            .formatted("50 ".repeat(21)));
    Panel groups = desk.view(GroupsView.ID);
    groups.awaitColumn("Speed", "40 Mbit/s");
    assertEquals(List.of("21:00"), groups.column("Hour"));

    groups.choose("03:00");
    groups.awaitColumn("Speed", "70 Mbit/s");
    groups.awaitSaying("At 03:00");
    assertEquals(OptionalInt.of(3), desk.live().shown().orElseThrow().hour());
    desk.view(LinksView.ID).awaitColumn("Load", "30 %");
    assertEquals(1, desk.live().findings().size(), "the target is still missed at 21:00");

    Panel charts = desk.view(ChartsView.ID);
    List<Point> speed = charts.chart("Speed through the day").series().get(0).points();
    List<Point> load = charts.chart("Load through the day").series().get(0).points();
    for (int hour = 0; hour < 24; hour++) {
      assertEquals(hour == 21 ? 0.4 : 0.7, speed.get(hour).y(), 1e-9);
      assertEquals(hour == 21 ? 0.6 : 0.3, load.get(hour).y(), 1e-9);
    }
  }

  @Test
  void speedTestsAreEstimatedPooledDrawnAndTimed() throws CoreException {
    desk.open(
        "promise.headroom",
        """
        <defaults testSpeed="80 %" minPassRate="80 %" rtt="20 ms" meanSize="5 MB"/>
        <link id="radio" capacity="300 Mbit/s"/>
        <subscribers id="small" route="radio" count="20" accessRate="25 Mbit/s" trafficEach="2 Mbit/s"/>
        <subscribers id="large" route="radio" count="10" accessRate="50 Mbit/s" trafficEach="4 Mbit/s"/>
        """);
    Panel groups = desk.view(GroupsView.ID);
    Panel.await(2, () -> groups.column("Pass rate").size());
    assertTrue(groups.column("Pass rate").stream().noneMatch(cell -> cell.matches("\\d.*")));
    assertTrue(groups.allWords().contains("is starting up, and no upgrade shortens that"));

    Panel charts = desk.view(ChartsView.ID);
    Chart tests = charts.chart("Tests that reach each speed");
    assertEquals(
        List.of(Mark.atX("Test speed", 0.8), Mark.atY("Promise 80 %", 0.8)), tests.marks());

    charts.choose("Speed tests by plan");
    charts.awaitColumn("Plan", "Whole network", "25 Mbit/s", "50 Mbit/s");
    assertEquals(List.of("30", "20", "10"), charts.column("Users"));

    desk.inDialog(
        "Simulate",
        () -> desk.run("org.headroom.ui.results.simulate"),
        dialog -> {
          dialog.press("For this many transfers:");
          dialog.field("For this many transfers:").setText("1e5");
          dialog.field("Timed speed tests of:").setText("10");
          assertFalse(dialog.button("Simulate").isEnabled());
          dialog.field("Timed speed tests of:").setText("10 s");
          dialog.press("Simulate");
        });
    groups.choose("Speed tests by group, simulated");
    Panel.await(2, () -> groups.column("Timed pass rate").size());
  }

  @Test
  void aSectorsLoadIsAirtimeAndItsTwoQuestionsAreAnswered() throws CoreException {
    // 10 of 200 Mbit/s and 4 of 20: 5 % and 20 % of the time.
    desk.open(
        "sector.headroom",
        """
        <link id="north" capacity="200 Mbit/s" sector="true"/>
        <subscribers id="near" route="north" count="5" accessRate="20 Mbit/s" trafficEach="2 Mbit/s"/>
        <subscribers id="far" route="north" count="2" accessRate="20 Mbit/s" trafficEach="2 Mbit/s" radioRate="20 Mbit/s"/>
        """);
    desk.view(LinksView.ID).awaitColumn("Airtime", "25 %");

    Panel page = desk.view(PlanningView.ID);
    desk.run("org.headroom.ui.planning.headroom");
    page.choose("How many more customers fit");
    // The other 75 % hold fewer than 75 customers who take 1 % each, or 7 who take 10 %.
    page.awaitColumn("More, far", "7");
    assertEquals(List.of("74"), page.column("More, near"));
    page.choose("Who takes the most airtime");
    page.awaitColumn("Airtime each", "10 %");
    assertEquals(List.of("far"), page.column("Group"));
  }
}
