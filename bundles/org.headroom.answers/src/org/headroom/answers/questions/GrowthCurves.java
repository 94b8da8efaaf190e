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
import org.headroom.core.Progress;
import org.headroom.core.support.IndexedList;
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
  public static Sweep.Curves of(
      Assessment today, List<Integer> groups, Assessor assessor, Progress progress) {
    double leastLoad = groups.stream().mapToDouble(c -> highestLoad(today, c)).min().orElse(1);
    double reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, 1 / leastLoad));
    double affordable = assessor.affordableAnalyses(today.problem());
    int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, affordable));
    TreeSet<Double> factors = new TreeSet<>(List.of(1.0));
    // Closer together towards full load, where the curves bend.
    IntStream.rangeClosed(1, steps)
        .forEach(step -> factors.add(reach * Math.pow(step / (steps + 0.25), 0.7)));
    Parameter traffic = new Parameter(Parameter.Kind.ALL_TRAFFIC, 0, "traffic");
    return new Sweep(traffic, List.copyOf(factors), List.of(assessor.method()), groups)
        .sketch(today.problem(), assessor.analysis(), progress);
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
        new IndexedList<>(drawn.size(), k -> curve(drawn.get(k), curves, k)),
        marks);
  }

  private static Series curve(GroupOutcome today, Sweep.Curves curves, int index) {
    List<Point> points = new ArrayList<>();
    for (Sweep.Sample at : curves.samples()) {
      boolean solved = at.refusal().isEmpty();
      points.add(
          solved ? SpeedCharts.share(at.value(), at.classes().get(index)) : Point.gap(at.value()));
    }
    return Series.line(SpeedCharts.name(today), points);
  }

  private static double highestLoad(Assessment state, int group) {
    IntStream links = state.traffic(group).route().links();
    return links.mapToDouble(link -> state.linkResult(link).load()).max().orElse(0);
  }
}
