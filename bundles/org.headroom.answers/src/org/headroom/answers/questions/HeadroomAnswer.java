package org.headroom.answers.questions;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.growth.Headroom;

/** How far can traffic grow? What promises room or time is rounded down. */
public final class HeadroomAnswer {
  /** Undoes the width of the search's last bracket, so that a limit of 2 does not read 99 %. */
  private static final double BRACKET = 1 + 2e-6;

  private HeadroomAnswer() {}

  /** The limit, when each link needs its upgrade, and the room for subscribers at each site. */
  public static Answer of(Headroom headroom, OptionalDouble yearlyGrowth) {
    Assessment today = headroom.today();
    int lasting = today.problem().links().size() - headroom.deadlines().size();
    Accuracy accuracy =
        Assessment.lessSure(
            today.accuracy(),
            headroom.limit().map(limit -> limit.first().accuracy()).orElse(Accuracy.EXACT));
    return Answer.of(
            "Room to grow",
            Tone.of(today.verdict()),
            headroom
                .limit()
                .map(limit -> limit(today, limit))
                .orElse("No growth in traffic misses a target or overloads a link."))
        .note(Words.caveat(accuracy))
        .show(deadlines(headroom, yearlyGrowth))
        .show(sites(headroom))
        .footnote(
            lasting == 0 || headroom.deadlines().isEmpty()
                ? ""
                : "%s until traffic is over %s times today's."
                    .formatted(
                        Units.count(lasting, "other link lasts", "other links last"),
                        Units.number(headroom.horizon())))
        .warnings(today.result().warnings())
        .build();
  }

  /** A factor above 1 as growth, such as "23 %". */
  static String growth(double factor) {
    long percent = (long) Math.floor(100 * (factor * BRACKET - 1));
    return percent < 1 ? "under 1 %" : Units.count(percent) + " %";
  }

  /** A time from now, as "in 14 months". */
  static String when(double years) {
    if (years >= 2) {
      return "in " + Units.number(Math.floor(10 * years) / 10) + " years";
    }
    long months = (long) (12 * years);
    return months > 0
        ? "in " + Units.count(months, "month", "months")
        : years > 0 ? "within a month" : "now";
  }

  /** The room to grow as one figure. */
  static ReviewAnswer.KeyFigure figure(Headroom headroom, OptionalDouble yearlyGrowth) {
    String title = "Room to grow";
    if (headroom.limit().isEmpty()) {
      return new ReviewAnswer.KeyFigure(title, "No limit", "growth misses no target");
    }
    if (headroom.today().verdict() == Verdict.UNCERTAIN) {
      return new ReviewAnswer.KeyFigure(title, "Not certain", "a target is in doubt today");
    }
    if (!headroom.today().isSafe()) {
      return new ReviewAnswer.KeyFigure(title, "None", "the limit is already passed");
    }
    double factor = headroom.limit().get().factor();
    return new ReviewAnswer.KeyFigure(
        title,
        growth(factor),
        "more traffic"
            + (yearlyGrowth.isPresent()
                ? ", reached " + when(Headroom.years(factor, yearlyGrowth.getAsDouble()))
                : ""));
  }

  private static String limit(Assessment today, Headroom.Limit limit) {
    String who = limit.first().traffic().label();
    String what =
        limit.link().stream()
            .mapToObj(link -> today.problem().links().get(link).label())
            .findAny()
            .orElse("its own access line");
    if (limit.factor() == 0) {
      return "There is no room to grow: %s misses its target however little traffic there is, held back by %s."
          .formatted(who, what);
    }
    String harm =
        switch (limit.first().verdict()) {
          case UNSTABLE -> "is overloaded";
          case UNCERTAIN -> "is not certain to meet its target";
          default -> "misses its target";
        };
    String room =
        today.isSafe()
            ? "Traffic can grow by " + growth(limit.factor())
            : (today.verdict() == Verdict.UNCERTAIN
                    ? "It is not certain that there is room to grow"
                    : "There is no room to grow")
                + ": every target is surely met up to "
                + (long) (100 * limit.factor())
                + " % of today's traffic";
    return "%s. Beyond that, %s %s, held back by %s.".formatted(room, who, harm, what);
  }

  private static Table deadlines(Headroom headroom, OptionalDouble yearlyGrowth) {
    Assessment today = headroom.today();
    Map<String, String> labels = new HashMap<>();
    headroom.deadlines().forEach(due -> labels.put(due.classId(), ""));
    today.problem().classes().forEach(group -> labels.replace(group.id(), group.label()));
    return Table.of("When links need their upgrade", headroom.deadlines())
        .about(due -> Subject.link(due.link()))
        .toned(due -> Tone.BAD.when(due.factor() <= 1))
        .text(
            "Link",
            "In the order in which they give way, if those before got their upgrades",
            due -> today.problem().links().get(due.link()).label())
        .number(
            "Load today",
            Words.LOAD_HELP,
            due -> today.result().links().get(due.link()).load(),
            Units::percent)
        .number(
            "Room to grow",
            "By how much all traffic can grow before it needs its upgrade",
            Headroom.Deadline::factor,
            factor -> factor <= 1 ? "none" : growth(factor))
        .number(
            "Due",
            "When that is, at the yearly growth",
            due ->
                yearlyGrowth.isPresent()
                    ? Headroom.years(due.factor(), yearlyGrowth.getAsDouble())
                    : Double.NaN,
            HeadroomAnswer::when)
        .text("First to suffer", "The group that it would fail", due -> labels.get(due.classId()))
        .build();
  }

  private static Table sites(Headroom headroom) {
    return Table.of("Room for subscribers, if one site grows alone", headroom.sites())
        .aboutAll(site -> site.classes().stream().map(Subject::group).toList())
        .toned(site -> Tone.DOUBTFUL.when(site.more() == 0))
        .text("Site", "Where the subscribers are", Headroom.Site::name)
        .number("Today", "How many subscribers it has", Headroom.Site::subscribers, Units::number)
        .figure(
            "More",
            "How many more like them fit; ~ marks an estimate",
            Headroom.Site::more,
            site -> (site.verified() ? "" : "~") + Units.count(site.more()))
        .build();
  }
}
