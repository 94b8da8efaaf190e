package org.headroom.ui.planning;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessor;
import org.headroom.planning.growth.Growth;
import org.headroom.planning.growth.Headroom;
import org.headroom.report.planning.HeadroomOutput;
import org.headroom.report.planning.HeadroomWording;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.workspace.CompiledModel;

/** How much the network can grow, and when each link needs its upgrade. */
final class HeadroomPage extends QuestionPage<HeadroomOutput> {
  private GrowthField growth;

  HeadroomPage(PlanningView view) {
    super(
        view,
        HeadroomOutput.class,
        new Texts(
            "headroom",
            "Headroom",
            "Find",
            "Finding the headroom",
            "Finds how much traffic can grow before a target is missed, which link gives way first, and how many more subscribers each site can take."),
        List.of(
            new Table<>("Links", HeadroomPage::deadlines),
            new Table<>("Sites", HeadroomPage::sites)));
  }

  @Override
  protected void createOptions(OptionBar bar) {
    growth = new GrowthField(bar);
  }

  @Override
  protected Inquiry.Work<HeadroomOutput> work(Assessor assessor) {
    OptionalDouble yearly = growth.read();
    return (model, progress) ->
        new HeadroomOutput(Growth.headroom(model.study(), assessor, progress), yearly);
  }

  @Override
  protected Notice summary(HeadroomOutput answer) {
    Headroom headroom = answer.headroom();
    boolean behind = headroom.limit().filter(limit -> limit.factor() < 1).isPresent();
    return Notice.of(behind ? Tone.WARNING : Tone.PLAIN, HeadroomWording.verdict(headroom))
        .and(headroom.today().result().warnings());
  }

  @Override
  protected void export(HeadroomOutput answer) {
    save(type -> Formats.of(answer, type), "csv", "json", "txt");
  }

  private static Sheet deadlines(CompiledModel model, HeadroomOutput answer) {
    List<Headroom.Deadline> due = answer.headroom().deadlines();
    Map<String, String> labels =
        model.problem().classes().stream()
            .collect(Collectors.toMap(TrafficClass::id, TrafficClass::label));
    Sheet sheet =
        new Sheet(due.size())
            .linkedTo(row -> model.links().get(due.get(row).link()))
            .toned(row -> due.get(row).factor() <= 1 ? Tone.WARNING : Tone.PLAIN)
            .text(
                "Link",
                "In the order in which they give way, if those before got their upgrades",
                row -> model.problem().links().get(due.get(row).link()).label())
            .number(
                "Load today",
                "Traffic over capacity",
                row -> answer.headroom().today().result().links().get(due.get(row).link()).load(),
                Units::percent)
            .number(
                "Gives way",
                "The factor on all traffic at which it needs its upgrade",
                row -> due.get(row).factor(),
                factor -> HeadroomWording.when(factor, OptionalDouble.empty()));
    if (answer.yearlyGrowth().isPresent()) {
      sheet.number(
          "Upgrade due",
          "At the yearly growth that you gave",
          row -> due.get(row).factor(),
          factor -> HeadroomWording.when(factor, answer.yearlyGrowth()));
    }
    return sheet.text(
        "First to suffer",
        "The class that it would fail",
        row -> labels.get(due.get(row).classId()));
  }

  private static Sheet sites(CompiledModel model, HeadroomOutput answer) {
    List<Headroom.Site> sites = answer.headroom().sites();
    return new Sheet(sites.size())
        .linkedToAll(row -> sites.get(row).classes().stream().map(model.classes()::get).toList())
        .toned(row -> sites.get(row).more() == 0 ? Tone.WARNING : Tone.PLAIN)
        .text("Site", "The subscribers who share a route", row -> sites.get(row).name())
        .number("Subscribers", "Today", row -> sites.get(row).subscribers(), Units::number)
        .figure(
            "Room for",
            "How many more like them fit if no other site grows; ~ marks an estimate",
            row -> sites.get(row).more(),
            row -> HeadroomWording.room(sites.get(row)));
  }
}
