package org.headroom.answers.questions;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Profile;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.curves.DayCurves;

/** How do speed and load change through the day? */
public final class DayAnswer {
  private static final Axis HOURS = new Axis("Hour of the day", Axis.Unit.HOUR);

  private DayAnswer() {}

  /** A chart of the groups' speeds and one of the links' loads, where there are any. */
  public static Answer of(Assessment today, DayCurves day) {
    Answer.Builder answer =
        Answer.of("Through the day", Tone.PLAIN, headline(today, day))
            .note(day.estimated() ? Words.COARSE : "");
    if (!day.groups().isEmpty()) {
      answer.show(
          new Chart(
              "Speed through the day",
              day.groups().stream().allMatch(c -> today.group(c).result().stable())
                  ? ""
                  : "A gap is an hour of overload.",
              HOURS,
              SpeedCharts.SPEED,
              IntStream.range(0, day.groups().size()).mapToObj(k -> speed(day.ofGroup(k))).toList(),
              SpeedCharts.targets(day.groups().stream().map(today::group))));
    }
    if (!day.links().isEmpty()) {
      answer.show(
          new Chart(
              "Load through the day",
              "",
              HOURS,
              new Axis("Load", Axis.Unit.PERCENT),
              IntStream.range(0, day.links().size())
                  .mapToObj(k -> load(link(today, day, k), day.ofLink(k)))
                  .toList(),
              List.of()));
    }
    return answer.build();
  }

  private static String headline(Assessment today, DayCurves day) {
    if (!today.problem().hasProfiles()) {
      return "The model has no profile, so all hours are alike.";
    }
    Stream<String> group =
        day.groups().stream()
            .limit(1)
            .map(today::group)
            .map(
                first -> first.traffic().label() + " is slowest" + Words.at(first.result().hour()));
    Stream<String> link =
        day.links().stream()
            .limit(1)
            .map(
                first ->
                    link(today, day, 0).label()
                        + " is fullest"
                        + Words.at(today.result().links().get(first).hour()));
    return Stream.concat(group, link).collect(Collectors.joining(", and ", "", "."));
  }

  private static Link link(Assessment today, DayCurves day, int index) {
    return today.problem().links().get(day.links().get(index));
  }

  private static Series speed(List<GroupOutcome> hours) {
    return curve(
        SpeedCharts.name(hours.get(0)),
        hour -> SpeedCharts.share(hour, hours.get(hour % Profile.HOURS)));
  }

  private static Series load(Link link, List<LinkResult> hours) {
    return curve(
        link.label() + (link.sector() ? " (airtime)" : ""),
        hour -> new Point(hour, hours.get(hour % Profile.HOURS).load()));
  }

  /** Midnight is at both ends. */
  private static Series curve(String name, IntFunction<Point> atHour) {
    return Series.line(name, IntStream.rangeClosed(0, Profile.HOURS).mapToObj(atHour).toList());
  }
}
