package org.headroom.solvers.tree;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Optional;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.RecentResults;
import org.osgi.service.component.annotations.Component;

/**
 * Balanced fairness on any tree, for flows and subscribers, by convolution. The laws of the demands
 * go up to the root ({@link UpwardMessage}); the weights that the rest of the network gives them
 * come down ({@link DownwardMessage}); every class reads its results off those ({@link
 * ClassSpeeds}).
 *
 * <p>Time O(d W log W) for each link of depth d whose window has W grid points, and O(d²) more for
 * each class.
 */
@Component(service = Solver.class)
public final class TreeSolver extends NamedSolver {
  static final String NAME = "tree";

  private static final double COARSE_GRID_ERROR = 1e-4;

  /** The points of each window when a search asks for speed. */
  private static final int SEARCH_POINTS = 512;

  private final RecentResults<UpwardMessage.Key, UpwardMessage> cache;
  private final boolean coarse;

  /**
   * The classes seen last, which solving needs after assessing, and again after an edit of links.
   */
  private volatile Reference<TreeRoutes> lastRoutes = new WeakReference<>(null);

  /** A solver that keeps nothing between problems. */
  public TreeSolver() {
    this(RecentResults.none(), false);
  }

  private TreeSolver(RecentResults<UpwardMessage.Key, UpwardMessage> cache, boolean coarse) {
    super(NAME, Use.AUTOMATIC, 90, "Flows and subscribers on any tree: exact.");
    this.cache = cache;
    this.coarse = coarse;
  }

  @Override
  public Solver remembering() {
    return cache.remembers()
        ? this
        : new TreeSolver(RecentResults.inShareOfHeap(0.15, TreeTraversal::bytes), coarse);
  }

  @Override
  public Solver coarse() {
    return new TreeSolver(cache, true);
  }

  @Override
  public Fit assess(Problem problem) {
    boolean isNew = knownRoutes(problem).isEmpty();
    Optional<Fit> refusal = isNew ? Conditions.noPopulation(problem) : Optional.empty();
    if (refusal.isPresent()) {
      return refusal.get();
    }
    boolean splits = isNew && Conditions.singlePaths(problem).isPresent();
    Optional<ReducedTree> tree = splits ? Optional.empty() : reduce(problem);
    if (tree.isEmpty()) {
      return new Fit.Refuses(
          "the network is no tree, for some routes split, or overlap without nesting");
    }
    return plan(tree.get())
        .<Fit>map(
            grids -> new Fit.Applies(grids.isExact() ? 0 : COARSE_GRID_ERROR, grids.operations()))
        .orElse(new Fit.Refuses("a link would carry over a billion flows at once"));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    ReducedTree tree = reduce(problem).orElseThrow();
    GridPlan grids = plan(tree).orElseThrow();
    boolean checked = !grids.isExact() && !coarse;
    double split = checked ? 0.8 : 1;
    TreeTraversal passes = new TreeTraversal(tree, grids, cache, progress.slice(0, split)).run();
    Optional<TreeTraversal> control =
        checked
            ? Optional.of(
                new TreeTraversal(tree, grids.coarser(), cache, progress.slice(split, 1)).run())
            : Optional.empty();
    return new TreeResults(problem, tree, passes, grids.isExact(), control).toResult();
  }

  private Optional<TreeRoutes> knownRoutes(Problem problem) {
    return Optional.ofNullable(lastRoutes.get())
        .filter(routes -> routes.classes() == problem.classes());
  }

  private Optional<ReducedTree> reduce(Problem problem) {
    TreeRoutes routes = knownRoutes(problem).orElse(null);
    if (routes == null) {
      routes = TreeRoutes.of(problem.classes());
      lastRoutes = cache.remembers() ? new SoftReference<>(routes) : new WeakReference<>(routes);
    }
    return ReducedTree.of(problem, routes);
  }

  private Optional<GridPlan> plan(ReducedTree tree) {
    return coarse ? GridPlan.of(tree.topDown, SEARCH_POINTS) : GridPlan.of(tree.topDown);
  }
}
