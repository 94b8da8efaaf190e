package org.headroom.solvers.tree;

import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.support.LinkTree;

/** What reaches each link of a tree, where an overloaded link passes on just its capacity. */
final class TreeLoads {
  final double[] offered;
  final double[] carried;
  final boolean[] overloaded;

  /** The number of routes that cross each link. */
  final int[] crossings;

  private final double[] variances;
  private final double[] highestPeaks;
  private final boolean[] clipped;

  private TreeLoads(double[] offered) {
    this.offered = offered;
    carried = new double[offered.length];
    overloaded = new boolean[offered.length];
    crossings = new int[offered.length];
    variances = new double[offered.length];
    highestPeaks = new double[offered.length];
    clipped = new boolean[offered.length];
  }

  /** Takes the problem of the groups' totals, and its tree. */
  static TreeLoads of(Problem problem, LinkTree tree, List<TreeRoutes.Group> groups) {
    TreeLoads loads = new TreeLoads(problem.openTraffic());
    for (int c = 0; c < problem.classes().size(); c++) {
      int home = tree.home(c);
      loads.enter(home, problem.links().get(home).capacity(), groups.get(c));
    }
    for (int position = problem.links().size() - 1; position >= 0; position--) {
      int link = tree.topDown().get(position);
      loads.passOn(link, problem.links().get(link), tree.parent(link));
    }
    return loads;
  }

  /** Whether Bernstein's inequality puts the chance that a link is full below 1e-17. */
  boolean isNeverFull(int link, double capacity) {
    return !overloaded[link]
        && capacity - carried[link] > 9 * Math.sqrt(variances[link]) + 28 * highestPeaks[link];
  }

  private void enter(int link, double capacity, TreeRoutes.Group group) {
    LinkSources.Sums sums = group.sources().cappedAt(capacity).sums();
    carried[link] += group.carried();
    clipped[link] |= group.constant() > 0;
    crossings[link]++;
    variances[link] += Math.max(0, sums.variance() - sums.lineVariance());
    highestPeaks[link] = Math.max(highestPeaks[link], sums.highestPeak());
  }

  private void passOn(int link, Link pipe, int parent) {
    if (!clipped[link]) {
      // The same sum, with less rounding.
      carried[link] = offered[link];
    }
    overloaded[link] = pipe.isOverloadedBy(carried[link]);
    if (parent != LinkTree.NONE) {
      carried[parent] += overloaded[link] ? pipe.capacity() : carried[link];
      clipped[parent] |= clipped[link] || overloaded[link];
      crossings[parent] += crossings[link];
      variances[parent] += variances[link];
      highestPeaks[parent] = Math.max(highestPeaks[parent], highestPeaks[link]);
    }
  }
}
