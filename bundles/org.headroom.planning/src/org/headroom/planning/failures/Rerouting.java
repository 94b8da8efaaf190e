package org.headroom.planning.failures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.IndexedList;
import org.headroom.core.topology.Router;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;

/** What failures do to the routes of one study. Thread-safe. */
public final class Rerouting {
  /** Operations that failures which only cut groups off may take to solve, all together. */
  private static final double OPERATIONS_FOR_CUTS = 2e9;

  /**
   * The groups that a failure touches. Many failures have the same effect.
   *
   * @param cutOff the positions of those left without a path, rising
   * @param moved the positions of those that take a detour, rising
   * @param detours one for each that moves
   */
  public record RouteChanges(List<Integer> cutOff, List<Integer> moved, List<Route> detours) {
    /** Wraps the lists, which may be large. */
    public RouteChanges {
      cutOff = Collections.unmodifiableList(cutOff);
      moved = Collections.unmodifiableList(moved);
      detours = Collections.unmodifiableList(detours);
    }

    /** Whether nothing changes. */
    public boolean isNone() {
      return cutOff.isEmpty() && moved.isEmpty();
    }

    /** The network during the failure. */
    public Failure.Outage applyTo(Problem intact) {
      List<TrafficClass> classes = new ArrayList<>(intact.classes());
      for (int k = 0; k < moved.size(); k++) {
        classes.set(moved.get(k), classes.get(moved.get(k)).withRoute(detours.get(k)));
      }
      BitSet kept = new BitSet();
      kept.set(0, classes.size());
      cutOff.forEach(kept::clear);
      return new Failure.Outage(
          intact.withClasses(kept.stream().mapToObj(classes::get).toList()),
          IndexedList.of(kept.stream().toArray()),
          cutOff);
    }
  }

  private final Topology topology;
  private final int[][] crossing;
  private final BitSet onlyWays;

  /** Indexes the routes of a study. */
  public Rerouting(Study study) {
    topology = study.topology();
    crossing = groupsByLink(study.problem());
    onlyWays = onlyWays(topology);
  }

  /** Each distinct effect of these failures, with the positions of those that have it. */
  public Map<RouteChanges, List<Integer>> effects(List<Failure> failures, Progress progress) {
    Map<RouteChanges, List<Integer>> effects = new LinkedHashMap<>();
    for (int f = 0; f < failures.size(); f++) {
      progress.checkCancelled();
      effects.computeIfAbsent(of(failures.get(f)), effect -> new ArrayList<>()).add(f);
    }
    return effects;
  }

  /**
   * Whether the effects that only cut groups off are few enough to solve. They add no traffic to
   * any link, so otherwise the intact network stands for them.
   */
  public static boolean canSolveCuts(Set<RouteChanges> effects, double operationsEach) {
    return effects.stream().filter(effect -> effect.moved().isEmpty()).count() * operationsEach
        <= OPERATIONS_FOR_CUTS;
  }

  /** Reroutes the groups that follow shortest paths. A fixed route that breaks is cut off. */
  public RouteChanges of(Failure failure) {
    BitSet hit = new BitSet();
    BitSet cut = new BitSet();
    for (int link : failure.links()) {
      for (int c : crossing[link]) {
        hit.set(c);
        if (onlyWays.get(link) || topology.demands().get(c).isEmpty()) {
          cut.set(c);
        }
      }
    }
    hit.andNot(cut);
    List<Route> detours = new ArrayList<>();
    if (!hit.isEmpty()) {
      BitSet down = new BitSet();
      failure.links().forEach(down::set);
      List<Topology.Ends> ends =
          hit.stream().mapToObj(c -> topology.demands().get(c).orElseThrow()).toList();
      Iterator<Optional<Route>> routes =
          new Router(topology).without(down, new BitSet()).routes(ends).iterator();
      hit.stream().forEach(c -> routes.next().ifPresentOrElse(detours::add, () -> cut.set(c)));
      hit.andNot(cut);
    }
    return new RouteChanges(
        IndexedList.of(cut.stream().toArray()), IndexedList.of(hit.stream().toArray()), detours);
  }

  private static int[][] groupsByLink(Problem problem) {
    int[] counts = new int[problem.links().size()];
    for (TrafficClass traffic : problem.classes()) {
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        counts[traffic.route().link(hop)]++;
      }
    }
    int[][] groups = new int[counts.length][];
    Arrays.setAll(groups, link -> new int[counts[link]]);
    for (int c = 0; c < problem.classes().size(); c++) {
      Route route = problem.classes().get(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        groups[route.link(hop)][--counts[route.link(hop)]] = c;
      }
    }
    return groups;
  }

  /**
   * The links of access trees, around which no search finds a way: those that peel off as leaves.
   */
  private static BitSet onlyWays(Topology topology) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    topology.sites().forEach(site -> neighbours.add(new HashSet<>()));
    Map<Topology.Ends, Integer> parallel = new HashMap<>();
    for (Topology.Span span : topology.spans()) {
      span.ends()
          .ifPresent(
              ends -> {
                neighbours.get(ends.from()).add(ends.to());
                neighbours.get(ends.to()).add(ends.from());
                parallel.merge(ends, 1, Integer::sum);
              });
    }
    for (int site = 0; site < neighbours.size(); site++) {
      for (int leaf = site; neighbours.get(leaf).size() == 1; ) {
        int parent = neighbours.get(leaf).iterator().next();
        neighbours.get(leaf).clear();
        neighbours.get(parent).remove(leaf);
        leaf = parent;
      }
    }
    BitSet only = new BitSet();
    for (int link = 0; link < topology.spans().size(); link++) {
      only.set(
          link,
          topology
              .spans()
              .get(link)
              .ends()
              .filter(
                  ends ->
                      parallel.get(ends) == 1 && !neighbours.get(ends.from()).contains(ends.to()))
              .isPresent());
    }
    return only;
  }
}
