package org.headroom.solvers.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.Fit;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.Networks;
import org.headroom.solvers.multirate.MultirateSolver;
import org.junit.jupiter.api.Test;

/** Overload, awkward rates, extremes and reuse. */
class TreeSolverTest {
  private static final Analysis TREE = new Analysis(List.of(new TreeSolver()));

  @Test
  void anOverloadedBranchIsTheLimitOfAFullOne() {
    Problem nearlyFull =
        problem(
            new double[] {100, 30, 50},
            of(new Source.Flows(30 - 1e-7, 5), 0, 1),
            of(new Source.Subscribers(20, 10, 2), 0, 2),
            of(new Source.Flows(15, 20), 0));
    List<TrafficClass> classes = new ArrayList<>(nearlyFull.classes());
    classes.set(0, of(new Source.Flows(500, 5), 0, 1));
    Result limit = TREE.solve(nearlyFull);
    Result result = TREE.solve(nearlyFull.withClasses(classes));
    assertEquals(
        List.of(false, true, false), result.links().stream().map(LinkResult::overloaded).toList());
    assertEquals(555, result.links().get(0).traffic());
    assertFalse(result.classes().get(0).stable());
    assertEquals(Metrics.NONE, result.classes().get(0).metrics());
    for (int c = 1; c < 3; c++) {
      assertEquals(1, throughput(result, c) / throughput(limit, c), 1e-6);
    }
    assertEquals(bottleneck(limit, 1), bottleneck(result, 1), 1e-6);
  }

  @Test
  void subscribersWhoFillTheirLinesTakeTheirRateFromTheLink() {
    TrafficClass others = of(new Source.Flows(40, 7), 0);
    Result result =
        TREE.solve(problem(new double[] {100}, others, of(new Source.Subscribers(3, 11, 50), 0)));
    assertFalse(result.links().get(0).overloaded());
    assertFalse(result.classes().get(1).stable());
    assertEquals(
        throughput(TREE.solve(problem(new double[] {67}, others)), 0),
        throughput(result, 0),
        1e-12);
  }

  @Test
  void aRootThatIsExactlyFullIsOverloaded() {
    Result result =
        TREE.solve(
            problem(
                new double[] {0.8, 0.5},
                of(new Source.Flows(0.1), 0, 1),
                of(new Source.Flows(0.7), 0)));
    assertTrue(result.links().get(0).overloaded());
    assertEquals(1, bottleneck(result, 0));
    assertTrue(result.classes().stream().noneMatch(c -> c.stable()));
  }

  @Test
  void noTrafficIsTheLimitOfLittle() {
    for (double traffic : new double[] {0, 1e-13}) {
      Result result =
          TREE.solve(
              problem(
                  new double[] {10},
                  of(new Source.Flows(6), 0),
                  of(new Source.Subscribers(1, 10, traffic), 0)));
      // Everyone can take the whole link, so it is a processor-sharing queue.
      assertEquals(4, throughput(result, 1), 1e-11);
      assertEquals(4, result.classes().get(1).metrics().get(Metric.USER_THROUGHPUT), 1e-11);
    }
  }

  @Test
  void aProbabilityBelowRoundingIsOnlyBounded() {
    Result result = TREE.solve(problem(new double[] {1000}, of(new Source.Flows(100, 1), 0)));
    assertEquals(
        new Interval(0, 1e-12),
        result.classes().get(0).metrics().interval(Metric.CONGESTION).orElseThrow());
  }

  @Test
  void awkwardRatesGetACoarseGridWhoseErrorIsSmallAndStated() {
    Problem problem =
        problem(
            new double[] {400e9},
            of(new Source.Flows(100e9, 1.544e6), 0),
            of(new Source.Flows(200e9, 1e9), 0),
            of(new Source.Flows(60e9, 10e9), 0));
    Result coarse = TREE.solve(problem);
    Result exact = new MultirateSolver().solve(problem, Progress.NONE);
    assertEquals(1, coarse.warnings().size());
    for (int c = 0; c < 3; c++) {
      Metrics got = coarse.classes().get(c).metrics();
      assertEquals(Accuracy.APPROXIMATE, coarse.classes().get(c).accuracy());
      assertEquals(
          1, throughput(coarse, c) / throughput(exact, c), 1e-7 + got.get(Metric.ESTIMATED_ERROR));
      assertTrue(got.get(Metric.ESTIMATED_ERROR) < 1e-5);
      assertEquals(
          exact.classes().get(c).metrics().get(Metric.CONGESTION),
          got.get(Metric.CONGESTION),
          1e-4);
    }
  }

