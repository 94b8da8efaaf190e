package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
import org.headroom.planning.sectors.SectorReport.AirtimeUser;
import org.headroom.planning.sectors.SectorReport.Gain;

/** How many more customers fit on each radio sector, and whose radio costs the others most? */
public record SectorsAnswer(Assessment today) {
  private record PlanRow(SectorReport sector, SectorReport.PlanRoom plan) {}

  private record UserRow(SectorReport sector, AirtimeUser user) {
    double gain(Function<Gain, Double> figure) {
      return user.gain().map(figure).orElse(Double.NaN);
    }
  }

  /** The room on each of at least one sector, and its heaviest user of airtime. */
  public Answer about(List<SectorReport> sectors) {
    SectorReport first = sectors.get(0);
    LinkResult link = today.linkResult(first.link());
    String headline = "Sector " + name(first) + " uses " + Units.percent(link.load());
    headline += " of its airtime" + Words.at(link.hour()) + ".";
    if (first.capacityToday() < link.capacity()) {
      headline += " With today's customers it can carry " + Units.rate(first.capacityToday());
      headline += " of its " + Units.rate(link.capacity()) + ".";
    }
    long beyondHelp = sectors.stream().mapToLong(SectorReport::beyondHelp).sum();
    String hopeless =
        Units.count(beyondHelp, "customer misses", "customers miss")
            + " a target even on an idle network. The room below ignores those targets.";
    return Answer.of("Radio sectors", Tone.PLAIN, headline)
        .note(first.heaviest().map(user -> heaviest(first, user)).orElse(""))
        .noteIf(beyondHelp > 0, Tone.DOUBTFUL, hopeless)
        .show(room(sectors))
        .show(airtime(sectors))
        .footnote(
            "Near and far are the best and the worst radio rate among a sector's customers. Each figure is for one plan growing alone.");
  }

  private String heaviest(SectorReport sector, AirtimeUser user) {
    String text =
        "On it, %s takes the most airtime for one customer: %s, with a radio rate of %s."
            .formatted(name(user), Units.percent(user.airtimeEach()), Units.rate(user.radioRate()));
    if (user.gain().isPresent()) {
      text += " At the sector's median of " + Units.rate(sector.medianRadioRate());
      text += ", the others' mean speed would go from " + speed(user, Gain::speedNow);
      text += " to " + speed(user, Gain::speedThen) + ".";
    }
    return text;
  }

  private TableBuilder<?> room(List<SectorReport> sectors) {
    List<PlanRow> rows = new ArrayList<>();
    sectors.forEach(sector -> sector.room().forEach(plan -> rows.add(new PlanRow(sector, plan))));
    TableBuilder<PlanRow> table =
        Table.of("How many more customers fit", rows)
            .about(row -> Subject.link(row.sector.link()))
            .toned(row -> Tone.DOUBTFUL.when(row.plan.near().more() == 0))
            .names("Sector", row -> name(row.sector))
            .column("Plan", "The access rate")
            .number(row -> row.plan.accessRate(), Units::rate)
            .column("Today", "How many customers have it")
            .count(row -> row.plan.customers());
    for (boolean near : List.of(true, false)) {
      String place = near ? "near" : "far";
      String radio = (near ? "best" : "worst") + " radio rate of today's customers";
      Function<PlanRow, SectorReport.Room> room = row -> near ? row.plan.near() : row.plan.far();
      table
          .column("More, " + place, "How many more fit with the " + radio)
          .figure(
              row -> room.apply(row).more(),
              room.andThen(fits -> Words.room(fits.more(), fits.verified())))
          .column("Radio, " + place, "That radio rate")
          .number(row -> room.apply(row).radioRate(), Units::rate);
    }
    return table;
  }

  private TableBuilder<?> airtime(List<SectorReport> sectors) {
    List<UserRow> rows = new ArrayList<>();
    sectors.forEach(one -> one.heaviest().ifPresent(user -> rows.add(new UserRow(one, user))));
    return Table.of("Who takes the most airtime", rows)
        .aboutAll(row -> List.of(Subject.group(row.user.group()), Subject.link(row.sector.link())))
        .names("Sector", row -> name(row.sector))
        .column("Group", "The group whose customers take the most airtime each")
        .text(row -> name(row.user))
        .column("Airtime each", "The share of the sector's time that one of them takes")
        .number(row -> row.user.airtimeEach(), Units::percent)
        .column("Radio", "Its radio rate")
        .number(row -> row.user.radioRate(), Units::rate)
        .column("Median", "The median radio rate of the sector's customers")
        .number(row -> row.sector.medianRadioRate(), Units::rate)
        .column("Others now", "The mean speed of the other customers")
        .figure(row -> row.gain(Gain::speedNow), row -> speed(row.user, Gain::speedNow))
        .column("If median", "The same if this group's radios were as good as the median")
        .figure(row -> row.gain(Gain::speedThen), row -> speed(row.user, Gain::speedThen))
        .details(true)
        .column("Airtime today", "The share of the sector's time that is in use")
        .number(row -> today.linkResult(row.sector.link()).load(), Units::percent)
        .column("Airtime if median", "The same with those better radios")
        .number(row -> row.gain(Gain::airtimeThen), Units::percent)
        .column("Customers", "How many the sector has")
        .count(row -> row.sector.customers());
  }

  private String speed(AirtimeUser user, Function<Gain, Double> speed) {
    Gain gain = user.gain().orElseThrow();
    Accuracy own = today.groupResult(user.group()).accuracy();
    return Words.speed(speed.apply(gain), gain.alone() ? own : Accuracy.APPROXIMATE);
  }

  private String name(SectorReport sector) {
    return today.link(sector.link()).label();
  }

  private String name(AirtimeUser user) {
    return today.traffic(user.group()).label();
  }
}
