package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RecentResults;

/**
 * What the root of a tree costs each class, beyond what the links below it do.
 *
 * @param byClass the delays, in the order of the classes
 * @param exact whether the rates fitted a grid of about a thousand points
 */
public record RootDelays(List<LinkDelay> byClass, boolean exact) {
  private static final int POINTS = 1024;
  private static final double BOUNDLESS = 1e30;
  private static final double LEAST_CHANCE = 1e-15;

  /**
   * Solves a stable tree, whose root is link 0 and whose peaks are finite, with and without its
   * root. Gives nothing where a link would carry over a billion flows.
   */
  public static Optional<RootDelays> of(Problem problem, Progress progress) {
    TreeRoutes routes = TreeRoutes.of(problem.classes());
    ReducedTree whole = ReducedTree.of(problem, routes).orElseThrow();
    ReducedTree rest = ReducedTree.of(problem.withCapacity(0, BOUNDLESS), routes).orElseThrow();
    Optional<GridPlan> wholeGrids = GridPlan.of(whole.topDown, POINTS);
    Optional<GridPlan> restGrids = GridPlan.of(rest.topDown, POINTS);
    if (wholeGrids.isEmpty() || restGrids.isEmpty()) {
      return Optional.empty();
    }
    TreeTraversal with =
        new TreeTraversal(whole, wholeGrids.get(), RecentResults.none(), progress).run();
    TreeTraversal without =
        new TreeTraversal(rest, restGrids.get(), RecentResults.none(), progress).run();
    List<LinkDelay> delays = new ArrayList<>();
    for (int c = 0; c < problem.classes().size(); c++) {
      Optional<ClassSpeeds> slow = with.speeds(c);
      if (slow.isEmpty()) {
        // Rounding has tipped a link that is all but full.
        return Optional.empty();
      }
      delays.add(difference(slow.get(), without.speeds(c).orElse(slow.get())));
    }
    return Optional.of(
        new RootDelays(
            List.copyOf(delays), wholeGrids.get().isExact() && restGrids.get().isExact()));
  }

  private static LinkDelay difference(ClassSpeeds with, ClassSpeeds without) {
    double starts =
        Math.max(LEAST_CHANCE, without.startsAtPeak())
            / Math.max(LEAST_CHANCE, with.startsAtPeak());
    return new LinkDelay(
        Math.max(0, 1 / with.throughput() - 1 / without.throughput()),
        Math.max(0, 1 / with.userThroughput() - 1 / without.userThroughput()),
        Math.max(0, Math.log(starts)));
  }
}
