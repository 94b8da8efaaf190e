package org.headroom.solvers.multirate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.LinkResult;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.LinksInSeries;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.SourceRates;
import org.osgi.service.component.annotations.Component;

/** Flows with peak rates on one link, or on links in series, of which the smallest counts. */
@Component(service = Solver.class)
public final class MultirateSolver extends NamedSolver {
  private static final double MAX_OPERATIONS = 5e9;
  private static final double MAX_PEAK_STEPS = 1 << 22;

  public MultirateSolver() {
    super(
        "multirate",
        Use.AUTOMATIC,
        100,
        "Flows on one link: exact, to full precision in the tails.");
  }

  @Override
  public Fit assess(Problem problem) {
    for (TrafficClass traffic : problem.classes()) {
      if (!SourceRates.isFlows(traffic.source())) {
        return new Fit.Refuses("it takes flows only, and '" + traffic.id() + "' is not flows");
      }
      if (!traffic.route().isSinglePath() || traffic.route().size() != problem.links().size()) {
        return new Fit.Refuses("it takes one link, and these classes have different routes");
      }
    }
    SortedMap<Double, Double> byPeak = LinksInSeries.trafficByPeak(problem);
    double step = MultirateLink.step(byPeak);
    double steps = LinksInSeries.capacity(problem) / step;
    double widest = byPeak.lastKey() / step;
    double operations = MultirateLink.operations(steps, widest, byPeak.size());
    return operations > MAX_OPERATIONS || widest > MAX_PEAK_STEPS
        ? new Fit.Refuses("the peak rates have too small a common divisor for this capacity")
        : new Fit.Applies(0, operations);
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    double offered = problem.openTraffic()[0];
    List<ClassResult> classes = new ArrayList<>();
    double bottleneck = 1;
    if (problem.links().stream().anyMatch(link -> link.isOverloadedBy(offered))) {
      for (TrafficClass traffic : problem.classes()) {
        classes.add(ClassResult.unstable(traffic.id(), name(), Accuracy.EXACT));
      }
    } else {
      SortedMap<Double, Double> byPeak = LinksInSeries.trafficByPeak(problem);
      var solved = MultirateLink.solve(LinksInSeries.capacity(problem), offered, byPeak, progress);
      bottleneck = solved.congestionProbability();
      Map<Double, MultirateLink.FlowMetrics> known = new TreeMap<>();
      for (TrafficClass traffic : problem.classes()) {
        Metrics metrics =
            known.computeIfAbsent(problem.effectivePeak(traffic), solved::of).of(traffic);
        classes.add(new ClassResult(traffic.id(), true, name(), Accuracy.EXACT, metrics));
      }
    }
    List<LinkResult> links = new ArrayList<>();
    for (Metrics metrics : LinksInSeries.linkMetrics(problem, bottleneck)) {
      links.add(LinkResult.of(problem.links().get(links.size()), offered).withMetrics(metrics));
    }
    return new Result(links, classes, List.of());
  }
}