  /** Throughput is continuous in the rates, so a nudge off every grid must change little. */
  @Property(tries = 4, seed = "5")
  void coarseGridsAgreeWithExactOnes(@ForAll long seed) {
    Problem exact = RandomTrees.of(seed, 3, 8, 0.8);
    Random random = new Random(seed);
    Problem nudged = exact;
    for (int link = 0; link < 3; link++) {
      nudged =
          nudged.withCapacity(
              link, exact.links().get(link).capacity() + 1e-8 * random.nextDouble());
    }
    Result want = TREE.solve(exact);
    Result got = TREE.solve(nudged);
    for (int c = 0; c < exact.classes().size(); c++) {
      assertEquals(1, throughput(got, c) / throughput(want, c), 1e-4);
    }
  }

  /** A subscriber is flows behind a link of her own, which takes another path through the code. */
  @Property(tries = 6, seed = "6")
  void manySubscribersEqualTheirAccessLinks(@ForAll long seed) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>(List.of(new Link("root", 1)));
    List<TrafficClass> subscribers = new ArrayList<>();
    List<TrafficClass> lines = new ArrayList<>();
    double total = 0;
    for (int user = 1; user <= 300; user++) {
      double rate = 8 + random.nextInt(243);
      double traffic = rate * 0.6 * Math.pow(random.nextDouble(), 3);
      total += traffic;
      links.add(new Link("line" + user, rate));
      subscribers.add(of(new Source.Subscribers(1, rate, traffic), 0));
      lines.add(of(new Source.Flows(traffic), 0, user));
    }
    links.set(0, new Link("root", total * (1.001 + 0.2 * random.nextDouble())));
    Result direct = TREE.solve(new Problem(links, subscribers));
    Result explicit = TREE.solve(new Problem(links, lines));
    for (int c = 0; c < lines.size(); c++) {
      assertEquals(1, throughput(direct, c) / throughput(explicit, c), 1e-11);
    }
  }

  @Property(tries = 20, seed = "7")
  void rememberingChangesNoResult(@ForAll long seed) {
    Analysis remembering = TREE.remembering();
    Problem problem = RandomTrees.of(seed, 6, 12, 0.9);
    Random random = new Random(seed);
    for (int edit = 0; edit < 6; edit++) {
      assertEquals(TREE.solve(problem), remembering.solve(problem));
      problem = problem.withCapacity(random.nextInt(6), 2 + random.nextInt(40));
    }
  }

  /** Traffic that differs in its last digits keeps subtrees apart, and changes no result. */
  @Property(tries = 20, seed = "8")
  void equalSubtreesAreSolvedOnceWithTheSameResults(@ForAll long seed) {
    Problem equal = equalBranches(seed, 0);
    Problem apart = equalBranches(seed, 1e-13);
    Networks.assertAgree(TREE.solve(apart), TREE.solve(equal), 1e-9);
    assertTrue(operations(equal) < operations(apart) / 2);
    for (int link = 0; link < equal.links().size(); link++) {
      assertEquals(
          TREE.solve(apart).links().get(link).metrics().get(Metric.BOTTLENECK),
          TREE.solve(equal).links().get(link).metrics().get(Metric.BOTTLENECK),
          1e-9);
    }
  }

  @Test
  void theCoarseGridOfSearchesIsWithinOnePercentAndLabelled() {
    Random random = new Random(1);
    TrafficClass[] users = new TrafficClass[1000];
    Arrays.setAll(
        users,
        user ->
            of(
                new Source.Subscribers(1, 8 + random.nextInt(243), random.nextDouble(1, 5)),
                0,
                1 + user % 4));
    Problem problem = problem(new double[] {3200, 900, 1000, 1100, 1200}, users);
    Result exact = TREE.solve(problem);
    Result coarse = TREE.coarse().solve(problem);
    assertEquals(Accuracy.EXACT, exact.classes().get(0).accuracy());
    assertEquals(Accuracy.APPROXIMATE, coarse.classes().get(0).accuracy());
    Networks.assertAgree(exact, coarse, 0.01);
  }

  @Test
  void theCostOfAChainCountsItsDepthUnlessItsLinksAddNothing() {
    // Twice the links each carry twice the functions, on wider windows.
    assertTrue(operations(chain(400, 1)) > 4 * operations(chain(200, 1)));
    assertTrue(operations(chain(400, 0)) < 3 * operations(chain(200, 0)));
  }

  /**
   * A subscriber at each site, behind links whose capacity falls by so much from one to the next.
   */
  private static Problem chain(int depth, double fall) {
    double[] capacities =
        IntStream.range(0, depth).mapToDouble(l -> depth + 100 - fall * l).toArray();
    TrafficClass[] classes = new TrafficClass[depth];
    Arrays.setAll(
        classes,
        c -> of(new Source.Subscribers(1, 100, 0.75), IntStream.rangeClosed(0, c).toArray()));
    return problem(capacities, classes);
  }

  /** Five branches of two leaves each, whose traffic differs by this share. */
  private static Problem equalBranches(long seed, double difference) {
    Random random = new Random(seed);
    double[] capacities = new double[16];
    Arrays.setAll(capacities, link -> link == 0 ? 42 : link <= 5 ? 12 : 8);
    double light = random.nextDouble(0.1, 2);
    double heavy = random.nextDouble(0.5, 1);
    List<TrafficClass> classes = new ArrayList<>();
    for (int leaf = 0; leaf < 10; leaf++) {
      double scale = 1 + leaf * difference;
      classes.add(of(new Source.Flows(light * scale, 3), 0, 1 + leaf / 2, 6 + leaf));
      classes.add(of(new Source.Subscribers(2, 2, heavy * scale), 0, 1 + leaf / 2, 6 + leaf));
    }
    return problem(capacities, classes.toArray(TrafficClass[]::new));
  }

  private static double operations(Problem problem) {
    return assertInstanceOf(Fit.Applies.class, new TreeSolver().assess(problem)).operations();
  }

  @Test
  void aChainOfHundredsOfLinksIsExact() {
    int depth = 300;
    double[] capacities = IntStream.range(0, depth).mapToDouble(l -> 2 * (depth - l)).toArray();
    TrafficClass[] classes = new TrafficClass[depth];
    Arrays.setAll(classes, c -> of(new Source.Flows(1), IntStream.rangeClosed(0, c).toArray()));
    // The class that crosses only the root of a parking lot gets the root's spare capacity.
    assertEquals(depth, throughput(TREE.solve(problem(capacities, classes)), 0), 1e-9);
  }

  @Test
  void overlappingRoutesAreRefused() {
    Source flows = new Source.Flows(1);
    Problem line = problem(new double[] {5, 5}, of(flows, 0, 1), of(flows, 0), of(flows, 1));
    assertInstanceOf(Fit.Refuses.class, new TreeSolver().assess(line));
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new TreeSolver().solve(RandomTrees.of(1, 1, 3, 0.5), cancelled));
  }

  private static Problem problem(double[] capacities, TrafficClass... classes) {
    List<Link> links =
        IntStream.range(0, capacities.length)
            .mapToObj(l -> new Link("l" + l, capacities[l]))
            .toList();
    return new Problem(links, List.of(classes));
  }

  private static TrafficClass of(Source source, int... route) {
    return TrafficClass.of("c", source, Route.of(route));
  }

  private static double throughput(Result result, int trafficClass) {
    return result.classes().get(trafficClass).metrics().get(Metric.THROUGHPUT);
  }

  private static double bottleneck(Result result, int link) {
    return result.links().get(link).metrics().get(Metric.BOTTLENECK);
  }
}
