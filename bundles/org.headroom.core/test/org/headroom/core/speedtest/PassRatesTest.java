package org.headroom.core.speedtest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.junit.jupiter.api.Test;

/** The estimate where a closed form gives the pass rate, and what must hold on any network. */
class PassRatesTest {
  private static final List<Link> UNIT = List.of(new Link("l", 1));

  @Test
  void processorSharingIsExact() {
    assertEquals(1 - 0.125, rate(UNIT, tested(new Source.Flows(0.5), 1 / 3.0, 0)), 1e-9);
    assertEquals(
        1 - Math.pow(0.999, 2000), rate(UNIT, tested(new Source.Flows(0.999), 5e-4, 0)), 1e-9);
  }

  /** A test at the peak passes when a server is free, as in Erlang's delay formula. */
  @Test
  void largeLinksFollowErlang() {
    for (int servers : new int[] {10, 1000, 100_000}) {
      double load = servers - Math.sqrt(servers);
      double blocked = 1;
      for (int n = 1; n <= servers; n++) {
        blocked = load * blocked / (n + load * blocked);
      }
      double waiting = blocked / (1 - load / servers * (1 - blocked));
      double estimate =
          rate(List.of(new Link("l", servers)), tested(new Source.Flows(load, 1), 1, 0));
      assertEquals(1 - waiting, estimate, servers > 1000 ? 0.01 : 1e-9);
    }
  }

  @Test
  void theTesterIsIdle() {
    assertEquals(1, rate(UNIT, tested(new Source.Subscribers(1, 1, 0.6), 1, 0)), 1e-9);
    assertEquals(0.75, rate(UNIT, tested(new Source.Population(2, 1, 3, 1), 1, 0)), 1e-9);
  }

  @Test
  void equalLinksInARowCountOnce() {
    List<Link> two = List.of(new Link("a", 1), new Link("b", 1));
    assertEquals(0.75, rate(two, tested(new Source.Flows(0.5), 0.5, 0, 1)), 1e-6);
  }

  @Test
  void pathsCountByTheirShares() {
    Route paths =
        Route.split(new int[] {0, 1}, new double[] {0.25, 0.75}, new int[2], new int[] {1, 1});
    TrafficClass split = tested(new Source.Flows(0.8), 1, 0).withRoute(paths);
    assertEquals(
        0.25 * 0.8 + 0.75 * 0.4, rate(List.of(new Link("a", 1), new Link("b", 1)), split), 1e-9);
  }

  @Test
  void aSlowRadioNeedsMoreAirtime() {
    TrafficClass far = tested(new Source.Flows(1), 1.25, 0);
    far = far.withTraits(far.traits().withRadioShare(0.25));
    List<Link> sector = List.of(new Link("ap", 10).asSector());
    assertEquals(1 - 0.36, rate(sector, far, tested(new Source.Flows(2), 1, 0)), 1e-9);
  }

  @Test
  void anOverloadedBranchIsAConstant() {
    Problem problem =
        new Problem(
            List.of(new Link("root", 3), new Link("branch", 1)),
            List.of(tested(new Source.Flows(1, 2), 1, 0), tested(new Source.Flows(9), 1, 0, 1)));
    Result result =
        new Result(
            List.of(
                LinkResult.of(problem.links().get(0), 2), LinkResult.of(problem.links().get(1), 9)),
            List.of(stable("a"), ClassResult.unstable("b", "", Accuracy.EXACT)),
            List.of());
    List<ClassResult> classes = PassRates.addTo(problem, result, Progress.NONE).classes();
    assertEquals(0.75, classes.get(0).metrics().get(Metric.PASS_RATE), 1e-9);
    assertEquals(Metrics.NONE, classes.get(1).metrics());
  }

  @Test
  void aSpeedAboveThePeakSurelyFails() {
    Metrics metrics =
        solved(new Problem(UNIT, List.of(tested(new Source.Flows(0.1, 0.5), 0.6, 0))))
            .get(0)
            .metrics();
    assertEquals(Optional.of(new Interval(0, 0)), metrics.interval(Metric.PASS_RATE));
  }

  @Test
  void aCurveTakesTheHourOfTheResultAndWhatIsReserved() {
    double[] hours = new double[Profile.HOURS];
    Arrays.fill(hours, 1);
    hours[3] = 0.5;
    TrafficClass homes =
        TrafficClass.of("homes", new Source.Flows(1), Route.of(0))
            .withTraits(Traits.NONE.withProfile(Profile.of(hours)));
    Problem problem = new Problem(List.of(new Link("l", 3).withReserved(1)), List.of(homes));
    Result result =
        new Result(bare(problem).links(), List.of(stable("homes").atHour(3)), List.of());
    double[] shares = new TestSpeedCurves(problem, result).sharesReaching(0, 0, 1, 2, 2.1);
    assertArrayEquals(new double[] {1, 1 - 0.0625, 0.75, 0}, shares, 1e-6);
  }

