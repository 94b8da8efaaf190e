package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;
import org.headroom.solvers.bounds.LinkCrossings.GroupPath;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RecentResults;
import org.headroom.solvers.states.StateSpace;

/**
 * Corrects the estimate for routes that meet only a few classes, where it errs most. Those classes,
 * the route's neighbourhood, are solved on their own both by the estimate and state by state, and
 * the difference is added.
 */
final class SparseRoutes {
  private static final int MOST_CLASSES = 6;
  private static final int MOST_HOPS = 64;
  private static final double OPERATIONS_EACH = 3e7;
  private static final double OPERATIONS_IN_ALL = 1.2e8;
  private static final double LEAST_CHANCE = 1e-12;

  private SparseRoutes() {}

  /** By class, what to add to its estimated delay, which can be negative. */
  static LinkDelay[] corrections(
      LinkCrossings crossings,
      List<RouteGroup> groups,
      Function<Problem, Result> estimate,
      RecentResults<Problem, List<LinkDelay>> known,
      Progress progress) {
    Problem problem = crossings.loads.problem;
    Map<List<Integer>, List<RouteGroup>> byNeighbourhood = new LinkedHashMap<>();
    for (RouteGroup group : groups) {
      List<Integer> classes = neighbourhood(crossings, group.classes[0]);
      if (!classes.isEmpty()) {
        byNeighbourhood.computeIfAbsent(classes, any -> new ArrayList<>()).add(group);
      }
    }
    // Equal shares of the time, so that the order of the classes decides nothing.
    double operations = Math.min(OPERATIONS_EACH, OPERATIONS_IN_ALL / byNeighbourhood.size());
    LinkDelay[] corrections = LinkDelay.none(problem);
    for (Map.Entry<List<Integer>, List<RouteGroup>> each : byNeighbourhood.entrySet()) {
      List<Integer> classes = each.getKey();
      progress.checkCancelled();
      Problem alone = cutOut(problem, classes);
      Optional<StateSpace> states =
          isEstimatedExactly(alone) ? Optional.empty() : StateSpace.rough(alone, operations);
      if (states.isPresent()) {
        Function<Problem, List<LinkDelay>> compare =
            same -> differences(alone, states.get().solve("", progress), estimate.apply(alone));
        List<LinkDelay> errors = known.get(alone, compare);
        for (RouteGroup group : each.getValue()) {
          Arrays.stream(group.classes)
              .forEach(c -> corrections[c] = errors.get(classes.indexOf(c)));
        }
      }
    }
    return corrections;
  }

  /**
   * The classes that one meets and those that they meet, if they are few. Failing that, the first
   * will do, but not with populations, which take whatever the classes left out would have used.
   * Otherwise none.
   */
  private static List<Integer> neighbourhood(LinkCrossings crossings, int trafficClass) {
    List<Integer> near = met(crossings, List.of(trafficClass));
    if (!near.contains(trafficClass)) {
      return List.of();
    }
    List<Integer> far = met(crossings, near);
    return far.isEmpty() && near.stream().allMatch(c -> crossings.loads.source(c).isOpen())
        ? near
        : far;
  }

  /** The classes that share a link that matters with one of these; none if they are many. */
  private static List<Integer> met(LinkCrossings crossings, List<Integer> these) {
    SortedSet<Integer> classes = new TreeSet<>();
    for (int c : these) {
      Route route = crossings.loads.route(c);
      for (int hop = 0; hop < route.size(); hop++) {
        List<GroupPath> paths = crossings.at(route.link(hop));
        if (paths.size() > MOST_HOPS || route.size() > MOST_HOPS) {
          return List.of();
        }
        paths.forEach(
            path ->
                Arrays.stream(path.group.classes).limit(MOST_CLASSES + 1).forEach(classes::add));
        if (classes.size() > MOST_CLASSES) {
          return List.of();
        }
      }
    }
    return List.copyOf(classes);
  }

  private static Problem cutOut(Problem problem, List<Integer> classes) {
    List<Link> links = new ArrayList<>();
    Map<Integer, Integer> positions = new HashMap<>();
    UnaryOperator<Integer> add =
        link -> {
          links.add(new Link("", problem.links().get(link).capacity()));
          return links.size() - 1;
        };
    List<TrafficClass> moved = new ArrayList<>();
    for (int c : classes) {
      TrafficClass traffic = problem.classes().get(c);
      Route route = traffic.route().renumbered(link -> positions.computeIfAbsent(link, add));
      moved.add(TrafficClass.of("", traffic.source(), route));
    }
    return new Problem(links, moved);
  }

  private static boolean isEstimatedExactly(Problem problem) {
    return problem.classes().stream().allMatch(traffic -> traffic.source().isOpen())
        && LinkTree.of(problem).isPresent();
  }

  private static List<LinkDelay> differences(Problem problem, Result exact, Result estimate) {
    List<LinkDelay> differences = new ArrayList<>();
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      LinkDelay estimated = total(traffic, estimate.classes().get(c).metrics());
      differences.add(total(traffic, exact.classes().get(c).metrics()).plus(estimated.times(-1)));
    }
    return differences;
  }

  /** A class's delay, but for a constant. */
  private static LinkDelay total(TrafficClass traffic, Metrics metrics) {
    double speed = metrics.get(traffic.throughputMetric());
    double atPeak = Math.max(LEAST_CHANCE, 1 - metrics.get(traffic.congestionMetric()));
    return new LinkDelay(1 / metrics.get(Metric.THROUGHPUT), 1 / speed, Math.log(speed / atPeak));
  }
}
