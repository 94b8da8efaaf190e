package org.headroom.solvers.subsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;
import org.headroom.core.support.Units;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.line.Line;
import org.osgi.service.component.annotations.Component;

/**
 * Trees and lines without rate limits, by {@link SubsetRecursion}. The capacities need no common
 * grid. Time O(N² 2^N) and memory O(2^N) for N classes.
 */
@Component(service = Solver.class)
public final class SubsetsSolver extends NamedSolver {
  private static final int MOST_CLASSES = 22;

  /** Congestion is no part of the recursion, so with more classes only a target asks for it. */
  private static final int MOST_WITH_CONGESTION = 16;

  public SubsetsSolver() {
    super(
        "subsets",
        Use.AUTOMATIC,
        60,
        "Up to 22 classes on a tree or a line without rate limits: exact.");
  }

  @Override
  public Fit assess(Problem problem) {
    return Conditions.unlimitedFlows(problem).orElseGet(() -> assessShape(problem));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    Problem stable = part.problem();
    List<TrafficClass> classes = stable.classes();
    SubsetRecursion sets = SubsetRecursion.of(stable, progress);
    boolean wantsCongestion =
        classes.size() <= MOST_WITH_CONGESTION
            || classes.stream().anyMatch(c -> c.targets().maxCongestion().isPresent());
    Optional<double[]> slowStarts =
        LinkTree.of(stable)
            .filter(tree -> wantsCongestion)
            .map(tree -> SlowStarts.of(stable, tree, sets, progress));
    List<Metrics> metrics = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      progress.checkCancelled();
      progress.report(c / (double) classes.size());
      ClassMetrics own = new ClassMetrics(classes.get(c), BitTime.of(sets.time(c)));
      if (slowStarts.isPresent()) {
        double hazard = -Math.log1p(-Math.min(1, slowStarts.get()[c]));
        own.congestion(stable.effectivePeak(classes.get(c)), hazard);
      }
      metrics.add(own.build());
    }
    return part.result(name(), Accuracy.EXACT, metrics::get);
  }

  private static Fit assessShape(Problem problem) {
    int classes = problem.classes().size();
    if (classes > MOST_CLASSES) {
      return new Fit.Refuses(
          "its work doubles with each class, and %s are more than %s"
              .formatted(Units.count(classes), MOST_CLASSES));
    }
    if (LinkTree.of(problem).isEmpty() && Line.refusal(problem).isPresent()) {
      return new Fit.Refuses("the network is neither a tree nor a line");
    }
    return new Fit.Applies(
        StablePart.of(problem).typicalError(), Math.scalb(2.0 * classes * classes, classes));
  }
}
