package org.headroom.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.calibration.Calibration.GroupFit;
import org.headroom.calibration.Calibration.LinkFit;
import org.headroom.calibration.fit.ProportionalFit.Evidence;
import org.headroom.calibration.history.Irregularities;
import org.headroom.calibration.history.MeasuredDay;
import org.headroom.calibration.history.Trend;
import org.headroom.core.Profile;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Message;

/** Says what a calibration changed, and how far it can be trusted. */
public final class CalibrationAnswer {
  private static final int CHARTED = 5;
  private static final double WEEK = 6.5;

  private CalibrationAnswer() {}

  /** The answer. */
  public static Answer of(Calibration result) {
    List<LinkFit> links =
        result.links().stream()
            .sorted(
                Comparator.comparing(CalibrationAnswer::tone)
                    .thenComparing(LinkFit::used)
                    .thenComparingDouble(fit -> fit.busiest() / fit.link().capacity())
                    .reversed())
            .toList();
    List<LinkFit> used = links.stream().filter(LinkFit::used).toList();
    long fitted = result.groups().stream().filter(GroupFit::isFitted).count();
    Tone tone = fitted > 0 && result.warnings().isEmpty() ? Tone.GOOD : Tone.DOUBTFUL;
    Answer answer =
        noteSamples(Answer.of("Calibration", tone, headline(fitted, used)), result, links);
    return noteGroups(answer, result.groups())
        .notes(result.remarks())
        .show(linkTable(links))
        .show(groupTable(result.groups()))
        .show(chart(used.isEmpty() ? links : used))
        .show(seriesTable(result))
        .warnings(result.warnings());
  }

  private static String headline(long fitted, List<LinkFit> used) {
    if (fitted == 0) {
      return "Nothing was fitted: no group of subscribers or flows crosses a measured link.";
    }
    String links = Units.count(used.size(), "measured link", "measured links");
    String start = "Fitted " + Words.groups(fitted) + " to " + links;
    String tolerance = Units.percent(Calibration.TOLERANCE);
    long off = used.stream().filter(fit -> fit.carriesMore() || fit.carriesLess()).count();
    return off == 0
        ? start + ", within " + tolerance + " in every hour."
        : Message.of(
            "%s; %s off by more than %s in some hour.",
            start, Units.count(off, "is", "are"), tolerance);
  }

  private static String typicalDay(Calibration.Window window, long knownDays) {
    String level =
        window.high()
            ? "at the level that " + Units.percent(MeasuredDay.HIGH) + " of the days stay below, in"
            : "its mean over";
    String changes = Units.count(window.clockChanges(), "change", "changes");
    return Message.of(
        "Each hour is %s%s the last %s up to %s%s%s.",
        level,
        knownDays < window.days() ? " " + Units.count(knownDays) + " of" : "",
        Units.count(window.days(), "day", "days"),
        window.end().minusSeconds(1).toLocalDate(),
        window.zoned() ? ", in the time of " + window.end().getZone() : "",
        window.clockChanges() == 0 ? "" : ", with " + changes + " of the clock");
  }

  private static Answer noteSamples(Answer answer, Calibration result, List<LinkFit> links) {
    double known = links.stream().mapToDouble(fit -> fit.measured().days()).max().orElse(0);
    List<LinkFit> brief = links.stream().filter(fit -> fit.measured().days() < WEEK).toList();
    String tooFew = "Less than a week of samples stands behind " + names(brief) + ".";
    Irregularities all = new Irregularities();
    links.forEach(fit -> all.add(fit.irregularities()));
    List<LinkFit> unused = links.stream().filter(fit -> !fit.used() && fit.carriesMore()).toList();
    return answer
        .note(typicalDay(result.window(), Math.round(known)))
        .noteIf(!brief.isEmpty(), Tone.DOUBTFUL, tooFew)
        .noteIf(!all.text().isEmpty(), "Allowed for in the series: " + all.text() + ".")
        .noteIf(
            !unused.isEmpty(),
            "The model lacks the traffic measured on " + names(unused) + ", where it has no group.")
        .noteIf(
            links.stream().allMatch(fit -> fit.trend().isEmpty()),
            "Growth was not fitted: that takes six months of history.");
  }

  private static Answer noteGroups(Answer answer, List<GroupFit> groups) {
    String inferred = "Only inferred, from what other measured links leave: ";
    String unchanged = "Unchanged, as they cross no measured link or are populations: ";
    return answer
        .note(naming(groups, Evidence.INFERRED, inferred))
        .note(naming(groups, Evidence.NONE, unchanged))
        .footnoteIf(
            groups.stream().anyMatch(fit -> fit.evidence() == Evidence.SHARED),
            "Groups behind the same measured links share their traffic in the proportions that they had.");
  }

  private static String naming(List<GroupFit> groups, Evidence evidence, String text) {
    List<GroupFit> found = groups.stream().filter(fit -> fit.evidence() == evidence).toList();
    return found.isEmpty() ? "" : text + Words.some(found, fit -> fit.group().label()) + ".";
  }

