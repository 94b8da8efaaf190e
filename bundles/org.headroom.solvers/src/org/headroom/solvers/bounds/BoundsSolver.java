package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RecentResults;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.tree.RootDelays;
import org.osgi.service.component.annotations.Component;

/**
 * Any network: an interval that holds each throughput, and an estimate inside it. The ends are the
 * tighter of those from loads alone ({@link TimeBounds}) and from solving small trees ({@link
 * MeshDelays}, {@link LeastDelays}). Time is linear in the hops of all routes.
 */
@Component(service = Solver.class)
public final class BoundsSolver implements Solver {
  private static final double TYPICAL_ERROR = 0.02;
  private static final double OPERATIONS_PER_HOP = 300;
  private static final int CLASSES_PER_REPORT = 1024;
  private static final String UNSETTLED =
      "The estimate for populations did not settle, so it is rougher than usual. The intervals"
          + " still hold.";

  private final RecentResults<Problem, Optional<RootDelays>> remembered;

  /** A solver that keeps nothing between problems. */
  public BoundsSolver() {
    this(RecentResults.none());
  }

  private BoundsSolver(RecentResults<Problem, Optional<RootDelays>> remembered) {
    this.remembered = remembered;
  }

  @Override
  public String name() {
    return "bounds";
  }

  @Override
  public String description() {
    return "Any network: an interval, and an estimate inside it.";
  }

  @Override
  public boolean isAutomatic() {
    return true;
  }

  @Override
  public int priority() {
    return 40;
  }

  @Override
  public Solver remembering() {
    return new BoundsSolver(newMemory(0.05));
  }

  @Override
  public Fit assess(Problem problem) {
    // It is the method of last resort, so it stays affordable however large the network is.
    return new Fit.Applies(
        TYPICAL_ERROR, Math.min(1e10, OPERATIONS_PER_HOP * Conditions.hops(problem)));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    return solveAs(name(), problem, progress);
  }

  /** Solves on behalf of another method. */
  public Result solveAs(String method, Problem problem, Progress progress) {
    StablePart part = new StablePart(problem);
    TimeBounds atWorst = new TimeBounds(part.problem());
    TimeBounds atBest = part.isExact() ? atWorst : new TimeBounds(part.atBest());
    // Even one problem repeats its trees: equal links, and feeders that carry nothing else.
    RecentResults<Problem, Optional<RootDelays>> known =
        remembered.remembers() ? remembered : newMemory(0.005);
    Function<Problem, Optional<RootDelays>> solver =
        tree -> known.get(tree, unknown -> RootDelays.of(unknown, silent(progress)));
    LinkLoads loads = LinkLoads.of(part.problem());
    List<RouteGroup> groups = RouteGroup.of(loads);
    MeshDelays delays = MeshDelays.of(loads, groups, atWorst, solver, progress.slice(0, 0.8));
    LinkDelay[] least = LeastDelays.of(loads, part.isExact() ? groups : List.of(), atWorst, solver);
    List<TrafficClass> classes = part.problem().classes();
    List<Metrics> metrics = new ArrayList<>(classes.size());
    for (int c = 0; c < classes.size(); c++) {
      if (c % CLASSES_PER_REPORT == 0) {
        progress.checkCancelled();
        progress.report(0.8 + 0.2 * c / classes.size());
      }
      TrafficClass traffic = classes.get(c);
      ClassTimes times = ClassTimes.of(loads, c);
      BitTime shortest = atBest.shortest(traffic);
      if (least[c].flowTime() > 0) {
        shortest = shortest.max(times.with(least[c]));
      }
      BitTime longest = atWorst.longest(traffic).min(times.with(delays.most[c])).max(shortest);
      metrics.add(times.metrics(delays.estimate[c], delays.most[c], shortest, longest));
    }
    List<Metrics> links = Collections.nCopies(problem.links().size(), Metrics.NONE);
    List<String> warnings = delays.isSettled() ? List.of() : List.of(UNSETTLED);
    return part.result(method, Accuracy.BOUNDED, metrics, links, warnings);
  }

  private static RecentResults<Problem, Optional<RootDelays>> newMemory(double shareOfHeap) {
    return RecentResults.inShareOfHeap(
        shareOfHeap, (tree, delays) -> 200L * (tree.classes().size() + tree.links().size()));
  }

  /** Can be cancelled, but reports nothing. */
  private static Progress silent(Progress whole) {
    return new Progress() {
      @Override
      public void report(double fraction) {}

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
