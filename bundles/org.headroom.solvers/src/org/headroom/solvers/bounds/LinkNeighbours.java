package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.solvers.bounds.LinkCrossings.GroupPath;

/** The other links that the traffic of one link, the root, crosses. */
final class LinkNeighbours {
  /** A neighbour must share so much of the root's traffic, or half of its own, to count at all. */
  private static final double LEAST_SHARE = 0.1;

  /** With so much it is a main one, and gets a tree of its own. */
  private static final double MAIN_SHARE = 0.2;

  private static final int MOST_MAIN = 4;

  /** Of a long path, only the tightest links and those about as tight as the root count. */
  private static final int REACH = 4;

  /**
   * A share of a path's group.
   *
   * @param neighbours the links of the path that count, the tightest first
   * @param ties how many links of the path are exactly as tight as the root, which is one of them
   */
  record PathShare(GroupPath path, double share, int[] neighbours, int ties) {
    double traffic() {
      return share * path.group.traffic;
    }
  }

  final LinkCrossings crossings;
  final LinkLoads loads;
  final int root;
  final List<PathShare> parts = new ArrayList<>();

  /** Those that share much of its traffic, but not all. */
  final List<Integer> main = new ArrayList<>();

  private final Map<Integer, Double> shared = new HashMap<>();

  private LinkNeighbours(LinkCrossings crossings, int root) {
    this.crossings = crossings;
    loads = crossings.loads;
    this.root = root;
  }

  static LinkNeighbours of(LinkCrossings crossings, int root) {
    LinkNeighbours around = new LinkNeighbours(crossings, root);
    LinkLoads loads = crossings.loads;
    List<PathShare> all = crossings.at(root).stream().map(around::part).toList();
    for (PathShare part : all) {
      for (int link : part.neighbours) {
        around.shared.merge(link, part.traffic(), Double::sum);
      }
    }
    Map<Integer, Double> shared = around.shared;
    shared.remove(root);
    shared.entrySet().removeIf(each -> !around.counts(each.getKey(), each.getValue()));
    around.findMain();
    // A wider link only smooths, and that is worth its cost for the main ones alone.
    shared
        .keySet()
        .removeIf(link -> loads.rank(link) > loads.rank(root) && !around.main.contains(link));
    all.forEach(part -> around.parts.add(around.trimmed(part)));
    return around;
  }

  /** The root as if its traffic crossed no other link. */
  static LinkNeighbours none(LinkCrossings crossings, int root) {
    LinkNeighbours around = new LinkNeighbours(crossings, root);
    int[] none = {};
    crossings.at(root).forEach(path -> around.parts.add(new PathShare(path, path.share, none, 1)));
    return around;
  }

  /** Whether no neighbour counts. */
  boolean isAlone() {
    return shared.isEmpty();
  }

  /** Whether a neighbour that shares so much traffic with the root is worth solving. */
  boolean counts(int link, double traffic) {
    return isAtLeast(traffic, Math.min(LEAST_SHARE * loads.mean(root), loads.mean(link) / 2));
  }

  /** Whether a tighter link carries all the root's paths, so that the root slows nothing. */
  boolean isImplied() {
    return Arrays.stream(parts.get(0).neighbours)
        .filter(link -> loads.rank(link) < loads.rank(root))
        .anyMatch(link -> parts.stream().allMatch(part -> contains(part.neighbours, link)));
  }

  /** By class, the share of its flows that cross the root. */
  Map<Integer, Double> shares() {
    Map<Integer, Double> shares = new HashMap<>();
    for (PathShare part : parts) {
      Arrays.stream(part.path.group.classes).forEach(c -> shares.merge(c, part.share, Double::sum));
    }
    return shares;
  }

  /** Whether some path has another link that is exactly as tight as the root. */
  boolean hasTies() {
    return parts.stream().anyMatch(part -> part.ties > 1);
  }

  static boolean contains(int[] links, int link) {
    for (int each : links) {
      if (each == link) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAtLeast(double traffic, double least) {
    return traffic > least * (1 - LinkLoads.ROUNDING);
  }

  private void findMain() {
    double all = loads.mean(root);
    List<Integer> large = new ArrayList<>(shared.keySet());
    large.removeIf(
        link -> !isAtLeast(shared.get(link), MAIN_SHARE * all) || isAtLeast(shared.get(link), all));
    large.sort(Comparator.comparingDouble(link -> -shared.get(link)));
    for (int link : large) {
      if (main.size() < MOST_MAIN
          || isAtLeast(shared.get(link), shared.get(main.get(MOST_MAIN - 1)))) {
        main.add(link);
      }
    }
  }

  private PathShare part(GroupPath path) {
    int[] links = path.links;
    int tighter = countBelow(links, loads.rank(root));
    int asTight = countBelow(links, loads.rank(root) + 1);
    if (links.length <= 3 * REACH) {
      return new PathShare(path, path.share, links, asTight - tighter);
    }
    // Links that are as tight as each other are all taken or all left.
    int from = tighter <= REACH ? 0 : countBelow(links, loads.rank(links[tighter - REACH - 1]) + 1);
    int head = Math.min(from, countBelow(links, loads.rank(links[REACH])));
    int to =
        asTight + REACH >= links.length
            ? links.length
            : countBelow(links, loads.rank(links[asTight + REACH]));
    int[] near = Arrays.copyOf(links, head + to - from);
    System.arraycopy(links, from, near, head, to - from);
    return new PathShare(path, path.share, near, asTight - tighter);
  }

  private PathShare trimmed(PathShare part) {
    int[] kept = new int[part.neighbours.length];
    int count = 0;
    for (int link : part.neighbours) {
      if (shared.containsKey(link)) {
        kept[count++] = link;
      }
    }
    return new PathShare(part.path, part.share, Arrays.copyOf(kept, count), part.ties);
  }

  /** How many of these links, which are in order, have a lower rank. */
  private int countBelow(int[] links, int rank) {
    int low = 0;
    for (int high = links.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (loads.rank(links[middle]) < rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
