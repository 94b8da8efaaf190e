package org.headroom.solvers.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.multirate.MultirateSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Closed forms from Bonald and Virtamo, "Calculating flow level performance under balanced
 * fairness", and from Bonald and Comte, "The multi-source model for dimensioning data networks".
 */
class TreeClosedFormTest {
  @Test
  void parkingLot() {
    double[] capacity = {4.2, 7.5, 9, 12.3};
    double[] traffic = {1.1, 2.3, 0.7, 3.9};
    List<Link> links = new ArrayList<>();
    List<TrafficClass> classes = new ArrayList<>();
    for (int i = 0; i < capacity.length; i++) {
      links.add(new Link("l" + i, capacity[i]));
      classes.add(flows(traffic[i], IntStream.range(i, capacity.length).toArray()));
    }
    Result result = solve(new Problem(links, classes));
    for (int i = 0; i < capacity.length; i++) {
      double upstream = 0;
      double perBit = 0;
      for (int link = 0; link < capacity.length; link++) {
        perBit -= link > i ? 1 / (capacity[link] - upstream) : 0;
        upstream += traffic[link];
        perBit += link >= i ? 1 / (capacity[link] - upstream) : 0;
      }
      assertEquals(1, perBit * throughput(result, i), 1e-12);
    }
  }

  @Test
  void twoBranches() {
    matchesConstant(
        new double[] {10, 7, 6},
        new double[] {4, 3.5},
        a ->
            ((1 - a[0] / 10) / (1 - a[0] / 7) + (1 - a[1] / 10) / (1 - a[1] / 6) - 1)
                / (1 - (a[0] + a[1]) / 10));
  }

  @Test
  void threeBranchesOfWhichTwoFitTogether() {
    double[] branches = {7, 6, 3};
    matchesConstant(
        new double[] {10, 7, 6, 3}, new double[] {3, 2.5, 2}, a -> starConstant(10, branches, a));
  }

  /** In a homogeneous tree only the number of busy branches matters. */
  @ParameterizedTest
  @CsvSource({"8, 3, 0.3", "40, 25, 0.6", "400, 90, 0.2"})
  void homogeneousTree(int branches, int room, double load) {
    List<Link> links = new ArrayList<>(List.of(new Link("root", room)));
    List<TrafficClass> classes = new ArrayList<>();
    for (int b = 1; b <= branches; b++) {
      links.add(new Link("b" + b, 1));
      classes.add(flows(load, 0, b));
    }
    Result result = solve(new Problem(links, classes));
    assertEquals(
        1, throughput(result, 0) / new MultiSource(branches, room, load).throughput(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"10, 4, 0.3", "100, 10, 0.09", "5000, 2600, 0.51", "20000, 1050, 0.05"})
  void equalSubscribers(int count, int room, double activity) {
    var group = TrafficClass.of("g", new Source.Subscribers(count, 1, activity), Route.of(0));
    Metrics got =
        solve(new Problem(List.of(new Link("l", room)), List.of(group))).classes().get(0).metrics();
    MultiSource want = new MultiSource(count, room, activity);
    assertEquals(1, got.get(Metric.THROUGHPUT) / want.throughput(), 1e-9);
    assertEquals(1, got.get(Metric.USER_THROUGHPUT) / want.userThroughput(), 1e-9);
    assertEquals(want.userCongestion(), got.get(Metric.USER_CONGESTION), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "100, 90", "2000, 1999.5", "100000, 99000", "300, 100"})
  void oneRateIsErlangC(int servers, double erlangs) {
    double blocked = 1;
    for (int n = 1; n <= servers; n++) {
      blocked = erlangs * blocked / (n + erlangs * blocked);
    }
    double waits = blocked / (1 - erlangs / servers * (1 - blocked));
    var calls = TrafficClass.of("c", new Source.Flows(erlangs, 1), Route.of(0));
    Problem problem = new Problem(List.of(new Link("l", servers)), List.of(calls));
    Metrics recursion =
        new MultirateSolver().solve(problem, Progress.NONE).classes().get(0).metrics();
    Metrics tree = solve(problem).classes().get(0).metrics();
    assertEquals(1, recursion.get(Metric.ARRIVAL_CONGESTION) / waits, 1e-10);
    assertEquals(waits, tree.get(Metric.ARRIVAL_CONGESTION), 1e-12);
    for (Metrics got : List.of(recursion, tree)) {
      assertEquals(1 + waits / (servers - erlangs), 1 / got.get(Metric.THROUGHPUT), 1e-10);
    }
  }

  /** The mean number of flows is a ∂ ln G / ∂a. */
  private static void matchesConstant(
      double[] capacities, double[] traffic, ToDoubleFunction<double[]> constant) {
    List<Link> links =
        IntStream.range(0, capacities.length)
            .mapToObj(l -> new Link("l" + l, capacities[l]))
            .toList();
    List<TrafficClass> classes =
        IntStream.range(0, traffic.length).mapToObj(i -> flows(traffic[i], 0, i + 1)).toList();
    Result result = solve(new Problem(links, classes));
    double nudge = 1e-5;
    for (int i = 0; i < traffic.length; i++) {
      double[] more = traffic.clone();
      double[] less = traffic.clone();
      more[i] += nudge;
      less[i] -= nudge;
      double slope =
          Math.log(constant.applyAsDouble(more) / constant.applyAsDouble(less)) / (2 * nudge);
      assertEquals(1, slope * throughput(result, i), 1e-8);
    }
  }

  /** G of a root with branches: the sum over the sets of busy branches. */
  private static double starConstant(double root, double[] branches, double[] traffic) {
    double[] bySet = new double[1 << branches.length];
    bySet[0] = 1;
    double total = 1;
    for (int set = 1; set < bySet.length; set++) {
      double inflow = 0;
      double capacity = 0;
      double load = 0;
      for (int i = 0; i < branches.length; i++) {
        if ((set >> i & 1) == 1) {
          inflow += traffic[i] * bySet[set ^ 1 << i];
          capacity += branches[i];
          load += traffic[i];
        }
      }
      bySet[set] = inflow / (Math.min(root, capacity) - load);
      total += bySet[set];
    }
    return total;
  }

  /** Equal users with unit access rate, by the number k that are active. */
  private static final class MultiSource {
    private double total = 1;
    private double active;
    private double slowed;
    private double flows;
    private final double traffic;

    MultiSource(int count, int room, double activity) {
      traffic = count * activity;
      double weight = 1;
      double flowsGivenK = 0;
      for (int k = 1; k <= count; k++) {
        double rate = Math.min(k, room);
        weight *= (count - k + 1) * activity / (rate - k * activity);
        flowsGivenK += rate / (rate - k * activity);
        total += weight;
        active += k * weight;
        slowed += k > room ? k * weight : 0;
        flows += flowsGivenK * weight;
        // Rescaled, or the weights overflow.
        weight /= total;
        active /= total;
        slowed /= total;
        flows /= total;
        total = 1;
      }
    }

    double throughput() {
      return traffic / flows;
    }

    double userThroughput() {
      return traffic / active;
    }

    double userCongestion() {
      return slowed / active;
    }
  }

  private static TrafficClass flows(double traffic, int... route) {
    return TrafficClass.of("c", new Source.Flows(traffic), Route.of(route));
  }

  private static Result solve(Problem problem) {
    return new TreeSolver().solve(problem, Progress.NONE);
  }

  private static double throughput(Result result, int trafficClass) {
    return result.classes().get(trafficClass).metrics().get(Metric.THROUGHPUT);
  }
}
