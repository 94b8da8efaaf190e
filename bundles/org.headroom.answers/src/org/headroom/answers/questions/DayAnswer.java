package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.headroom.answers.Answer;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Link;
import org.headroom.core.Profile;
import org.headroom.core.support.IndexedList;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.curves.DayCurves;

/** How do speed and load change through the day? */
public final class DayAnswer {
  private static final Axis HOURS = new Axis("Hour of the day", Axis.Unit.HOUR);
  private static final Axis LOAD = new Axis("Load", Axis.Unit.PERCENT);

  private DayAnswer() {}

  /** A chart of the groups' speeds and one of the links' loads. There must be some of each. */
  public static Answer of(Assessment today, DayCurves day) {
    List<Series> speeds = new ArrayList<>();
    for (int k = 0; k < day.groups().size(); k++) {
      List<GroupOutcome> hours = day.ofGroup(k);
      speeds.add(curve(SpeedCharts.name(hours.get(0)), hours, SpeedCharts::share));
    }
    List<Series> loads = new ArrayList<>();
    for (int k = 0; k < day.links().size(); k++) {
      Link link = today.link(day.links().get(k));
      String name = link.label() + (link.sector() ? " (airtime)" : "");
      loads.add(curve(name, day.ofLink(k), (hour, result) -> new Point(hour, result.load())));
    }
    List<GroupOutcome> groups = day.groups().stream().map(today::group).toList();
    boolean stable = groups.stream().allMatch(group -> group.result().stable());
    String gaps = stable ? "" : "A gap is an hour of overload.";
    List<Mark> targets = SpeedCharts.targets(groups.stream());
    GroupOutcome group = groups.get(0);
    int link = day.links().get(0);
    String slowest = group.traffic().label() + " is slowest" + Words.at(group.result().hour());
    String fullest =
        today.link(link).label() + " is fullest" + Words.at(today.linkResult(link).hour());
    return Answer.of("Through the day", Tone.PLAIN, slowest + ", and " + fullest + ".")
        .noteIf(day.estimated(), Words.COARSE)
        .show(new Chart("Speed through the day", gaps, HOURS, SpeedCharts.SPEED, speeds, targets))
        .show(new Chart("Load through the day", "", HOURS, LOAD, loads, List.of()));
  }

  /** Midnight is at both ends. */
  private static <T> Series curve(String name, List<T> hours, BiFunction<Integer, T, Point> point) {
    IntFunction<Point> atHour = hour -> point.apply(hour, hours.get(hour % Profile.HOURS));
    return Series.line(name, new IndexedList<>(Profile.HOURS + 1, atHour));
  }
}
