package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.headroom.core.Fit;
import org.headroom.core.Link;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;

/**
 * The trees that hang off a mesh, each solved exactly as if it were alone. They grow inwards from
 * the ends of the routes, smallest links first, for as long as the sets of classes stay nested. A
 * class belongs to one tree at most.
 */
final class AccessTrees {
  private static final int NONE = -1;
  private static final double AFFORDABLE_OPERATIONS = 1e10;

  private final Loads loads;
  private final List<TrafficClass> classes;
  private final List<List<Integer>> crossing = new ArrayList<>();
  private final int[] waiting;
  private final Queue<Integer> ready;
  // By class: its hops in a tree so far, whether they start at its origin, and the topmost link.
  private final int[] depths;
  private final boolean[] fromOrigin;
  private final int[] tops;
  private final boolean[] solvedLinks;
  private final Metrics[] solved;

  AccessTrees(Loads loads, Solver tree, Progress progress) {
    this.loads = loads;
    classes = loads.problem().classes();
    int links = loads.capacities().length;
    waiting = new int[links];
    ready =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(link -> loads.capacities()[link])
                .thenComparingInt(link -> crossing.get(link).size())
                .thenComparingInt(link -> link));
    depths = new int[classes.size()];
    fromOrigin = new boolean[classes.size()];
    tops = new int[classes.size()];
    Arrays.fill(tops, NONE);
    solvedLinks = new boolean[links];
    solved = new Metrics[classes.size()];
    listCrossings();
    grow();
    solve(tree, progress);
  }

  boolean contains(int link) {
    return solvedLinks[link];
  }

  /** What a class gets from its tree alone; nothing if it has none. */
  Metrics of(int c) {
    return solved[c] == null ? Metrics.NONE : solved[c];
  }

  /** Lists the classes of the links that could be in a tree: all their flows must cross them. */
  private void listCrossings() {
    boolean[] split = new boolean[waiting.length];
    for (TrafficClass traffic : classes) {
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        split[route.link(hop)] |= route.share(hop) < 1 - 1e-12;
      }
    }
    Arrays.stream(waiting).forEach(link -> crossing.add(new ArrayList<>()));
    for (int c = 0; c < classes.size(); c++) {
      Route route = classes.get(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        if (!split[route.link(hop)] && !loads.hasPopulation(route.link(hop))) {
          crossing.get(route.link(hop)).add(c);
        }
      }
    }
  }

  private void grow() {
    for (TrafficClass traffic : classes) {
      Route route = traffic.route();
      reach(route.link(0));
      if (route.size() > 1) {
        reach(route.link(route.size() - 1));
      }
    }
    while (!ready.isEmpty()) {
      int link = ready.remove();
      if (waiting[link] == crossing.get(link).size() && takesWholeBranches(link)) {
        // A link can be queued twice: from the end of a route, and from within.
        waiting[link] = NONE;
        crossing.get(link).forEach(c -> advance(c, link));
      }
    }
  }

  private void reach(int link) {
    if (++waiting[link] == crossing.get(link).size()) {
      ready.add(link);
    }
  }

  private boolean takesWholeBranches(int link) {
    Map<Integer, Integer> arriving = new HashMap<>();
    crossing.get(link).forEach(c -> arriving.merge(tops[c], 1, Integer::sum));
    arriving.remove(NONE);
    return arriving.entrySet().stream()
        .allMatch(branch -> branch.getValue() == crossing.get(branch.getKey()).size());
  }

  private void advance(int c, int link) {
    Route route = classes.get(c).route();
    if (depths[c] == 0 && route.size() > 1) {
      fromOrigin[c] = route.link(0) == link;
      waiting[linkAt(c, route.size() - 1)]--;
    }
    tops[c] = link;
    if (++depths[c] < route.size()) {
      reach(linkAt(c, depths[c]));
    }
  }

  private int linkAt(int c, int depth) {
    Route route = classes.get(c).route();
    return route.link(fromOrigin[c] ? depth : route.size() - 1 - depth);
  }

  private void solve(Solver tree, Progress progress) {
    Map<Integer, List<Integer>> byRoot = new TreeMap<>();
    for (int c = 0; c < tops.length; c++) {
      if (depths[c] > 1) {
        byRoot.putIfAbsent(tops[c], crossing.get(tops[c]));
      }
    }
    double budget = AFFORDABLE_OPERATIONS;
    for (List<Integer> members : byRoot.values()) {
      Map<Integer, Integer> positions = new HashMap<>();
      Problem alone = cutOut(members, positions);
      boolean matters = !positions.keySet().stream().allMatch(loads::isQuiet);
      if (matters && tree.assess(alone) instanceof Fit.Applies fit && fit.operations() < budget) {
        double done = 1 - budget / AFFORDABLE_OPERATIONS;
        budget -= fit.operations();
        Result result = tree.solve(alone, progress.slice(done, 1 - budget / AFFORDABLE_OPERATIONS));
        for (int k = 0; k < members.size(); k++) {
          solved[members.get(k)] = result.classes().get(k).metrics();
        }
        positions.keySet().forEach(link -> solvedLinks[link] = true);
      }
    }
  }

  private Problem cutOut(List<Integer> members, Map<Integer, Integer> positions) {
    List<Link> links = new ArrayList<>();
    List<TrafficClass> own = new ArrayList<>();
    for (int c : members) {
      int[] route = new int[depths[c]];
      for (int depth = 0; depth < route.length; depth++) {
        int link = linkAt(c, depth);
        if (positions.putIfAbsent(link, links.size()) == null) {
          links.add(loads.problem().links().get(link));
        }
        route[depth] = positions.get(link);
      }
      own.add(TrafficClass.of(classes.get(c).id(), loads.source(c), Route.of(route)));
    }
    return new Problem(links, own);
  }
}
