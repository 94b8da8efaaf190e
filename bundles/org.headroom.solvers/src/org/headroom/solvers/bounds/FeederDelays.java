package org.headroom.solvers.bounds;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.solvers.bounds.FeederTree.Branch;
import org.headroom.solvers.bounds.FeederTree.View;
import org.headroom.solvers.bounds.LinkNeighbours.PathShare;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.tree.RootDelays;

/** What one link costs each of its classes, beyond what the tighter links of their routes do. */
record FeederDelays(
    LinkNeighbours around, LinkLoads loads, Function<Problem, Optional<RootDelays>> solver) {
  // What the bound adds to a delay, as a share of it. Each is a few times the largest excess seen:
  // from links off the route, from overlapping feeders or merged sources, and from a coarse grid,
  // where it falls with the chance of starting at the peak.
  private static final double MARGIN = 0.005;
  private static final double OVERLAP_MARGIN = 0.02;
  private static final double GRID_MARGIN = 0.1;

  /** The parts of a group that one branch treats alike. A subscriber among them stays one user. */
  private record BranchTraffic(RouteGroup group, int branch, double peak, int ties) {}

  /** By class, the most that a link can cost, and the estimate. */
  record MostAndEstimate(Map<Integer, LinkDelay> most, Map<Integer, LinkDelay> estimate) {}

  /** The delays of one tree by class, the classes under its first feeder, and how rough it is. */
  private record SolvedTree(
      Map<Integer, LinkDelay> delays, Set<Integer> own, double margin, double gridMargin) {
    Map<Integer, LinkDelay> withMargins() {
      Map<Integer, LinkDelay> most = new HashMap<>(delays);
      most.replaceAll(
          (c, delay) -> delay.times(1 + margin + gridMargin * Math.exp(-delay.hazard())));
      return most;
    }
  }

  /** Nothing if the tree method has no answer. */
  Optional<MostAndEstimate> both() {
    if (around.isAlone()) {
      return solveAlone().map(tree -> new MostAndEstimate(tree.withMargins(), tree.delays));
    }
    // Of two equally tight links, each comes first half the time.
    return inEveryOrder(true, ties -> ties > 1 ? 0.5 : 1)
        .flatMap(most -> estimate().map(estimate -> new MostAndEstimate(most, estimate)));
  }

  /** The estimate. Of equally tight links, each comes first as often as any other. */
  Optional<Map<Integer, LinkDelay>> estimate() {
    return inEveryOrder(false, ties -> 1.0 / ties);
  }

  /** What it would cost without any feeder. */
  Optional<Map<Integer, LinkDelay>> alone() {
    return solveAlone().map(SolvedTree::delays);
  }

  private Optional<SolvedTree> solveAlone() {
    return solve(new View(0, true, FeederTree.NONE), ties -> 1);
  }

  private Optional<Map<Integer, LinkDelay>> inEveryOrder(
      boolean cautious, IntToDoubleFunction isFirst) {
    int rank = loads.rank(around.root);
    Optional<Map<Integer, LinkDelay>> first = bestOfTrees(rank, cautious, isFirst);
    if (first.isEmpty() || !around.hasTies()) {
      return first;
    }
    Optional<Map<Integer, LinkDelay>> later =
        bestOfTrees(rank + 1, cautious, ties -> 1 - isFirst.applyAsDouble(ties));
    later.ifPresent(all -> first.get().forEach((c, delay) -> all.merge(c, delay, LinkDelay::plus)));
    return later;
  }

  /** A class that crosses main neighbours takes the least of their trees' delays. */
  private Optional<Map<Integer, LinkDelay>> bestOfTrees(
      int earlier, boolean cautious, IntToDoubleFunction weight) {
    Function<SolvedTree, Map<Integer, LinkDelay>> read =
        cautious ? SolvedTree::withMargins : SolvedTree::delays;
    Optional<Map<Integer, LinkDelay>> common =
        solve(new View(earlier, cautious, FeederTree.NONE), weight).map(read);
    Map<Integer, LinkDelay> best = new HashMap<>();
    for (int feeder : around.main) {
      if (!cautious || loads.rank(feeder) < earlier) {
        Optional<SolvedTree> tree = solve(new View(earlier, cautious, feeder), weight);
        if (tree.isPresent()) {
          Map<Integer, LinkDelay> delays = read.apply(tree.get());
          tree.get().own.forEach(c -> best.merge(c, delays.get(c), LinkDelay::min));
        }
      }
    }
    common.ifPresent(
        all -> best.forEach((c, own) -> all.put(c, cautious ? own.min(all.get(c)) : own)));
    return common;
  }

  /** Solves one tree. The weight of a path's delay follows from the number of its ties. */
  private Optional<SolvedTree> solve(View view, IntToDoubleFunction weight) {
    FeederTree tree = FeederTree.of(around, view);
    List<Branch> branches = tree.branches();
    Map<BranchTraffic, Double> shares = shares(branches);
    int count = shares.keySet().stream().mapToInt(entry -> entry.group.classes.length).sum();
    MergedSources merged =
        new MergedSources(count, loads.capacities[around.root] - loads.mean(around.root));
    shares.forEach(
        (entry, share) -> {
          for (int c : entry.group.classes) {
            Source source = loads.standIn(c);
            merged.add(entry.branch, source, share, Math.min(source.peakRate(), entry.peak));
          }
        });
    RootDelays solved =
        solver.apply(merged.on(tree.links(), b -> branches.get(b).route())).orElse(null);
    if (solved == null) {
      return Optional.empty();
    }
    double margin =
        merged.isExact() && solved.exact() && around.main.isEmpty() ? MARGIN : OVERLAP_MARGIN;
    SolvedTree solution =
        new SolvedTree(
            new HashMap<>(2 * count), new HashSet<>(), margin, solved.exact() ? 0 : GRID_MARGIN);
    int next = 0;
    for (Map.Entry<BranchTraffic, Double> each : shares.entrySet()) {
      BranchTraffic entry = each.getKey();
      for (int c : entry.group.classes) {
        LinkDelay delay = solved.byClass().get(merged.position(next++)).ofShare(each.getValue());
        solution.delays.merge(c, delay.times(weight.applyAsDouble(entry.ties)), LinkDelay::plus);
        if (branches.get(entry.branch).own()) {
          solution.own.add(c);
        }
      }
    }
    return Optional.of(solution);
  }

  private static Map<BranchTraffic, Double> shares(List<Branch> branches) {
    Map<BranchTraffic, Double> shares = new LinkedHashMap<>();
    for (int b = 0; b < branches.size(); b++) {
      for (PathShare part : branches.get(b).parts()) {
        BranchTraffic entry =
            new BranchTraffic(part.path().group, b, part.path().peak, part.ties());
        shares.merge(entry, part.share(), Double::sum);
      }
    }
    return shares;
  }
}
