package org.headroom.answers.questions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.answers.questions.Summary.KeyFigure;
import org.headroom.core.Accuracy;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.growth.Headroom.Limit;

/** How far can traffic grow? What promises room or time is rounded down. */
public final class HeadroomAnswer {
  private static final String TITLE = "Room to grow";

  /** Undoes the width of the search's last bracket, so that a limit of 2 does not read 99 %. */
  private static final double BRACKET = 1 + 2e-6;

  private HeadroomAnswer() {}

  /** The limit, when each link needs its upgrade, and the room for subscribers at each site. */
  public static Answer of(Headroom headroom) {
    Assessment today = headroom.today();
    Optional<Limit> limit = headroom.limit();
    String endless = "No growth in traffic misses a target or overloads a link.";
    String headline = limit.map(found -> limit(today, found)).orElse(endless);
    Accuracy beyond = limit.map(found -> found.first().accuracy()).orElse(Accuracy.EXACT);
    int lasting = today.problem().links().size() - headroom.deadlines().size();
    String last = Units.count(lasting, "other link lasts", "other links last");
    return Answer.of(TITLE, Tone.of(today.verdict()), headline)
        .noteIf(!isMissed(today), limit.map(HeadroomAnswer::byEstimate).orElse(""))
        .note(dates(headroom))
        .note(Words.caveat(Assessment.lessSure(today.accuracy(), beyond)))
        .noteIf(headroom.estimated(), "The later upgrades are estimates.")
        .show(deadlines(today, headroom.deadlines()))
        .show(sites(headroom.sites()))
        .footnoteIf(
            lasting > 0 && !headroom.deadlines().isEmpty(),
            last + " until traffic is over " + Units.number(headroom.horizon()) + " times today's.")
        .warnings(today.result().warnings());
  }

  /** A factor above 1 as growth, such as "23 %". */
  private static String growth(double factor) {
    long percent = (long) Math.floor(100 * (factor * BRACKET - 1));
    return percent < 1 ? "under 1 %" : Units.count(percent) + " %";
  }

  /** A time from now, as "in 14 months". */
  private static String when(double years) {
    if (years >= 2) {
      return "in " + Units.number(Math.floor(10 * years) / 10) + " years";
    }
    long months = (long) (12 * years);
    return months > 0
        ? "in " + Units.count(months, "month", "months")
        : years > 0 ? "within a month" : "now";
  }

  /** The room to grow as one figure. */
  static KeyFigure figure(Headroom headroom) {
    if (headroom.limit().isEmpty()) {
      return new KeyFigure(TITLE, "No limit", "growth misses no target");
    }
    Limit limit = headroom.limit().get();
    return switch (headroom.today().verdict()) {
      case UNSTABLE -> new KeyFigure(TITLE, "None", "there is overload today");
      case MISSED -> new KeyFigure(TITLE, "None", "a target is missed today");
      case UNCERTAIN -> {
        double factor =
            limit.estimatedFactor().stream().filter(Double::isFinite).findAny().orElse(0);
        String estimated = "~" + growth(factor) + " by the estimates";
        yield new KeyFigure(
            TITLE, "Not certain", factor > 1 ? estimated : "a target is in doubt today");
      }
      case MET, NO_TARGET -> {
        OptionalDouble years = headroom.dated().map(Limit::years).orElse(OptionalDouble.empty());
        String due = years.isPresent() ? "; an upgrade is due " + when(years.getAsDouble()) : "";
        String detail = "more traffic" + (limit.isCertain() ? "" : " at least") + due;
        yield new KeyFigure(TITLE, (limit.verified() ? "" : "~") + growth(limit.factor()), detail);
      }
    };
  }

  /** What the estimates say where the limit rests on the end of a range. */
  private static String byEstimate(Limit limit) {
    if (limit.estimatedFactor().isEmpty()) {
      return "";
    }
    double factor = limit.estimatedFactor().getAsDouble();
    if (Double.isInfinite(factor)) {
      return "By the estimates, no growth misses a target.";
    }
    return factor > 1
        ? "By the estimates, traffic can grow by about " + growth(factor) + "."
        : "By the estimates, a target is missed today.";
  }

