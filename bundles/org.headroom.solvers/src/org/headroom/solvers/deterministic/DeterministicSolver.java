package org.headroom.solvers.deterministic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.ErlangDelay;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.SourceRates;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.common.TimeBounds;
import org.headroom.solvers.tree.TreeSolver;
import org.osgi.service.component.annotations.Component;

/**
 * The deterministic approximation of Bonald and Virtamo, <i>Calculating flow level performance
 * under balanced fairness</i>, 2003, 4.3 and 5.2, which they conjecture to give an upper bound.
 * Cross traffic counts as a constant rate. For flows with a rate limit on a tree, only slower
 * traffic does: faster flows are held to that limit, and the tree that results is solved exactly.
 */
@Component(service = Solver.class)
public final class DeterministicSolver extends NamedSolver {
  /** Beyond this, all cross traffic counts as constant, which is the paper's looser variant. */
  private static final double MOST_OPERATIONS = 3e9;

  private static final int MOST_PEAKS = 32;

  public DeterministicSolver() {
    super("deterministic", Use.BY_NAME, 15, "Any network of single paths: a hopeful estimate.");
  }

  @Override
  public Fit assess(Problem problem) {
    return Conditions.noPopulation(problem)
        .or(() -> Conditions.singlePaths(problem))
        .orElseGet(() -> new Fit.Applies(0.3, 1000 * Conditions.hops(problem)));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    Problem stable = part.problem();
    TimeBounds links = TimeBounds.of(stable);
    BitTime[] times =
        stable.classes().stream().map(c -> alone(stable, c, links)).toArray(BitTime[]::new);
    List<Double> peaks =
        stable.classes().stream()
            .filter(c -> SourceRates.isFlows(c.source()) && Conditions.hasRateLimit(stable, c))
            .map(c -> c.source().peakRate())
            .distinct()
            .toList();
    if (peaks.size() <= MOST_PEAKS && LinkTree.of(stable).isPresent()) {
      peaks.forEach(peak -> solveAt(peak, stable, MOST_OPERATIONS / peaks.size(), times, progress));
    }
    return part.result(
        name(),
        Accuracy.APPROXIMATE,
        c -> new ClassMetrics(stable.classes().get(c), times[c]).build());
  }

  /** The time of a class, or of one subscriber, when all other traffic is constant. */
  private static BitTime alone(Problem problem, TrafficClass traffic, TimeBounds links) {
    if (traffic.source().hasAccessLines()) {
      return links.shortest(traffic);
    }
    double spare = traffic.route().links().mapToDouble(links::spare).min().orElseThrow();
    double own = traffic.source().offeredTraffic();
    double peak = problem.effectivePeak(traffic);
    return BitTime.of(peak < spare + own ? ErlangDelay.time(spare + own, own, peak) : 1 / spare);
  }

  /** Refines the times of the flows with one peak. */
  private static void solveAt(
      double peak, Problem problem, double budget, BitTime[] times, Progress progress) {
    List<Integer> faster = new ArrayList<>();
    List<TrafficClass> held = new ArrayList<>();
    List<TrafficClass> constant = new ArrayList<>();
    for (int c = 0; c < times.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      if (SourceRates.isFlows(traffic.source()) && traffic.source().peakRate() >= peak) {
        faster.add(c);
        held.add(traffic.withSource(traffic.source().withPeakRate(peak)));
      } else {
        constant.add(traffic);
      }
    }
    TimeBounds left = TimeBounds.of(problem.withClasses(constant));
    List<Link> links =
        IntStream.range(0, problem.links().size())
            .mapToObj(link -> problem.links().get(link).withCapacity(left.spare(link)))
            .toList();
    Problem simpler = new Problem(links, held);
    Solver tree = new TreeSolver();
    if (tree.assess(simpler) instanceof Fit.Applies fit && fit.operations() <= budget) {
      List<ClassResult> results = tree.solve(simpler, progress.slice(0, 0)).classes();
      for (int k = 0; k < faster.size(); k++) {
        if (problem.classes().get(faster.get(k)).source().peakRate() == peak) {
          times[faster.get(k)] = BitTime.of(1 / results.get(k).metrics().get(Metric.THROUGHPUT));
        }
      }
    }
  }
}
