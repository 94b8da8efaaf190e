package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Link;
import org.headroom.core.Route;
import org.headroom.solvers.bounds.LinkNeighbours.PathShare;
import org.headroom.solvers.common.RoutePaths;

/**
 * One link of a mesh as the root of a tree. Below it are its feeders: other links that its traffic
 * crosses, which smooth that traffic. Where their sets of paths do not nest, each path goes under
 * the one that shares the most traffic with the root.
 *
 * @param branches the root first, and every other branch after its parent
 */
record FeederTree(LinkNeighbours around, LinkLoads loads, View view, List<Branch> branches) {
  /** In place of a link. */
  static final int NONE = -1;

  private static final int MOST_DEPTH = 4;
  private static final double BOUNDLESS = 1e29;

  // The share of a feeder's other traffic that the estimate takes off its capacity, fitted on small
  // meshes: this much, and more as that traffic is steadier, the less so for its own classes.
  private static final double CROWDING = 0.5;
  private static final double STEADY_CROWDING = 0.5;
  private static final double OWN_STEADY_CROWDING = 0.33;

  /**
   * Which tree to make.
   *
   * @param earlier links below this rank have been charged to their classes before the root
   * @param cautious whether it is for the bound, and so leaves out later links and other traffic
   * @param first the feeder that gets all its paths, for the sake of their classes; or NONE
   */
  record View(int earlier, boolean cautious, int first) {}

  /**
   * A link of the tree.
   *
   * @param traffic what crosses it in the tree
   * @param own whether it is the view's first feeder, or lies below that
   * @param parts those that go no further down
   */
  record Branch(
      int link, Route route, double traffic, double variance, boolean own, List<PathShare> parts) {}

  /** A link that may feed a branch. */
  private static final class Feeder {
    private final int link;
    private final List<PathShare> taken = new ArrayList<>();
    private double shared;
    private long marks;

    Feeder(int link) {
      this.link = link;
    }
  }

  static FeederTree of(LinkNeighbours around, View view) {
    FeederTree tree = new FeederTree(around, around.loads, view, new ArrayList<>());
    tree.grow(around.root, new int[0], false, around.parts);
    return tree;
  }

  /** The links of the branches, each less a share of the traffic that the tree leaves out. */
  List<Link> links() {
    return branches.stream().map(branch -> new Link("", capacity(branch))).toList();
  }

  private double capacity(Branch branch) {
    double capacity = loads.capacities[branch.link];
    if (view.cautious || branch.link == around.root) {
      return capacity;
    }
    if (branch.own && !isEarlier(branch.link)) {
      // What the root and a later link cost together is taken off when that link is the root.
      return BOUNDLESS;
    }
    double others = Math.max(0, loads.mean(branch.link) - branch.traffic);
    double bursts =
        others > 0
            ? (around.crossings.variance(branch.link) - branch.variance) / (others * capacity)
            : 0;
    double steadiness = Math.max(0, Math.min(1, 1 - bursts));
    double taken =
        others * (CROWDING + steadiness * (branch.own ? OWN_STEADY_CROWDING : STEADY_CROWDING));
    // A round unit keeps the grid small. The odd offset keeps round sums off the boundaries.
    double unit = Math.pow(10, Math.floor(Math.log10(capacity / 30)));
    return capacity - Math.min(others, unit * Math.floor(taken / unit + 0.4321));
  }

  private boolean isEarlier(int link) {
    return loads.rank(link) < view.earlier;
  }

  private void grow(int link, int[] above, boolean own, List<PathShare> parts) {
    int[] way = RoutePaths.plus(above, branches.size());
    double variance = 0;
    for (PathShare part : parts) {
      variance += part.traffic() * around.crossings.burstiness(part.path(), link);
    }
    Branch branch =
        new Branch(link, Route.of(way), traffic(parts), variance, own, new ArrayList<>());
    branches.add(branch);
    Map<Integer, Feeder> candidates = above.length < MOST_DEPTH ? candidates(way, parts) : Map.of();
    for (PathShare part : parts) {
      List<Feeder> best = best(part, candidates);
      if (best.isEmpty()) {
        branch.parts.add(part);
      }
      for (Feeder feeder : best) {
        feeder.taken.add(
            new PathShare(part.path(), part.share() / best.size(), part.neighbours(), part.ties()));
      }
    }
    for (Feeder feeder : candidates.values()) {
      if (around.counts(feeder.link, traffic(feeder.taken))) {
        grow(feeder.link, way, own || feeder.link == view.first, feeder.taken);
      } else {
        branch.parts.addAll(feeder.taken);
      }
    }
  }

  private Map<Integer, Feeder> candidates(int[] way, List<PathShare> parts) {
    Map<Integer, Feeder> candidates = new LinkedHashMap<>();
    for (PathShare part : parts) {
      for (int link : part.neighbours()) {
        if (isEarlier(link) || (!view.cautious && around.main.contains(link))) {
          Feeder candidate = candidates.computeIfAbsent(link, Feeder::new);
          candidate.shared += part.traffic();
          candidate.marks += part.path().mark;
        }
      }
    }
    for (int branch : way) {
      candidates.remove(branches.get(branch).link);
    }
    candidates.values().removeIf(candidate -> !around.counts(candidate.link, candidate.shared));
    return candidates;
  }

  /** The feeders that a part divides itself among: several only if nothing tells them apart. */
  private List<Feeder> best(PathShare part, Map<Integer, Feeder> candidates) {
    if (candidates.containsKey(view.first)
        && LinkNeighbours.contains(part.neighbours(), view.first)) {
      return List.of(candidates.get(view.first));
    }
    List<Feeder> best = new ArrayList<>();
    for (int link : part.neighbours()) {
      Feeder next = candidates.get(link);
      Feeder first = best.isEmpty() ? null : best.get(0);
      if (next == null || (first != null && isEarlier(first.link) && !isEarlier(link))) {
        continue;
      }
      if (first == null || next.shared > first.shared * (1 + LinkLoads.ROUNDING)) {
        best.clear();
        best.add(next);
      } else if (next.shared >= first.shared * (1 - LinkLoads.ROUNDING)
          && loads.rank(link) == loads.rank(first.link)
          && best.stream().noneMatch(other -> other.marks == next.marks)) {
        best.add(next);
      }
    }
    return best;
  }

  private static double traffic(List<PathShare> parts) {
    double sum = 0;
    for (PathShare part : parts) {
      sum += part.traffic();
    }
    return sum;
  }
}
