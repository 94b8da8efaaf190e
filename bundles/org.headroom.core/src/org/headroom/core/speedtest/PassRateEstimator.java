package org.headroom.core.speedtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.core.ClassResult;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/** The pass rates of one hour: on each link alone, and then on the links of a route together. */
final class PassRateEstimator {
  private static final double ROUNDING = 1e-9;

  /** Beyond this many laws in all, a link with many speeds interpolates between a few. */
  private static final int MOST_EXACT_LAWS = 3000;

  private static final int FEW_SPEEDS = 12;

  private final Problem problem;
  private final UserKind[] users;
  private final LinkLoad[] loads;
  private final LinkUsers[] links;

  private final RouteOverlaps overlaps;

  private PassRateEstimator(Problem problem) {
    this.problem = problem;
    this.users =
        problem.classes().stream()
            .map(c -> UserKind.of(c.source(), problem.effectivePeak(c)))
            .toArray(UserKind[]::new);
    this.loads =
        problem.links().stream()
            .map(link -> new LinkLoad(link.available()))
            .toArray(LinkLoad[]::new);
    this.links = Arrays.stream(loads).map(LinkUsers::new).toArray(LinkUsers[]::new);

    this.overlaps = new RouteOverlaps(loads);
  }

  /**
   * Takes the traffic of one hour, and a result that says what is overloaded.
   *
   * @param speedsEach about how many speeds will be asked of each class
   */
  static PassRateEstimator of(Problem problem, Result result, int speedsEach) {
    PassRateEstimator estimator = new PassRateEstimator(problem);
    Map<Route, List<Integer>> routes = estimator.setOverloadAside(result);
    int number = 0;
    for (List<Integer> classes : routes.values()) {
      estimator.addRoute(number++, classes);
    }

    estimator.chooseInterpolation(speedsEach);
    return estimator;
  }

  /** Whether a class gets a speed on an idle network. */
  boolean isInReach(int trafficClass, double speed) {
    return speed <= users[trafficClass].peak() * (1 + ROUNDING);
  }

  double passRate(int trafficClass, double speed) {
    if (speed <= 0 || !isInReach(trafficClass, speed)) {
      return speed <= 0 ? 1 : 0;
    }
    TrafficClass traffic = problem.classes().get(trafficClass);
    Route route = traffic.route();
    double[] failures = new double[route.size()];
    for (int hop = 0; hop < failures.length; hop++) {
      int link = route.link(hop);
      double needed = speed * problem.cost(traffic, link);
      UserKind tester = onHop(trafficClass, hop);
      failures[hop] = links[link].failure(needed, tester);
    }
    return overlaps.passRate(route, failures);
  }

  private UserKind onHop(int trafficClass, int hop) {
    TrafficClass traffic = problem.classes().get(trafficClass);
    Route route = traffic.route();
    return users[trafficClass].onLink(route.share(hop), problem.cost(traffic, route.link(hop)));
  }

  /** Counts overloaded classes as constant rates, and returns the others by their routes. */
  private Map<Route, List<Integer>> setOverloadAside(Result result) {
    boolean allStable = result.classes().stream().allMatch(ClassResult::stable);
    double[] offered = allStable ? new double[0] : problem.openDemand();
    Map<Route, List<Integer>> routes = new LinkedHashMap<>();
    for (int c = 0; c < users.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      double constant =
          result.classes().get(c).stable() ? 0 : constantRate(traffic, result, offered);
      Route route = traffic.route();
      for (int hop = 0; constant > 0 && hop < route.size(); hop++) {
        loads[route.link(hop)].takeAway(
            constant * route.share(hop) * problem.cost(traffic, route.link(hop)));
      }
      if (constant == 0) {
        routes.computeIfAbsent(route, key -> new ArrayList<>()).add(c);
      }
    }
    return routes;
  }

  /** What a class that is overloaded in this hour carries; otherwise 0. */
  private double constantRate(TrafficClass traffic, Result result, double[] offered) {
    boolean overloaded = traffic.source().fillsOwnLine();
    double share = 1;
    for (int hop = 0; hop < traffic.route().size(); hop++) {
      int link = traffic.route().link(hop);
      double capacity = problem.links().get(link).available();
      if (result.links().get(link).overloaded() && offered[link] >= capacity * (1 - ROUNDING)) {
        overloaded = true;
        share = Math.min(share, capacity / offered[link]);
      }
    }
    double lines = traffic.source().users().orElse(Integer.MAX_VALUE) * traffic.source().peakRate();
    return overloaded ? Math.min(lines, share * traffic.source().offeredTraffic()) : 0;
  }

  private void addRoute(int number, List<Integer> classes) {
    Route route = problem.classes().get(classes.get(0)).route();
    for (int hop = 0; hop < route.size(); hop++) {
      double variance = 0;
      for (int c : classes) {
        UserKind kind = onHop(c, hop);
        links[route.link(hop)].add(kind);
        variance += kind.variance();
      }
      overlaps.add(number, route, hop, variance);
    }
  }

  private void chooseInterpolation(int speedsEach) {
    List<Set<Double>> speeds =
        Stream.<Set<Double>>generate(HashSet::new).limit(loads.length).toList();
    long laws = 0;
    for (TrafficClass traffic : problem.classes()) {
      double speed =
          speedsEach > 1 ? problem.nominalPeak(traffic) : problem.testSpeed(traffic).orElse(0);
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        int link = traffic.route().link(hop);
        boolean decided = laws > MOST_EXACT_LAWS && speeds.get(link).size() > FEW_SPEEDS;
        laws +=
            !decided && speeds.get(link).add(speed * problem.cost(traffic, link)) ? speedsEach : 0;
      }
    }
    for (int link = 0; link < loads.length; link++) {
      if (laws > MOST_EXACT_LAWS && speeds.get(link).size() * speedsEach > FEW_SPEEDS) {
        links[link].coarsen();
      }
    }
  }
}
