package org.headroom.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.headroom.core.Interval;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.chart.Axis;
import org.headroom.report.chart.Chart;
import org.headroom.report.chart.Mark;
import org.headroom.report.chart.Point;
import org.headroom.report.chart.Series;

/** The report's charts. Speeds are shares of full speed, so that all plans fit on one axis. */
final class Charts {
  static final int WIDTH = 760;
  static final int HEIGHT = 320;

  private static final Axis SPEED = new Axis("Share of full speed", Axis.Unit.PERCENT);
  private static final int MOST_TARGET_MARKS = 3;

  /** Finer than the chart is high; it keeps a million classes to a few hundred steps. */
  private static final double LEVELS = 400;

  private Charts() {}

  /** Everyone's speed from the slowest to the fastest; nothing for a single class. */
  static Optional<Chart> speeds(Facts facts) {
    if (facts.problem().classes().size() < 2) {
      return Optional.empty();
    }
    boolean byUser = countsUsers(facts);
    List<Series> series = new ArrayList<>();
    boolean upgraded = !facts.plan().changes().isEmpty();
    series.add(Series.line(upgraded ? "Today" : "", quantiles(facts.today(), byUser)));
    if (upgraded) {
      series.add(Series.line("After the upgrade", quantiles(facts.plan().after(), byUser)));
    }
    Axis share =
        new Axis(
            (byUser ? "Users" : "Groups") + ", from the slowest to the fastest", Axis.Unit.PERCENT);
    List<Mark> marks = targets(facts.worstFirst().stream().map(facts.today()::standing).toList());
    return Optional.of(new Chart("", share, SPEED, series, marks));
  }

  static String speedsCaption(Facts facts) {
    boolean intervals =
        facts.today().result().classes().stream().anyMatch(c -> c.metrics().hasIntervals());
    return "How speed is spread over all "
        + (countsUsers(facts) ? "users." : "groups.")
        + (intervals
            ? " Where a speed is known only within an interval, its low end is drawn."
            : "");
  }

  /** The speed of the worst served as all traffic grows. */
  static Chart growth(Facts facts) {
    Sweep.Curves curves = facts.curves();
    List<Standing> drawn = curves.sweep().classes().stream().map(facts.today()::standing).toList();
    List<Series> series = new ArrayList<>();
    for (int k = 0; k < drawn.size(); k++) {
      List<Point> points = new ArrayList<>();
      for (Sweep.Sample sample : curves.samples()) {
        points.add(
            sample.refusal().isPresent()
                ? Point.gap(sample.value())
                : point(sample.value(), sample.classes().get(k)));
      }
      series.add(Series.line(drawn.get(k).traffic().label(), points));
    }
    List<Mark> marks = new ArrayList<>(targets(drawn));
    marks.add(Mark.atX("Today", 1));
    return new Chart(
        "", new Axis("Traffic, compared with today", Axis.Unit.PERCENT), SPEED, series, marks);
  }

  private static Point point(double factor, Standing standing) {
    Point raw =
        Point.of(factor, standing.result().metrics(), standing.traffic().throughputMetric());
    double peak = standing.nominalPeak();
    return new Point(
        factor,
        raw.y() / peak,
        raw.interval().map(range -> new Interval(range.low() / peak, range.high() / peak)));
  }

  private static List<Point> quantiles(Assessment state, boolean byUser) {
    TreeMap<Double, Long> counts = new TreeMap<>();
    long all = 0;
    for (int c = 0; c < state.verdicts().size(); c++) {
      Standing standing = state.standing(c);
      long weight = byUser ? Words.users(standing.traffic()) : 1;
      double share = standing.safeThroughput() / standing.nominalPeak();
      counts.merge(Math.round(share * LEVELS) / LEVELS, weight, Long::sum);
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

  /** The throughput targets, unless there are too many different ones to tell apart. */
  private static List<Mark> targets(List<Standing> standings) {
    TreeSet<Double> shares = new TreeSet<>();
    for (Standing standing : standings) {
      standing
          .requiredThroughput()
          .ifPresent(rate -> shares.add(Math.round(1e4 * rate / standing.nominalPeak()) / 1e4));
    }
    return shares.size() > MOST_TARGET_MARKS
        ? List.of()
        : shares.stream().map(share -> Mark.atY("Target " + Units.percent(share), share)).toList();
  }

  private static boolean countsUsers(Facts facts) {
    return facts.problem().classes().stream().allMatch(traffic -> Words.users(traffic) > 0);
  }
}
