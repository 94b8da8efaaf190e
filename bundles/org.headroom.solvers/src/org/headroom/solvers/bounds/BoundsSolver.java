package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.RecentResults;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.common.TimeBounds;
import org.headroom.solvers.tree.RootDelays;
import org.osgi.service.component.annotations.Component;

/**
 * Any network: an interval that holds each throughput, and an estimate inside it. The ends are the
 * tighter of those from loads alone ({@link TimeBounds}) and from solving small trees ({@link
 * MeshDelays}, {@link LeastDelays}); {@link SparseRoutes} corrects the estimate. Time is linear in
 * the hops of all routes.
 */
@Component(service = Solver.class)
public final class BoundsSolver extends NamedSolver {
  private static final double TYPICAL_ERROR = 0.02;
  private static final double OPERATIONS_PER_HOP = 4000;
  private static final double OPERATIONS_PER_LINK = 1e5;
  private static final int CLASSES_PER_REPORT = 1024;

  /** The small problems that have been solved: trees, and neighbourhoods of routes. */
  private record SolvedProblems(
      RecentResults<Problem, Optional<RootDelays>> trees,
      RecentResults<Problem, List<LinkDelay>> neighbourhoods) {
    static SolvedProblems inShareOfHeap(double share) {
      return new SolvedProblems(
          RecentResults.inShareOfHeap(0.8 * share, SolvedProblems::bytes),
          RecentResults.inShareOfHeap(0.2 * share, SolvedProblems::bytes));
    }

    private static long bytes(Problem problem, Object result) {
      return 200L * (problem.classes().size() + problem.links().size());
    }
  }

  private final Optional<SolvedProblems> remembered;
  private final boolean coarse;

  /** A solver that keeps nothing between problems. */
  public BoundsSolver() {
    this(Optional.empty(), false);
  }

  private BoundsSolver(Optional<SolvedProblems> remembered, boolean coarse) {
    super("bounds", Use.AUTOMATIC, 40, "Any network: an interval, and an estimate inside it.");
    this.remembered = remembered;
    this.coarse = coarse;
  }

  @Override
  public Solver remembering() {
    return new BoundsSolver(
        remembered.or(() -> Optional.of(SolvedProblems.inShareOfHeap(0.05))), coarse);
  }

  /** Leaves out {@link SparseRoutes}, which changes no interval of a speed. */
  @Override
  public Solver coarse() {
    return new BoundsSolver(remembered, true);
  }

  @Override
  public Fit assess(Problem problem) {
    // It is the method of last resort, so it stays affordable however large the network is.
    double operations =
        OPERATIONS_PER_HOP * Conditions.hops(problem)
            + OPERATIONS_PER_LINK * problem.links().size();
    return new Fit.Applies(TYPICAL_ERROR, Math.min(1e10, operations));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    return solveAs(name(), problem, progress);
  }

  /** Solves on behalf of another method. */
  public Result solveAs(String method, Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    LinkLoads loads = LinkLoads.of(part.problem());
    TimeBounds atWorst = loads.bounds;
    TimeBounds atBest = part.isExact() ? atWorst : TimeBounds.of(part.atBest());
    // Even one problem repeats its trees: equal links, and feeders that carry nothing else.
    SolvedProblems known = remembered.orElseGet(() -> SolvedProblems.inShareOfHeap(0.005));
    Progress silent = progress.quiet();
    Function<Problem, Optional<RootDelays>> solver =
        tree -> known.trees.get(tree, unknown -> RootDelays.of(unknown, silent));
    List<RouteGroup> groups = loads.groups();
    LinkCrossings crossings = LinkCrossings.of(loads, groups, progress);
    MeshDelays delays = MeshDelays.of(crossings, solver, progress.slice(0, 0.8));
    Solver uncorrected = new BoundsSolver(Optional.of(known), true);
    LinkDelay[] corrections =
        SparseRoutes.corrections(
            crossings,
            coarse ? List.of() : groups,
            few -> uncorrected.solve(few, silent),
            known.neighbourhoods,
            silent);
    LinkDelay[] least = LeastDelays.of(loads, part.isExact() ? groups : List.of(), solver);
    IntFunction<Metrics> metricsOf =
        c -> {
          TrafficClass traffic = part.problem().classes().get(c);
          ClassTimes times = ClassTimes.of(loads, c);
          BitTime shortest = atBest.shortest(traffic);
          if (least[c].flowTime() > 0) {
            shortest = shortest.max(times.with(least[c]));
          }
          BitTime longest = atWorst.longest(traffic).min(times.with(delays.most[c])).max(shortest);
          return times.metrics(
              delays.estimate[c], corrections[c], delays.most[c], shortest, longest);
        };
    List<Metrics> metrics = new ArrayList<>(least.length);
    for (int c = 0; c < least.length; c++) {
      if (c % CLASSES_PER_REPORT == 0) {
        progress.checkCancelled();
        progress.report(0.8 + 0.2 * c / least.length);
      }
      metrics.add(metricsOf.apply(c));
    }
    timesToFit(metrics, atWorst)
        .forEach(
            (c, time) -> {
              corrections[c] = corrections[c].plus(new LinkDelay(time, time, 0));
              metrics.set(c, metricsOf.apply(c));
            });
    return part.result(method, Accuracy.BOUNDED, metrics::get, List.of(), delays.warnings);
  }

  /** By population that would overfill a link, the further time per bit at which it fits. */
  private static Map<Integer, Double> timesToFit(List<Metrics> metrics, TimeBounds bounds) {
    Problem problem = bounds.problem();
    List<TrafficClass> classes = problem.classes();
    int[] populations =
        IntStream.range(0, classes.size()).filter(c -> !classes.get(c).source().isOpen()).toArray();
    double[] carried = new double[problem.links().size()];
    for (int c : populations) {
      Route route = classes.get(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        carried[route.link(hop)] += route.share(hop) * metrics.get(c).get(Metric.TRAFFIC);
      }
    }
    Map<Integer, Double> times = new HashMap<>();
    for (int c : populations) {
      Route route = classes.get(c).route();
      double cycle =
          classes.get(c).source().users().orElseThrow() / metrics.get(c).get(Metric.TRAFFIC);
      for (int hop = 0; hop < route.size(); hop++) {
        double excess = carried[route.link(hop)] / bounds.spare(route.link(hop)) - 1;
        if (excess > 0) {
          times.merge(c, excess * cycle, Math::max);
        }
      }
    }
    return times;
  }
}
