package org.headroom.solvers.subsets;

import java.util.Arrays;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.support.LinkTree;

/** In a tree without rate limits, the set of active classes decides who starts below the peak. */
final class SlowStarts {
  private static final double ROUNDING = 1e-14;

  private SlowStarts() {}

  /** For each class, the probability that a new flow lacks room for its peak on some link. */
  static double[] of(Problem problem, LinkTree tree, SubsetRecursion sets, Progress progress) {
    double[] capacities = problem.links().stream().mapToDouble(Link::capacity).toArray();
    double[] peaks = problem.classes().stream().mapToDouble(problem::effectivePeak).toArray();
    int[] topDown = tree.topDown().stream().mapToInt(Integer::intValue).toArray();
    double[] slow = new double[peaks.length];
    double[] demand = new double[capacities.length];
    double[] room = new double[capacities.length];
    for (int set = 1; set < 1 << peaks.length; set++) {
      progress.checkCancelled();
      Arrays.fill(demand, 0);
      for (int c = 0; c < peaks.length; c++) {
        demand[tree.home(c)] += (set >> c & 1) * capacities[tree.home(c)];
      }
      for (int position = topDown.length - 1; position >= 0; position--) {
        int link = topDown[position];
        if (tree.parent(link) != LinkTree.NONE) {
          demand[tree.parent(link)] += Math.min(demand[link], capacities[link]);
        }
      }
      for (int link : topDown) {
        double here = capacities[link] * (1 + ROUNDING) - demand[link];
        int parent = tree.parent(link);
        room[link] = parent == LinkTree.NONE ? here : Math.min(here, room[parent]);
      }
      for (int c = 0; c < peaks.length; c++) {
        slow[c] += room[tree.home(c)] < peaks[c] ? sets.probability(set) : 0;
      }
    }
    return slow;
  }
}