  private static Table linkTable(List<LinkFit> links) {
    return Table.of("Measured links", links)
        .about(fit -> Subject.link(fit.position()))
        .toned(CalibrationAnswer::tone)
        .text("Link", Words.NAME_HELP, fit -> fit.link().label())
        .column("Busy hour", "The hour with the most measured traffic")
        .number(fit -> fit.measured().busyHour(), Words::hour)
        .column("Measured", "Its traffic in that hour")
        .number(LinkFit::busiest, Units::rate)
        .column("Fitted", "What the fitted model puts on it then")
        .number(fit -> fit.fitted().get(fit.measured().busyHour()), Units::rate)
        .column("Off by", "Fitted less measured in its worst hour, as a share of the busy hour")
        .number(LinkFit::misfit, share -> Units.number(Math.round(1000 * share) / 10.0) + " %")
        .column(
            "Growth a year",
            "The trend of its mean traffic, with a 95 % interval for the past; the future may differ")
        .figure(
            fit -> fit.trend().map(Trend::growth).orElse(Double.NaN),
            fit -> growth(fit.trend().orElseThrow()))
        .text("Remark", "What makes its fit doubtful", CalibrationAnswer::remark)
        .details(true)
        .column("Days", "The days of known samples behind its typical day")
        .number(fit -> fit.measured().days(), Units::number)
        .column("Highest sample", "The highest single rate in those days")
        .number(fit -> fit.measured().peak(), Units::rate)
        .build();
  }

  private static Table groupTable(List<GroupFit> groups) {
    List<GroupFit> changed =
        groups.stream()
            .filter(GroupFit::isFitted)
            .sorted(Comparator.comparingDouble(fit -> -Math.abs(fit.traffic() - fit.before())))
            .toList();
    return Table.of("Changed groups", changed)
        .caption("Traffic in each group's busy hour; of subscribers, for each.")
        .about(fit -> Subject.group(fit.position()))
        .text("Group", Words.NAME_HELP, fit -> fit.group().label())
        .column("Busy hour", "The hour of its highest traffic")
        .number(GroupFit::busyHour, Words::hour)
        .column("Before", "Its traffic in the model as it was")
        .number(fit -> fit.before() / users(fit), Units::rate)
        .column("Fitted", "Its traffic now")
        .number(fit -> fit.traffic() / users(fit), Units::rate)
        .column("Growth a year", "What its links' trends imply for it")
        .number(fit -> fit.growth().orElse(Double.NaN), CalibrationAnswer::percent)
        .column(
            "Known as", "measured alone; a share of a measured sum; or inferred from other links")
        .text(CalibrationAnswer::evidence)
        .build();
  }

  private static Table seriesTable(Calibration result) {
    return Table.of("Series", result.series())
        .extent(Table.Extent.NONE)
        .about(series -> Subject.link(series.link()))
        .column("Link", "The link that it measures")
        .text(series -> result.network().getLinks().get(series.link()).getId())
        .text("Series", "Its name in the file", Calibration.UsedSeries::name)
        .text("File", "Where it was read", Calibration.UsedSeries::file)
        .text("Read as", "How its values were understood", Calibration.UsedSeries::reading)
        .column("Step", "The usual length of a row")
        .number(Calibration.UsedSeries::step, Units::time)
        .column("Samples", "Its known samples")
        .count(Calibration.UsedSeries::samples)
        .text("Allowed for", "What was mended or left out", Calibration.UsedSeries::mended)
        .build();
  }

  private static Chart chart(List<LinkFit> links) {
    List<Series> curves = new ArrayList<>();
    List<Point> measured = new ArrayList<>();
    for (LinkFit fit : links.subList(0, Math.min(CHARTED, links.size()))) {
      curves.add(Series.line(fit.link().label() + ", fitted", day(fit.fitted()::get)));
      measured.addAll(day(fit.measured()::at));
    }
    curves.add(Series.symbols("measured", measured));
    return new Chart(
        "Measured and fitted",
        links.size() > CHARTED ? "The links that fit worst or are fullest." : "",
        new Axis("Hour of the day", Axis.Unit.HOUR),
        new Axis("Traffic", Axis.Unit.RATE),
        curves,
        List.of());
  }

  private static List<Point> day(IntToDoubleFunction rate) {
    return IntStream.range(0, Profile.HOURS)
        .mapToObj(hour -> new Point(hour, rate.applyAsDouble(hour)))
        .toList();
  }

  private static Tone tone(LinkFit fit) {
    return Tone.DOUBTFUL.when(fit.used() && !remark(fit).isEmpty());
  }

  private static String remark(LinkFit fit) {
    List<String> remarks = new ArrayList<>();
    if (fit.carriesMore() || fit.carriesLess()) {
      remarks.add(fit.carriesMore() ? "traffic that the model lacks" : "less than the model has");
    }
    if (fit.squeezed()) {
      remarks.add("nothing left for its own groups");
    }
    if (fit.wasFull()) {
      remarks.add("full for " + Units.count(fit.measured().fullHours(), "hour", "hours"));
    }
    return String.join("; ", remarks);
  }

  private static String evidence(GroupFit fit) {
    return switch (fit.evidence()) {
      case MEASURED -> "measured";
      case SHARED -> "a share";
      case INFERRED -> "inferred";
      case NONE -> "unchanged";
    };
  }

  private static String growth(Trend trend) {
    int low = (int) Math.floor(100 * trend.low());
    return percent(trend.growth())
        + " ("
        + low
        + " to "
        + (int) Math.ceil(100 * trend.high())
        + ")";
  }

  private static String percent(double fraction) {
    return Math.round(100 * fraction) + " %";
  }

  private static int users(GroupFit fit) {
    return fit.group().source().users().orElse(1);
  }

  private static String names(List<LinkFit> links) {
    return Words.some(links, fit -> fit.link().label());
  }
}
