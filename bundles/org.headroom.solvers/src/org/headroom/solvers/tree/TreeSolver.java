package org.headroom.solvers.tree;

import java.util.Optional;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;
import org.osgi.service.component.annotations.Component;

/**
 * Balanced fairness on any tree, for flows and subscribers, by convolution. The laws of the demands
 * go up to the root ({@link Upward}); the weights that the rest of the network gives them come down
 * ({@link Descent}); every class reads its results off those ({@link Experience}).
 *
 * <p>Time O(d W log W) for each link of depth d whose window has W grid points, and O(d²) more for
 * each class.
 */
@Component(service = Solver.class)
public final class TreeSolver implements Solver {
  static final String NAME = "tree";

  private static final double COARSE_GRID_ERROR = 1e-4;
  private static final long REMEMBERED_POINTS = 1 << 23;

  private final LawCache cache;

  /** A solver that keeps nothing between problems. */
  public TreeSolver() {
    this(LawCache.NONE);
  }

  private TreeSolver(LawCache cache) {
    this.cache = cache;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Flows and subscribers on any tree: exact.";
  }

  @Override
  public boolean isAutomatic() {
    return true;
  }

  @Override
  public int priority() {
    return 90;
  }

  @Override
  public Solver remembering() {
    return new TreeSolver(new LawCache(REMEMBERED_POINTS));
  }

  @Override
  public Fit assess(Problem problem) {
    for (TrafficClass traffic : problem.classes()) {
      if (traffic.source() instanceof Source.Population) {
        return new Fit.Refuses("it takes no populations, and '" + traffic.id() + "' is one");
      }
    }
    Optional<LinkTree> tree = LinkTree.of(problem);
    if (tree.isEmpty()) {
      return new Fit.Refuses(
          "the network is no tree, for some routes split, or overlap without nesting");
    }
    return GridPlan.of(new Stages(problem, tree.get()).topDown())
        .<Fit>map(
            grids -> new Fit.Applies(grids.isExact() ? 0 : COARSE_GRID_ERROR, grids.operations()))
        .orElse(new Fit.Refuses("a link would carry over a billion flows at once"));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    Stages stages = new Stages(problem, LinkTree.of(problem).orElseThrow());
    return solve(problem, stages, GridPlan.of(stages.topDown()).orElseThrow(), progress);
  }

  Result solve(Problem problem, Stages stages, GridPlan grids, Progress progress) {
    int links = problem.links().size();
    int classes = problem.classes().size();
    double split = grids.isExact() ? 1 : 0.8;
    Passes passes = new Passes(links, classes, stages, grids, cache, progress.slice(0, split));
    Optional<Passes> control =
        grids.isExact()
            ? Optional.empty()
            : Optional.of(
                new Passes(
                    links, classes, stages, grids.coarser(), cache, progress.slice(split, 1)));
    return new TreeResults(problem, stages, passes, control).toResult();
  }
}
