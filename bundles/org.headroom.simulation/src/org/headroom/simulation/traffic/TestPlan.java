package org.headroom.simulation.traffic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headroom.core.Problem;
import org.headroom.core.SimulationOptions.TimedTest;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.ServiceClass;

/**
 * Which classes of a scenario run which speed tests, and how often.
 *
 * @param timed the timed test that every class runs, if any
 * @param passingSpeeds by class, the least speed with which a test passes; 0 if it has none
 * @param instantGroups the classes with a test speed, in groups whose new flows get the same rate
 * @param pools the classes that share their timed tests, as their users are alike or light
 * @param poolOf by class, its pool
 * @param instantInterval seconds in which the traffic costs more than a round of instant tests
 * @param timedInterval the seconds between the starts of timed tests
 */
public record TestPlan(
    Optional<TimedTest> timed,
    double[] passingSpeeds,
    List<int[]> instantGroups,
    List<int[]> pools,
    int[] poolOf,
    double instantInterval,
    double timedInterval) {
  /** Above the error of any allocator, so that a tie with the test speed passes. */
  private static final double ROUNDING = 1e-6;

  /** A user whose traffic is under this share of what her links have spare hardly affects them. */
  private static final double LIGHT = 0.01;

  private static final int LEAST_FLOWS_BETWEEN = 24;
  private static final int FLOWS_PER_INSTANT_TEST = 4;
  private static final int TESTS_PER_LENGTH = 4;

  /** Classes with equal keys get the same from a timed test. */
  private record PoolKey(ServiceClass service, Optional<Sending> sending) {}

  private record Sending(Source source, double meanSize, SizeShape shape) {}

  static TestPlan of(
      Problem problem, List<SimulatedClass> classes, TimeScales scales, Optional<TimedTest> timed) {
    double[] passingSpeeds =
        classes.stream()
            .mapToDouble(c -> problem.testSpeed(c.traffic()).orElse(0) * (1 - ROUNDING))
            .toArray();
    List<SimulatedClass> tested =
        classes.stream().filter(c -> passingSpeeds[c.index()] > 0).toList();
    List<int[]> instantGroups = grouped(tested, SimulatedClass::service);
    double[] demand = timed.isPresent() ? problem.openDemand() : new double[0];
    List<int[]> pools =
        grouped(timed.isPresent() ? classes : List.of(), c -> key(problem, c, demand));
    int[] poolOf = new int[classes.size()];
    for (int pool = 0; pool < pools.size(); pool++) {
      for (int member : pools.get(pool)) {
        poolOf[member] = pool;
      }
    }
    double gap = 1 / scales.flowsPerSecond();
    double cost = FLOWS_PER_INSTANT_TEST * (double) instantGroups.size() + tested.size();
    double instantInterval =
        tested.isEmpty() ? Double.POSITIVE_INFINITY : gap * Math.max(LEAST_FLOWS_BETWEEN, cost);
    double copying = gap * (LEAST_FLOWS_BETWEEN + classes.size() + scales.flowsInProgress());
    double timedInterval =
        (timed.map(TimedTest::seconds).orElse(Double.POSITIVE_INFINITY) + copying)
            / TESTS_PER_LENGTH;
    return new TestPlan(
        timed, passingSpeeds, instantGroups, pools, poolOf, instantInterval, timedInterval);
  }

  /** Whether a class has pass rates. */
  public boolean hasTestSpeed(int trafficClass) {
    return passingSpeeds[trafficClass] > 0;
  }

  private static PoolKey key(Problem problem, SimulatedClass simulated, double[] demand) {
    TrafficClass traffic = simulated.traffic();
    Source source = traffic.source();
    double each =
        source.match(flows -> 0.0, Source::trafficEach, users -> Double.POSITIVE_INFINITY);
    boolean light = true;
    for (int hop = 0; hop < traffic.route().size(); hop++) {
      int link = traffic.route().link(hop);
      double spare = problem.links().get(link).capacity() - demand[link];
      light &= each * problem.cost(traffic, link) <= LIGHT * spare;
    }
    Sending sending = new Sending(source, simulated.meanSize(), simulated.shape());
    return new PoolKey(simulated.service(), light ? Optional.empty() : Optional.of(sending));
  }

  private static <K> List<int[]> grouped(
      List<SimulatedClass> classes, Function<SimulatedClass, K> key) {
    Map<K, List<SimulatedClass>> groups =
        classes.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream()
        .map(members -> members.stream().mapToInt(SimulatedClass::index).toArray())
        .toList();
  }
}
