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

/** Which classes of a scenario run which speed tests, and how often. Immutable. */
public final class TestPlan {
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

  private final Optional<TimedTest> timed;
  private final double[] passingSpeeds;
  private final List<int[]> instantGroups;
  private final List<int[]> pools;
  private final int[] poolOfClass;
  private final double instantInterval;
  private final double timedInterval;

  TestPlan(
      Problem problem, List<SimulatedClass> classes, TimeScales scales, Optional<TimedTest> timed) {
    this.timed = timed;
    this.passingSpeeds =
        classes.stream()
            .mapToDouble(c -> problem.testSpeed(c.traffic()).orElse(0) * (1 - ROUNDING))
            .toArray();
    List<SimulatedClass> tested = classes.stream().filter(c -> hasTestSpeed(c.index())).toList();
    this.instantGroups = grouped(tested, SimulatedClass::service);
    double[] demand = timed.isPresent() ? problem.openDemand() : new double[0];
    this.pools = grouped(timed.isPresent() ? classes : List.of(), c -> key(problem, c, demand));
    this.poolOfClass = new int[classes.size()];
    for (int pool = 0; pool < pools.size(); pool++) {
      for (int member : pools.get(pool)) {
        poolOfClass[member] = pool;
      }
    }
    double gap = 1 / scales.flowsPerSecond();
    double cost = FLOWS_PER_INSTANT_TEST * (double) instantGroups.size() + tested.size();
    this.instantInterval =
        tested.isEmpty() ? Double.POSITIVE_INFINITY : gap * Math.max(LEAST_FLOWS_BETWEEN, cost);
    double copying = gap * (LEAST_FLOWS_BETWEEN + classes.size() + scales.flowsInProgress());
    this.timedInterval =
        timed
            .map(test -> (test.seconds() + copying) / TESTS_PER_LENGTH)
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** The timed test that every class runs, if any. */
  public Optional<TimedTest> timed() {
    return timed;
  }

  /** Whether a class has pass rates. */
  public boolean hasTestSpeed(int trafficClass) {
    return passingSpeeds[trafficClass] > 0;
  }

  /** The least speed with which a test of a class passes. */
  public double passingSpeed(int trafficClass) {
    return passingSpeeds[trafficClass];
  }

  /** The pool of classes that share their timed tests, as their users are alike or light. */
  public int poolOf(int trafficClass) {
    return poolOfClass[trafficClass];
  }

  List<int[]> pools() {
    return pools;
  }

  /** The classes with a test speed, in groups whose new flows get the same rate. */
  List<int[]> instantGroups() {
    return instantGroups;
  }

  int classCount() {
    return passingSpeeds.length;
  }

  /** Seconds in which the traffic costs more to simulate than a round of instant tests. */
  double instantInterval() {
    return instantInterval;
  }

  /** The seconds between the starts of timed tests. */
  double timedInterval() {
    return timedInterval;
  }

  private static PoolKey key(Problem problem, SimulatedClass simulated, double[] demand) {
    TrafficClass traffic = simulated.traffic();
    double each =
        traffic
            .source()
            .match(
                flows -> 0.0, Source.Subscribers::trafficEach, users -> Double.POSITIVE_INFINITY);
    boolean light = true;
    for (int hop = 0; hop < traffic.route().size(); hop++) {
      int link = traffic.route().link(hop);
      double spare = problem.links().get(link).capacity() - demand[link];
      light &= each * problem.cost(traffic, link) <= LIGHT * spare;
    }
    Sending sending = new Sending(traffic.source(), simulated.meanSize(), simulated.shape());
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
