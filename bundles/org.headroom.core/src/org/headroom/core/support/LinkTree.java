package org.headroom.core.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/**
 * The links of a problem as a tree: for any two, the sets of classes that cross them are nested or
 * disjoint. The order in which routes are written does not matter. Of links with the same classes,
 * the smallest is nearest the root. A problem that is not connected has several roots.
 */
public final class LinkTree {
  /** The parent of a root. */
  public static final int NONE = -1;

  private static final int UNKNOWN = -2;

  private final int[] parents;
  private final int[] homes;
  private final List<Integer> topDown;

  private LinkTree(int[] parents, int[] homes, List<Integer> topDown) {
    this.parents = parents;
    this.homes = homes;
    this.topDown = topDown;
  }

  /** The tree, or nothing if routes overlap without nesting or split over several paths. */
  public static Optional<LinkTree> of(Problem problem) {
    List<Integer> topDown = byFallingClassCount(problem);
    int[] rank = new int[topDown.size()];
    for (int position = 0; position < rank.length; position++) {
      rank[topDown.get(position)] = position;
    }
    int[] parents = new int[rank.length];
    Arrays.fill(parents, UNKNOWN);
    int[] homes = new int[problem.classes().size()];
    Route previous = null;
    for (int c = 0; c < homes.length; c++) {
      Route route = problem.classes().get(c).route();
      if (route.equals(previous)) {
        homes[c] = homes[c - 1];
        continue;
      }
      previous = route;
      if (!route.isSinglePath()) {
        return Optional.empty();
      }
      int[] ranks = new int[route.size()];
      Arrays.setAll(ranks, hop -> rank[route.link(hop)]);
      Arrays.sort(ranks);
      int above = NONE;
      for (int position : ranks) {
        int link = topDown.get(position);
        if (parents[link] != UNKNOWN && parents[link] != above) {
          return Optional.empty();
        }
        parents[link] = above;
        above = link;
      }
      homes[c] = above;
    }
    Arrays.setAll(parents, link -> Math.max(parents[link], NONE));
    return Optional.of(new LinkTree(parents, homes, topDown));
  }

  /** The next link towards the root, or {@link #NONE}. */
  public int parent(int link) {
    return parents[link];
  }

  /** The link of a class's route that is farthest from the root. */
  public int home(int trafficClass) {
    return homes[trafficClass];
  }

  /** Every link, each after its parent. */
  public List<Integer> topDown() {
    return topDown;
  }

  private static List<Integer> byFallingClassCount(Problem problem) {
    int[] crossings = new int[problem.links().size()];
    for (TrafficClass traffic : problem.classes()) {
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        crossings[traffic.route().link(hop)]++;
      }
    }
    return IntStream.range(0, crossings.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(link -> -crossings[link])
                .thenComparingDouble(link -> problem.links().get(link).capacity()))
        .toList();
  }
}
