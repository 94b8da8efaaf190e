package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Accuracy;
import org.headroom.core.Interval;
import org.headroom.core.Route;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.dimension.Plan;

/** Charts of many groups. Speeds are shares of full speed, so that all plans fit on one axis. */
final class SpeedCharts {
  static final Axis SPEED = new Axis("Of full speed", Axis.Unit.PERCENT);
  private static final int MOST_TARGET_MARKS = 3;
  static final int CURVES = 4;
  private static final int CANDIDATES = 2000;

  /** Finer than the chart is high; it keeps a million groups to a few hundred steps. */
  private static final double LEVELS = 400;

  private SpeedCharts() {}

  /** Everyone's speed from the slowest to the fastest, today and with the plan. */
  static Chart spread(Plan plan) {
    Assessment today = plan.before();
    boolean byUser =
        today.problem().classes().stream().allMatch(c -> c.source().users().isPresent());
    boolean upgraded = !plan.changes().isEmpty();
    List<Series> series =
        new ArrayList<>(List.of(Series.line(upgraded ? "Today" : "", quantiles(today, byUser))));
    if (upgraded) {
      series.add(Series.line("After the upgrade", quantiles(plan.after(), byUser)));
    }
    boolean intervals =
        today.result().classes().stream()
            .anyMatch(c -> c.accuracy() != Accuracy.EXACT && c.metrics().hasIntervals());
    String caption = "How speed is spread over all " + (byUser ? "users." : "groups.");
    if (intervals) {
      caption +=
          " Where a speed is known only within a range, the low end is drawn; the true speed may be higher.";
    }
    String order = (byUser ? "Users" : "Groups") + ", from the slowest to the fastest";
    Axis share = new Axis(order, Axis.Unit.PERCENT);
    List<Mark> targets = targets(IntStream.range(0, today.groupCount()).mapToObj(today::group));
    return new Chart("Everyone's speed", caption, share, SPEED, series, targets);
  }

  /** A group's speed as a share of its full speed. */
  static Point share(double x, GroupOutcome group) {
    Point raw = Point.of(x, group.result().metrics(), group.speedMetric());
    double peak = group.nominalPeak();
    UnaryOperator<Interval> share = range -> new Interval(range.low() / peak, range.high() / peak);
    return new Point(x, raw.y() / peak, raw.interval().map(share));
  }

  private static List<Point> quantiles(Assessment state, boolean byUser) {
    TreeMap<Double, Long> counts = new TreeMap<>();
    long all = 0;
    for (int c = 0; c < state.groupCount(); c++) {
      GroupOutcome group = state.group(c);
      long weight = byUser ? group.traffic().source().users().orElseThrow() : 1;
      double level = Math.round(group.safeThroughput() / group.nominalPeak() * LEVELS) / LEVELS;
      counts.merge(level, weight, Long::sum);
      all += weight;
    }
    List<Point> points = new ArrayList<>();
    double seen = 0;
    for (Map.Entry<Double, Long> level : counts.entrySet()) {
      points.add(new Point(seen / all, level.getKey()));
      seen += level.getValue();
      points.add(new Point(seen / all, level.getKey()));
    }
    return points;
  }

  /** The speed targets, unless there are too many different ones to tell apart. */
  static List<Mark> targets(Stream<GroupOutcome> groups) {
    List<Double> shares =
        groups
            .filter(group -> group.requiredThroughput().isPresent())
            .map(group -> group.requiredThroughput().getAsDouble() / group.nominalPeak())
            .map(share -> Math.round(1e4 * share) / 1e4)
            .distinct()
            .limit(MOST_TARGET_MARKS + 1)
            .toList();
    return shares.size() > MOST_TARGET_MARKS
        ? List.of()
        : shares.stream().map(share -> Mark.atY("Target " + Units.percent(share), share)).toList();
  }

  /** Of the worst served, one for each route: neighbours on other plans would repeat its curve. */
  static List<Integer> notable(Assessment today) {
    List<Integer> worstFirst = today.worstFirst(CANDIDATES);
    if (worstFirst.size() <= CURVES) {
      return worstFirst;
    }
    Set<Route> routes = new HashSet<>();
    return worstFirst.stream()
        .filter(c -> routes.add(today.traffic(c).route()))
        .limit(CURVES)
        .toList();
  }

  /** A group's entry in a legend, which says so if its curve is not exact. */
  static String name(GroupOutcome group) {
    return group.traffic().label()
        + (group.result().accuracy() == Accuracy.EXACT ? "" : ", estimated");
  }
}
