package org.headroom.ui.tests.results;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;

/** A third party's rule of thumb, which a test packs into a bundle of its own. */
public class HalfRateSolver implements Solver {
  @Override
  public String name() {
    return "half-rate";
  }

  @Override
  public String description() {
    return "Everyone gets half of their peak";
  }

  @Override
  public Fit assess(Problem problem) {
    return new Fit.Applies(1, 1);
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    double[] traffic = problem.openTraffic();
    List<LinkResult> links = new ArrayList<>();
    for (int link = 0; link < traffic.length; link++) {
      links.add(LinkResult.of(problem.links().get(link), traffic[link]));
    }
    List<ClassResult> classes = new ArrayList<>();
    for (TrafficClass each : problem.classes()) {
      Metrics half =
          Metrics.builder().set(Metric.THROUGHPUT, problem.effectivePeak(each) / 2).build();
      classes.add(new ClassResult(each.id(), true, name(), Accuracy.APPROXIMATE, half));
    }
    return new Result(links, classes, List.of());
  }
}
