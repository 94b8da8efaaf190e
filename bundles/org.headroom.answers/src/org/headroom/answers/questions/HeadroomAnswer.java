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
  public static Answer of(Headroom headroom) {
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
        .note(
            headroom
                .limit()
                .filter(limit -> !isMissed(today))
                .map(HeadroomAnswer::byEstimate)
                .orElse(""))
        .note(dates(headroom))
        .note(Words.caveat(accuracy))
        .note(headroom.estimated() ? "The later upgrades are estimates." : "")
        .show(deadlines(headroom))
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
  static ReviewAnswer.KeyFigure figure(Headroom headroom) {
    String title = "Room to grow";
    if (headroom.limit().isEmpty()) {
      return new ReviewAnswer.KeyFigure(title, "No limit", "growth misses no target");
    }
    if (headroom.today().verdict() == Verdict.UNCERTAIN) {
      return new ReviewAnswer.KeyFigure(
          title,
          "Not certain",
          headroom
              .limit()
              .get()
              .estimate()
              .map(Headroom.Estimate::factor)
              .filter(factor -> factor > 1 && Double.isFinite(factor))
              .map(factor -> "~" + growth(factor) + " by the estimates")
              .orElse("a target is in doubt today"));
    }
    if (!headroom.today().isSafe()) {
      return new ReviewAnswer.KeyFigure(
          title,
          "None",
          headroom.today().verdict() == Verdict.UNSTABLE
              ? "there is overload today"
              : "a target is missed today");
    }
    Headroom.Limit limit = headroom.limit().get();
    OptionalDouble years =
        headroom.dated().map(Headroom.Limit::years).orElse(OptionalDouble.empty());
    return new ReviewAnswer.KeyFigure(
        title,
        (limit.verified() ? "" : "~") + growth(limit.factor()),
        "more traffic"
            + (limit.isCertain() ? "" : " at least")
            + (years.isPresent() ? "; an upgrade is due " + when(years.getAsDouble()) : ""));
  }

  /** What the estimates say where the limit rests on the end of a range. */
  private static String byEstimate(Headroom.Limit limit) {
    return limit
        .estimate()
        .map(Headroom.Estimate::factor)
        .map(
            factor ->
                "By the estimates, "
                    + (Double.isInfinite(factor)
                        ? "no growth misses a target."
                        : factor > 1
                            ? "traffic can grow by about " + growth(factor) + "."
                            : "a target is missed today."))
        .orElse("");
  }

  private static String dates(Headroom headroom) {
    Headroom.Rates rates = headroom.rates();
    if (rates.lowest().isEmpty()) {
      return "";
    }
    String lowest = Units.percent(rates.lowest().getAsDouble());
    String highest = Units.percent(rates.highest().orElseThrow());
    String due =
        headroom
            .dated()
            .filter(limit -> limit.years().isPresent())
            .map(
                limit ->
                    "the first upgrade %s due %s, for %s"
                        .formatted(
                            limit.isCertain() || isMissed(headroom.today()) ? "is" : "may be",
                            when(limit.years().getAsDouble()),
                            limit.link().isPresent()
                                ? holder(headroom.today(), limit)
                                : "the access line of " + limit.first().traffic().label()))
            .orElse("no upgrade falls due");
    String alike = headroom.limit().map(limit -> growth(limit.factor())).orElse("");
    String unlike =
        headroom
            .dated()
            .filter(limit -> limit.factor() > 1 && !growth(limit.factor()).equals(alike))
            .map(
                limit ->
                    " Groups grow at different rates, so all traffic has then grown by %s, as the table counts it."
                        .formatted(growth(limit.factor())))
            .orElse("");
    return "At a growth of %s a year, %s.%s%s"
        .formatted(
            lowest.equals(highest) ? lowest : lowest + " to " + highest,
            due,
            unlike,
            rates.groupsWithout() == 0
                ? ""
                : " "
                    + Units.count(
                        rates.groupsWithout(),
                        "group states no growth, and is",
                        "groups state no growth, and are")
                    + " kept constant.");
  }

  private static boolean isMissed(Assessment today) {
    return Tone.of(today.verdict()) == Tone.BAD;
  }

  private static String holder(Assessment today, Headroom.Limit limit) {
    return limit.link().isPresent()
        ? today.problem().links().get(limit.link().getAsInt()).label()
        : "its own access line";
  }

  private static String limit(Assessment today, Headroom.Limit limit) {
    String who = limit.first().traffic().label();
    String what = holder(today, limit);
    String harm = Words.have(limit.first().verdict(), 1);
    String noRoom =
        isMissed(today)
            ? "There is no room to grow"
            : "It is not certain that there is room to grow";
    if (limit.factor() == 0) {
      return "%s: however little traffic there is, %s %s, held back by %s."
          .formatted(noRoom, who, harm, what);
    }

    String room =
        today.isSafe()
            ? "Traffic can grow by "
                + (!limit.verified() ? "about " : limit.isCertain() ? "" : "at least ")
                + growth(limit.factor())
            : noRoom
                + ": every target is met "
                + (isMissed(today) ? "only " : "")
                + (limit.verified() ? "up to " : "up to about ")
                + (long) (100 * limit.factor())
                + " % of today's traffic";
    return "%s. Beyond that, %s %s, held back by %s.".formatted(room, who, harm, what);
  }

  private static Table deadlines(Headroom headroom) {
    Assessment today = headroom.today();
    Map<String, String> labels = new HashMap<>();
    headroom.deadlines().forEach(due -> labels.put(due.classId(), ""));
    today.problem().classes().forEach(group -> labels.replace(group.id(), group.label()));
    return Table.of("When links need their upgrade", headroom.deadlines())
        .about(due -> Subject.link(due.link()))
        .toned(due -> Tone.of(due.verdict()).when(due.now()))
        .text(
            "Link",
            "In the order in which they give way, if those before got their upgrades",
            due -> today.problem().links().get(due.link()).label())
        .load(
            "Load today",
            Words.LOAD_HELP,
            due -> today.problem().links().get(due.link()),
            due -> today.result().links().get(due.link()).load())
        .figure(
            "Room to grow",
            "By how much all traffic can grow before it needs its upgrade",
            Headroom.Deadline::factor,
            due ->
                due.factor() <= 1
                    ? (isSure(due) ? "none" : "not certain")
                    : (isSure(due) ? "" : "≥ ") + growth(due.factor()))
        .figure(
            "Due",
            "When that is, at the yearly growth",
            due -> due.years().orElse(Double.NaN),
            due -> (isSure(due) ? "" : "perhaps ") + when(due.years().orElseThrow()))
        .text("First to suffer", "The group that it would fail", due -> labels.get(due.classId()))
        .build();
  }

  /** Whether a target is then missed, and not merely in doubt. */
  private static boolean isSure(Headroom.Deadline due) {
    return due.verdict() != Verdict.UNCERTAIN;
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
            site -> Words.room(site.more(), site.verified()))
        .build();
  }
}
