package org.headroom.solvers.multirate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.LinksInSeries;
import org.headroom.solvers.common.RateGrid;
import org.headroom.solvers.common.SourceRates;
import org.osgi.service.component.annotations.Component;

/** Flows with peak rates on one link, or on links in series, of which the smallest counts. */
@Component(service = Solver.class)
public final class MultirateSolver implements Solver {
  private static final double MAX_OPERATIONS = 5e9;
  private static final double MAX_PEAK_STEPS = 1 << 22;

  @Override
  public String name() {
    return "multirate";
  }

  @Override
  public String description() {
    return "Flows on one link: exact, to full precision in the tails.";
  }

  @Override
  public boolean isAutomatic() {
    return true;
  }

  @Override
  public int priority() {
    return 100;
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
    TreeMap<Double, Double> byPeak = trafficByPeak(problem);
    double step = stepOf(byPeak);
    double steps = smallest(problem).capacity() / step;
    double widest = byPeak.lastKey() / step;
    double operations = MultirateLink.operations(steps, widest, byPeak.size());
    return operations > MAX_OPERATIONS || widest > MAX_PEAK_STEPS
        ? new Fit.Refuses("the peak rates have too small a common divisor for this capacity")
        : new Fit.Applies(0, operations);
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    Link link = smallest(problem);
    double offered = problem.openTraffic()[0];
    List<ClassResult> classes = new ArrayList<>();
    double bottleneck = 1;
    if (link.isOverloadedBy(offered)) {
      problem
          .classes()
          .forEach(c -> classes.add(ClassResult.unstable(c.id(), name(), Accuracy.EXACT)));
    } else {
      TreeMap<Double, Double> byPeak = trafficByPeak(problem);
      var solved = MultirateLink.solve(link.capacity(), offered, stepOf(byPeak), byPeak, progress);
      bottleneck = solved.congestionProbability();
      Map<Double, MultirateLink.FlowMetrics> known = new TreeMap<>();
      for (TrafficClass traffic : problem.classes()) {
        classes.add(
            resultOf(traffic, known.computeIfAbsent(problem.effectivePeak(traffic), solved::of)));
      }
    }
    List<LinkResult> links = new ArrayList<>();
    for (Metrics metrics : LinksInSeries.linkMetrics(problem, bottleneck)) {
      links.add(LinkResult.of(problem.links().get(links.size()), offered).withMetrics(metrics));
    }
    return new Result(links, classes, List.of());
  }

  private ClassResult resultOf(TrafficClass traffic, MultirateLink.FlowMetrics flowMetrics) {
    Metrics metrics =
        Metrics.builder()
            .throughput(traffic, traffic.source().offeredTraffic(), flowMetrics.throughput())
            .set(Metric.CONGESTION, flowMetrics.congestion())
            .set(Metric.ARRIVAL_CONGESTION, flowMetrics.arrivalCongestion())
            .build();
    return new ClassResult(traffic.id(), true, name(), Accuracy.EXACT, metrics);
  }

  private static Link smallest(Problem problem) {
    return problem.links().stream().min(Comparator.comparingDouble(Link::capacity)).orElseThrow();
  }

  private static TreeMap<Double, Double> trafficByPeak(Problem problem) {
    TreeMap<Double, Double> byPeak = new TreeMap<>();
    for (TrafficClass traffic : problem.classes()) {
      byPeak.merge(problem.effectivePeak(traffic), traffic.source().offeredTraffic(), Double::sum);
    }
    return byPeak;
  }

  private static double stepOf(Map<Double, Double> byPeak) {
    return byPeak.keySet().stream().reduce(0.0, RateGrid::gcd);
  }
}
