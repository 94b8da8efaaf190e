package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Route;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;

/** The speed of some groups as all traffic grows. */
public final class GrowthCurves {
  private static final int FEWEST_STEPS = 8;
  private static final int MOST_STEPS = 48;
  private static final double LEAST_REACH = 1.2;
  private static final double MOST_REACH = 10;

  private GrowthCurves() {}

  /** Scales all traffic until the routes of these groups are full. */
  public static Sweep sweep(Assessment today, List<Integer> groups, Assessor assessor) {
    double leastLoad = groups.stream().mapToDouble(c -> highestLoad(today, c)).min().orElse(1);
    double reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, 1 / leastLoad));
    int steps =
        (int)
            Math.max(
                FEWEST_STEPS, Math.min(MOST_STEPS, assessor.affordableAnalyses(today.problem())));
    TreeSet<Double> factors = new TreeSet<>(List.of(1.0));
    // Closer together towards full load, where the curves bend.
    IntStream.rangeClosed(1, steps)
        .forEach(step -> factors.add(reach * Math.pow(step / (steps + 0.25), 0.7)));
    return new Sweep(
        new Parameter(Parameter.Kind.ALL_TRAFFIC, 0, "traffic"),
        List.copyOf(factors),
        List.of(assessor.method()),
        groups);
  }

  /** The chart of such a sweep. */
  public static Chart chart(Assessment today, Sweep.Curves curves) {
    List<GroupOutcome> drawn = curves.sweep().classes().stream().map(today::group).toList();
    List<Mark> marks = new ArrayList<>(SpeedCharts.targets(drawn.stream()));
    marks.add(Mark.atX("Today", 1));
    return new Chart(
        "Speed as traffic grows",
        "If all traffic grows alike and nothing is upgraded. A curve ends where its users are overloaded."
            + (curves.estimated() ? " " + Words.COARSE : ""),
        new Axis("Traffic, compared with today", Axis.Unit.PERCENT),
        SpeedCharts.SPEED,
        IntStream.range(0, drawn.size())
            .mapToObj(k -> Series.line(SpeedCharts.name(drawn.get(k)), points(curves, k)))
            .toList(),
        marks);
  }

  private static List<Point> points(Sweep.Curves curves, int index) {
    return curves.samples().stream()
        .map(
            sample ->
                sample.refusal().isPresent()
                    ? Point.gap(sample.value())
                    : SpeedCharts.share(sample.value(), sample.classes().get(index)))
        .toList();
  }

  private static double highestLoad(Assessment state, int group) {
    Route route = state.problem().classes().get(group).route();
    return IntStream.range(0, route.size())
        .mapToDouble(hop -> state.result().links().get(route.link(hop)).load())
        .max()
        .orElse(0);
  }
}