  @Test
  void manyDifferentSpeedsAreInterpolatedClosely() {
    Random random = new Random(1);
    List<TrafficClass> classes = new ArrayList<>();
    for (int c = 0; c < 4000; c++) {
      double peak = 50 + 200 * random.nextDouble();
      classes.add(tested(new Source.Subscribers(1, peak, 0.4), 0.8 * peak, 0));
    }
    Problem problem = new Problem(List.of(new Link("l", 2200)), classes);
    List<ClassResult> all = solved(problem);
    for (int c = 0; c < 20; c++) {
      TrafficClass only = classes.get(c);
      List<TrafficClass> oneTested =
          classes.stream().map(t -> t.equals(only) ? t : t.withTraits(Traits.NONE)).toList();
      assertEquals(
          passRate(solved(problem.withClasses(oneTested)).get(c)), passRate(all.get(c)), 0.015);
    }
  }

  /** Rates over six orders of magnitude, and loads up to nearly full. */
  @Property(seed = "1", tries = 150)
  void anyNetworkGetsProbabilitiesThatDoNotDependOnOrder(@ForAll long seed) {
    Problem problem = wildNetwork(new Random(seed));
    List<Link> links = new ArrayList<>(problem.links());
    Collections.reverse(links);
    List<TrafficClass> classes = new ArrayList<>();
    problem
        .classes()
        .forEach(c -> classes.add(0, c.withRoute(c.route().renumbered(l -> links.size() - 1 - l))));
    List<ClassResult> results = solved(problem);
    List<ClassResult> reversed = solved(new Problem(links, classes));
    for (int c = 0; c < results.size(); c++) {
      double rate = passRate(results.get(c));
      assertTrue(results.get(c).range(Metric.PASS_RATE).orElseThrow().contains(rate));
      assertEquals(rate, passRate(reversed.get(results.size() - 1 - c)), 1e-6);
    }
  }

  private static Problem wildNetwork(Random random) {
    List<TrafficClass> classes = new ArrayList<>();
    double span = 6 * random.nextDouble();
    for (int c = 0, count = 1 + random.nextInt(8); c < count; c++) {
      double peak = Math.pow(10, 3 + span * random.nextDouble());
      double activity = 0.98 * Math.pow(random.nextDouble(), 3) + 1e-4;
      int users = (int) Math.pow(300, random.nextDouble());
      Source source =
          List.of(
                  new Source.Flows(users * activity * peak, peak),
                  new Source.Subscribers(users, peak, activity * peak),
                  new Source.Population(users, peak, 1 / activity, peak))
              .get(random.nextInt(3));
      int mask = 1 + random.nextInt(7);
      int[] route = IntStream.range(0, 3).filter(link -> (mask >> link & 1) == 1).toArray();
      classes.add(tested(source, peak * (0.05 + random.nextDouble()), route));
    }
    double[] traffic = new Problem(Collections.nCopies(3, UNIT.get(0)), classes).openTraffic();
    return new Problem(
        Arrays.stream(traffic)
            .mapToObj(
                open -> new Link("l", 1e3 + open / (1 - Math.pow(0.95 * random.nextDouble(), 2))))
            .toList(),
        classes);
  }

  private static TrafficClass tested(Source source, double speed, int... links) {
    return TrafficClass.of("c", source, Route.of(links))
        .withTraits(Traits.NONE.withTestSpeed(TestSpeed.ofRate(speed)));
  }

  private static double rate(List<Link> links, TrafficClass... classes) {
    return passRate(solved(new Problem(links, List.of(classes))).get(0));
  }

  private static double passRate(ClassResult result) {
    return result.metrics().get(Metric.PASS_RATE);
  }

  private static List<ClassResult> solved(Problem problem) {
    return PassRates.addTo(problem, bare(problem), Progress.NONE).classes();
  }

  private static Result bare(Problem problem) {
    return new Result(
        problem.links().stream().map(link -> LinkResult.of(link, 0)).toList(),
        problem.classes().stream().map(c -> stable(c.id())).toList(),
        List.of());
  }

  private static ClassResult stable(String id) {
    return new ClassResult(id, true, "", Accuracy.EXACT, Metrics.NONE);
  }
}
