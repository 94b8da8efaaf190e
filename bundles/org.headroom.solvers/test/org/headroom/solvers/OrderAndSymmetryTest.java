package org.headroom.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.core.Fit;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.Networks.Mix;
import org.junit.jupiter.api.Test;

class OrderAndSymmetryTest {
  private static final List<Source> SOURCES =
      List.of(
          new Source.Flows(3),
          new Source.Flows(3, 4),
          new Source.Subscribers(1, 6, 2),
          new Source.Population(4, 1, 0.5, 4));

  @Test
  void noMethodDependsOnTheOrderOfLinksOrClasses() {
    List<Problem> problems =
        new ArrayList<>(
            List.of(
                line(6.5, 6.5), line(6.5, 2, 4), line(6.5, 6.5, 6.5), Networks.ring(1, 6, 0.7)));
    for (int seed = 0; seed < 2; seed++) {
      problems.add(Networks.tree(seed, 6, seed % 2 == 0, 0.8));
      for (Mix mix : Mix.values()) {
        problems.add(Networks.random(seed, 1, 3, mix, 0.5));
        problems.add(Networks.mesh(seed, 3, mix, 0.4));
        problems.add(Networks.diamond(seed, mix, 0.4));
        problems.add(Networks.random(seed, 8, 50, mix, seed % 2 == 0 ? 0.8 : 1.1));
        problems.add(withEqualLinks(Networks.random(seed, 7, 30, mix, 0.5)));
      }
    }
    Random random = new Random(1);
    withEveryMethod(
        problems,
        (problem, method) -> {
          List<Integer> links = shuffled(problem.links().size(), random);
          List<Integer> classes = shuffled(problem.classes().size(), random);
          Result expected = Networks.solve(problem, method);
          Result actual = Networks.solve(reordered(problem, links, classes), method);
          for (int c = 0; c < classes.size(); c++) {
            assertAlike(
                expected.classes().get(classes.get(c)).metrics(),
                actual.classes().get(c).metrics(),
                method + " on " + problem);
          }
          for (int link = 0; link < links.size(); link++) {
            assertAlike(
                expected.links().get(links.get(link)).metrics(),
                actual.links().get(link).metrics(),
                method + " on " + problem);
          }
        });
  }

  @Test
  void everyMethodGivesASymmetricNetworkSymmetricResults() {
    // In each, the first two classes can trade places, and so can the first and the last link.
    List<Problem> problems =
        new ArrayList<>(List.of(line(6.5, 6.5), line(2, 6.5, 2), line(6.5, 6.5, 6.5)));
    for (Source source : SOURCES) {
      problems.add(
          new Problem(
              Networks.links(15, 15),
              List.of(Networks.on(source, 0, 1), Networks.on(source, 1, 0))));
      problems.add(
          new Problem(
              Networks.links(8, 12, 8),
              List.of(Networks.on(source, 1, 0), Networks.on(source, 1, 2))));
      problems.add(ring(source, 3, 2));
      problems.add(ring(source, 8, 3));
      problems.add(ring(source, 40, 15));
    }
    withEveryMethod(
        problems,
        (problem, method) -> {
          Result result = Networks.solve(problem, method);
          String what = method + " on " + problem;
          int equal =
              problem.classes().size() == problem.links().size() ? problem.classes().size() : 2;
          for (int c = 1; c < equal; c++) {
            assertAlike(result.classes().get(0).metrics(), result.classes().get(c).metrics(), what);
          }
          assertAlike(
              result.links().get(0).metrics(),
              result.links().get(problem.links().size() - 1).metrics(),
              what);
        });
  }

  /**
   * Checks each problem with each method that solves it quickly, and that no method is left out.
   */
  private static void withEveryMethod(List<Problem> problems, BiConsumer<Problem, String> check) {
    Set<String> all =
        Networks.ANALYSIS.solvers().stream()
            .map(Solver::name)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> checked = new TreeSet<>();
    for (Problem problem : problems) {
      for (String method : all) {
        if (Networks.ANALYSIS.assess(problem, method) instanceof Fit.Applies fit
            && (fit.operations() < 5e7
                || problem.sharing() != Sharing.BALANCED && !method.equals("states"))) {
          check.accept(problem, method);
          checked.add(method);
        }
      }
    }
    assertEquals(all, checked);
  }

  private static void assertAlike(Metrics expected, Metrics actual, String what) {
    for (Metric metric : Metric.values()) {
      assertEquals(expected.has(metric), actual.has(metric), what);
      if (expected.has(metric)) {
        double value = expected.get(metric);
        boolean share =
            metric.unit() == Metric.Unit.PROBABILITY || metric == Metric.ESTIMATED_ERROR;
        double tolerance = 1e-7 * (share ? 1 : value);
        Interval want = expected.range(metric).orElseThrow();
        Interval got = actual.range(metric).orElseThrow();
        String which = metric + " of " + what;
        assertEquals(value, actual.get(metric), tolerance, which);
        assertEquals(want.low(), got.low(), tolerance, which);
        assertEquals(want.high(), got.high(), tolerance, which);
      }
    }
  }

  private static Problem reordered(Problem problem, List<Integer> links, List<Integer> classes) {
    return new Problem(
        links.stream().map(problem.links()::get).toList(),
        classes.stream()
            .map(problem.classes()::get)
            .map(c -> c.withRoute(c.route().renumbered(links::indexOf)))
            .toList(),
        problem.sharing());
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static Problem withEqualLinks(Problem problem) {
    return new Problem(
        problem.links().stream().map(link -> link.withCapacity(16)).toList(), problem.classes());
  }

  /**
   * Links of 10 bit/s with this cross traffic, that of the outer links first, and then a long
   * class.
   */
  private static Problem line(double... cross) {
    List<TrafficClass> classes = new ArrayList<>();
    for (int k = 0; k < cross.length; k++) {
      int link = (k + cross.length - 1) % cross.length;
      classes.add(Networks.flows(cross[link], link));
    }
    classes.add(Networks.flows(3, IntStream.range(0, cross.length).toArray()));
    return new Problem(
        Networks.links(IntStream.of(new int[cross.length]).mapToDouble(any -> 10).toArray()),
        classes,
        new Sharing(Sharing.Policy.ALPHA_FAIR, 1));
  }

  /** From each site, one class goes so many hops around a ring. */
  private static Problem ring(Source source, int sites, int hops) {
    return new Problem(
        Networks.links(IntStream.range(0, sites).mapToDouble(link -> 4 * hops + 4).toArray()),
        IntStream.range(0, sites)
            .mapToObj(
                site ->
                    Networks.on(
                        source,
                        IntStream.range(site, site + hops).map(link -> link % sites).toArray()))
            .toList());
  }
}
