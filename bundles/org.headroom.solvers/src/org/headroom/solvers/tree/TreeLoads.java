package org.headroom.solvers.tree;

import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.support.LinkTree;
import org.headroom.solvers.common.SourceRates;

/** What reaches each link of a tree, where an overloaded link passes on just its capacity. */
final class TreeLoads {
  final double[] offered;
  final double[] carried;
  final boolean[] overloaded;

  /** The number of classes that cross each link. */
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

  static TreeLoads of(Problem problem, LinkTree tree) {
    TreeLoads loads = new TreeLoads(problem.openTraffic());
    for (int c = 0; c < problem.classes().size(); c++) {
      int home = tree.home(c);
      loads.enter(home, problem.links().get(home).capacity(), problem.classes().get(c).source());
    }
    for (int position = problem.links().size() - 1; position >= 0; position--) {
      int link = tree.topDown().get(position);
      loads.passOn(link, problem.links().get(link), tree.parent(link));
    }
    return loads;
  }

  /** The rate of all the lines of a group of subscribers. */
  static double lineRates(Source group) {
    return group.users().orElseThrow() * group.peakRate();
  }

  /** Whether Bernstein's inequality puts the chance that a link is full below 1e-17. */
  boolean isNeverFull(int link, double capacity) {
    return !overloaded[link]
        && capacity - carried[link] > 9 * Math.sqrt(variances[link]) + 28 * highestPeaks[link];
  }

  private void enter(int link, double capacity, Source source) {
    boolean full = source.fillsOwnLine();
    double peak = Math.min(source.peakRate(), capacity);
    carried[link] += full ? lineRates(source) : source.offeredTraffic();
    clipped[link] |= full;
    crossings[link]++;
    variances[link] +=
        source.offeredTraffic() * Math.max(0, peak - SourceRates.lineTraffic(source));
    highestPeaks[link] = Math.max(highestPeaks[link], peak);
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