  private static String dates(Headroom headroom) {
    Headroom.Rates rates = headroom.rates();
    if (rates.lowest().isEmpty()) {
      return "";
    }
    String lowest = Units.percent(rates.lowest().getAsDouble());
    String highest = Units.percent(rates.highest().orElseThrow());
    String rate = lowest.equals(highest) ? lowest : lowest + " to " + highest;
    Optional<Limit> first = headroom.dated().filter(limit -> limit.years().isPresent());
    String due = first.map(limit -> due(headroom.today(), limit)).orElse("no upgrade falls due");
    String text = "At a growth of " + rate + " a year, " + due + ".";
    double factor = headroom.dated().map(Limit::factor).orElse(1.0);
    String alike = headroom.limit().map(limit -> growth(limit.factor())).orElse("");
    if (factor > 1 && !growth(factor).equals(alike)) {
      text += " Groups grow at different rates, so all traffic has then grown by ";
      text += growth(factor) + ", as the table counts it.";
    }
    int constant = rates.groupsWithout();
    String state =
        Units.count(constant, "group states no growth, and is", "groups state no growth, and are");
    return constant == 0 ? text : text + " " + state + " kept constant.";
  }

  private static String due(Assessment today, Limit limit) {
    String is = limit.isCertain() || isMissed(today) ? "is" : "may be";
    String what = holder(today, limit, "the access line of " + limit.first().traffic().label());
    return "the first upgrade "
        + is
        + " due "
        + when(limit.years().orElseThrow())
        + ", for "
        + what;
  }

  private static boolean isMissed(Assessment today) {
    return Tone.of(today.verdict()) == Tone.BAD;
  }

  private static String holder(Assessment today, Limit limit, String ownLine) {
    return limit.link().isPresent() ? today.link(limit.link().getAsInt()).label() : ownLine;
  }

  private static String limit(Assessment today, Limit limit) {
    String harm = limit.first().traffic().label() + " " + Words.have(limit.first().verdict(), 1);
    harm += ", held back by " + holder(today, limit, "its own access line") + ".";
    boolean missed = isMissed(today);
    String noRoom =
        missed ? "There is no room to grow" : "It is not certain that there is room to grow";
    if (limit.factor() == 0) {
      return noRoom + ": however little traffic there is, " + harm;
    }
    if (today.isSafe()) {
      String about = !limit.verified() ? "about " : limit.isCertain() ? "" : "at least ";
      return "Traffic can grow by " + about + growth(limit.factor()) + ". Beyond that, " + harm;
    }
    String upTo = (missed ? "only " : "") + (limit.verified() ? "up to" : "up to about");
    return "%s: every target is met %s %s %% of today's traffic. Beyond that, %s"
        .formatted(noRoom, upTo, (long) (100 * limit.factor()), harm);
  }

  private static TableBuilder<?> deadlines(Assessment today, List<Headroom.Deadline> deadlines) {
    Map<String, String> labels = new HashMap<>();
    deadlines.forEach(due -> labels.put(due.classId(), ""));
    today.problem().classes().forEach(group -> labels.replace(group.id(), group.label()));
    return Table.of("When links need their upgrade", deadlines)
        .about(due -> Subject.link(due.link()))
        .toned(due -> Tone.of(due.verdict()).when(due.now()))
        .column("Link", "In the order in which they give way, if those before got their upgrades")
        .text(due -> today.link(due.link()).label())
        .column("Load today", Words.LOAD_HELP)
        .load(today, Headroom.Deadline::link)
        .column(TITLE, "By how much all traffic can grow before it needs its upgrade")
        .figure(Headroom.Deadline::factor, HeadroomAnswer::room)
        .column("Due", "When that is, at the yearly growth")
        .figure(
            due -> due.years().orElse(Double.NaN),
            due -> (isSure(due) ? "" : "perhaps ") + when(due.years().orElseThrow()))
        .text("First to suffer", "The group that it would fail", due -> labels.get(due.classId()));
  }

  private static String room(Headroom.Deadline due) {
    if (due.factor() <= 1) {
      return isSure(due) ? "none" : "not certain";
    }
    return (isSure(due) ? "" : "≥ ") + growth(due.factor());
  }

  /** Whether a target is then missed, and not merely in doubt. */
  private static boolean isSure(Headroom.Deadline due) {
    return due.verdict() != Verdict.UNCERTAIN;
  }

  private static TableBuilder<?> sites(List<Headroom.Site> sites) {
    return Table.of("Room for subscribers, if one site grows alone", sites)
        .aboutAll(site -> site.classes().stream().map(Subject::group).toList())
        .toned(site -> Tone.DOUBTFUL.when(site.more() == 0))
        .text("Site", "Where the subscribers are", Headroom.Site::name)
        .column("Today", "How many subscribers it has")
        .number(Headroom.Site::subscribers, Units::number)
        .column("More", "How many more like them fit; ~ marks an estimate")
        .figure(Headroom.Site::more, site -> Words.room(site.more(), site.verified()));
  }
}
