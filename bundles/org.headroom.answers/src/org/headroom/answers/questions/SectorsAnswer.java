package org.headroom.answers.questions;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.sectors.SectorReport;

/** How many more customers fit on each radio sector, and whose radio costs the others most? */
public final class SectorsAnswer {
  private record PlanRow(SectorReport sector, SectorReport.PlanRoom plan) {}

  private final Assessment today;

  private SectorsAnswer(Assessment today) {
    this.today = today;
  }

  /** The sectors, the room on each, and its heaviest user of airtime. */
  public static Answer of(Assessment today, List<SectorReport> sectors) {
    if (sectors.isEmpty()) {
      return Answer.of("Radio sectors", Tone.PLAIN, "No sector has customers.").build();
    }
    return new SectorsAnswer(today).build(sectors);
  }

  private Answer build(List<SectorReport> sectors) {
    SectorReport first = sectors.get(0);
    String carries =
        first.capacityToday() < link(first).capacity()
            ? " With today's customers it can carry %s of its %s."
                .formatted(Units.rate(first.capacityToday()), Units.rate(link(first).capacity()))
            : "";
    String headline =
        "Sector %s uses %s of its airtime%s.%s"
            .formatted(
                name(first),
                Units.percent(link(first).load()),
                Words.at(link(first).hour()),
                carries);
    long beyondHelp = sectors.stream().mapToLong(SectorReport::beyondHelp).sum();
    return Answer.of("Radio sectors", Tone.PLAIN, headline)
        .note(first.heaviest().map(user -> heaviest(first, user)).orElse(""))
        .note(
            Tone.DOUBTFUL,
            beyondHelp == 0
                ? ""
                : Units.count(beyondHelp, "customer misses", "customers miss")
                    + " a target even on an idle network. The room below ignores those targets.")
        .show(room(sectors))
        .show(airtime(sectors.stream().filter(sector -> sector.heaviest().isPresent()).toList()))
        .footnote(
            "Near and far are the best and the worst radio rate among a sector's customers. Each figure is for one plan growing alone.")
        .build();
  }

  private String heaviest(SectorReport sector, SectorReport.AirtimeUser user) {
    String gain =
        user.gain()
            .map(
                better ->
                    " At the sector's median of %s, the others' mean speed would go from %s to %s."
                        .formatted(
                            Units.rate(sector.medianRadioRate()),
                            speed(user, better.speedNow()),
                            speed(user, better.speedThen())))
            .orElse("");
    return "On it, %s takes the most airtime for one customer: %s, with a radio rate of %s.%s"
        .formatted(
            name(user), Units.percent(user.airtimeEach()), Units.rate(user.radioRate()), gain);
  }

  private Table room(List<SectorReport> sectors) {
    List<PlanRow> rows =
        sectors.stream()
            .flatMap(sector -> sector.room().stream().map(plan -> new PlanRow(sector, plan)))
            .toList();
    TableBuilder<PlanRow> table =
        Table.of("How many more customers fit", rows)
            .about(row -> Subject.link(row.sector.link()))
            .toned(row -> Tone.DOUBTFUL.when(row.plan.near().more() == 0))
            .text("Sector", Words.NAME_HELP, row -> name(row.sector))
            .number("Plan", "The access rate", row -> row.plan.accessRate(), Units::rate)
            .count("Today", "How many customers have it", row -> row.plan.customers());
    addRoom(table, "near", "best", row -> row.plan.near());
    addRoom(table, "far", "worst", row -> row.plan.far());
    return table.build();
  }

  private static void addRoom(
      TableBuilder<PlanRow> table,
      String place,
      String which,
      Function<PlanRow, SectorReport.Room> room) {
    table
        .figure(
            "More, " + place,
            "How many more fit with the " + which + " radio rate of today's customers",
            row -> room.apply(row).more(),
            room.andThen(fits -> Words.room(fits.more(), fits.verified())))
        .number(
            "Radio, " + place, "That radio rate", row -> room.apply(row).radioRate(), Units::rate);
  }

  private Table airtime(List<SectorReport> sectors) {
    Function<SectorReport, SectorReport.AirtimeUser> user =
        sector -> sector.heaviest().orElseThrow();
    TableBuilder<SectorReport> table =
        Table.of("Who takes the most airtime", sectors)
            .aboutAll(
                sector ->
                    List.of(Subject.group(user.apply(sector).group()), Subject.link(sector.link())))
            .text("Sector", Words.NAME_HELP, this::name)
            .text(
                "Group",
                "The group whose customers take the most airtime each",
                user.andThen(this::name))
            .number(
                "Airtime each",
                "The share of the sector's time that one of them takes",
                sector -> user.apply(sector).airtimeEach(),
                Units::percent)
            .number(
                "Radio", "Its radio rate", sector -> user.apply(sector).radioRate(), Units::rate)
            .number(
                "Median",
                "The median radio rate of the sector's customers",
                SectorReport::medianRadioRate,
                Units::rate);
    addSpeed(
        table, "Others now", "The mean speed of the other customers", SectorReport.Gain::speedNow);
    addSpeed(
        table,
        "If median",
        "The same if this group's radios were as good as the median",
        SectorReport.Gain::speedThen);
    return table
        .details(true)
        .number(
            "Airtime today",
            "The share of the sector's time that is in use",
            sector -> link(sector).load(),
            Units::percent)
        .number(
            "Airtime if median",
            "The same with those better radios",
            sector ->
                user.apply(sector).gain().map(SectorReport.Gain::airtimeThen).orElse(Double.NaN),
            Units::percent)
        .count("Customers", "How many the sector has", SectorReport::customers)
        .build();
  }

  private void addSpeed(
      TableBuilder<SectorReport> table,
      String heading,
      String help,
      Function<SectorReport.Gain, Double> speed) {
    ToDoubleFunction<SectorReport> value =
        sector ->
            sector.heaviest().flatMap(SectorReport.AirtimeUser::gain).map(speed).orElse(Double.NaN);
    table.figure(
        heading,
        help,
        value,
        sector -> speed(sector.heaviest().orElseThrow(), value.applyAsDouble(sector)));
  }

  private String speed(SectorReport.AirtimeUser user, double rate) {
    if (rate == 0) {
      return Words.OVERLOADED;
    }
    boolean alone = user.gain().orElseThrow().alone();
    return Words.rough(
        Units.rate(rate),
        alone ? today.result().classes().get(user.group()).accuracy() : Accuracy.APPROXIMATE);
  }

  private LinkResult link(SectorReport sector) {
    return today.result().links().get(sector.link());
  }

  private String name(SectorReport sector) {
    return today.problem().links().get(sector.link()).label();
  }

  private String name(SectorReport.AirtimeUser user) {
    return today.problem().classes().get(user.group()).label();
  }
}
