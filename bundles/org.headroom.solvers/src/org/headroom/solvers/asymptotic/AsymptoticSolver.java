package org.headroom.solvers.asymptotic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.LinksInSeries;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.common.TimeBounds;
import org.osgi.service.component.annotations.Component;

/**
 * Congestion on one {@link LargeLink}. The paper's Lemma 4 gives the mean number of flows as βᵢ (1
 * − Pᵢ + Fᵢ), hence the throughput. Time O(N²) for N peak rates, whatever the capacity.
 */
@Component(service = Solver.class)
public final class AsymptoticSolver extends NamedSolver {
  /** The theorems overshoot by about the congestion itself. */
  private static final double RARE = 0.1;

  private static final String NOT_RARE =
      "The asymptotic formulas assume that congestion is rare, but here it exceeds 10 %, so they"
          + " may overstate it by a tenth or much more.";

  public AsymptoticSolver() {
    super(
        "asymptotic",
        Use.BY_NAME,
        30,
        "Flows on one large link: approximate congestion at any capacity.");
  }

  @Override
  public Fit assess(Problem problem) {
    return Conditions.onlyFlows(problem).orElseGet(() -> assessShape(problem));
  }

  private static Fit assessShape(Problem problem) {
    return LinksInSeries.is(problem)
        ? new Fit.Applies(0.05, 500 * Math.pow(LinksInSeries.trafficByPeak(problem).size(), 2))
        : new Fit.Refuses("it takes one link, or links that all carry the same classes");
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    if (part.hasOverload()) {
      return part.result(name(), Accuracy.APPROXIMATE, c -> Metrics.NONE);
    }
    LargeLink link =
        LargeLink.of(LinksInSeries.capacity(problem), LinksInSeries.trafficByPeak(problem));
    TimeBounds bounds = TimeBounds.of(problem);
    Map<Double, Double> timeCongestion = new HashMap<>();
    Map<Double, Double> arrivalCongestion = new HashMap<>();
    List<Metrics> classes = new ArrayList<>();
    for (TrafficClass traffic : problem.classes()) {
      progress.checkCancelled();
      double peak = problem.effectivePeak(traffic);
      double slowed = timeCongestion.computeIfAbsent(peak, link::timeCongestion);
      double slowStarts = arrivalCongestion.computeIfAbsent(peak, link::arrivalCongestion);
      BitTime time = BitTime.of((1 - slowStarts + slowed) / peak);
      classes.add(
          new ClassMetrics(traffic, time.within(bounds.shortest(traffic), bounds.longest(traffic)))
              .with(Metric.CONGESTION, Math.min(1, slowed))
              .with(Metric.ARRIVAL_CONGESTION, Math.min(1, slowStarts))
              .build());
    }
    boolean rare = timeCongestion.values().stream().allMatch(slowed -> slowed <= RARE);
    return part.result(
        name(),
        Accuracy.APPROXIMATE,
        classes::get,
        LinksInSeries.linkMetrics(problem, Math.min(1, link.congestion())),
        rare ? List.of() : List.of(NOT_RARE));
  }
}
