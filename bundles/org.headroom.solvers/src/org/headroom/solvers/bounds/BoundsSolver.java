package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.tree.TreeSolver;
import org.osgi.service.component.annotations.Component;

/**
 * Any network: an interval that holds each throughput ({@link TimeBounds}) and an estimate inside
 * it ({@link Estimate}). Time is linear in the hops of all routes, plus that of the access trees.
 */
@Component(service = Solver.class)
public final class BoundsSolver implements Solver {
  private static final double TYPICAL_ERROR = 0.02;
  private static final double OPERATIONS_PER_HOP = 300;
  private static final int CLASSES_PER_REPORT = 1024;
  private static final String NO_CONGESTION_BOUNDS =
      "Congestion targets are judged by an estimate here: the intervals bound throughputs only."
          + " Simulate to confirm a close call.";
  private static final String UNSETTLED =
      "The estimate for populations did not settle, so it is rougher than usual. The intervals"
          + " still hold.";

  private final Solver tree;

  /** A solver that keeps nothing between problems. */
  public BoundsSolver() {
    this(new TreeSolver());
  }

  private BoundsSolver(Solver tree) {
    this.tree = tree;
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
    return new BoundsSolver(tree.remembering());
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
    List<TrafficClass> classes = part.problem().classes();
    TimeBounds atWorst = new TimeBounds(part.problem());
    TimeBounds atBest = part.isExact() ? atWorst : new TimeBounds(part.atBest());
    Estimate estimate = new Estimate(part.problem(), tree, progress.slice(0, 0.5));
    List<Metrics> metrics = new ArrayList<>(classes.size());
    for (int c = 0; c < classes.size(); c++) {
      if (c % CLASSES_PER_REPORT == 0) {
        progress.checkCancelled();
        progress.report(0.5 + 0.5 * c / classes.size());
      }
      TrafficClass traffic = classes.get(c);
      BitTime shortest = atBest.shortest(traffic);
      BitTime longest = atWorst.longest(traffic);
      Estimate.Outcome outcome = estimate.of(c);
      metrics.add(
          new ClassMetrics(traffic, outcome.time().within(shortest, longest))
              .between(shortest, longest)
              .congestion(outcome.peak(), outcome.hazard())
              .build());
    }
    List<String> warnings = new ArrayList<>();
    if (classes.stream().anyMatch(traffic -> traffic.targets().maxCongestion().isPresent())) {
      warnings.add(NO_CONGESTION_BOUNDS);
    }
    if (!estimate.isSettled()) {
      warnings.add(UNSETTLED);
    }
    List<Metrics> links = Collections.nCopies(problem.links().size(), Metrics.NONE);
    return part.result(method, Accuracy.BOUNDED, metrics, links, warnings);
  }
}
