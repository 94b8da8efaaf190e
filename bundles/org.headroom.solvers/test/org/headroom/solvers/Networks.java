package org.headroom.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;

/** Problems for tests, by hand and from a seed, and ways to read their results. */
public final class Networks {
  /** Every solver of this bundle. */
  public static final Analysis ANALYSIS = Analysis.fromClassPath();

  /** Neighbouring seeds give {@link Random} nearly the same first numbers. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** What the classes of a random network are. */
  public enum Mix {
    UNLIMITED,
    LIMITED,
    SUBSCRIBERS,
    POPULATIONS,
    POPULATIONS_AND_OPEN
  }

  private Networks() {}

  /** Links named l0, l1 and so on. */
  public static List<Link> links(double... capacities) {
    return IntStream.range(0, capacities.length)
        .mapToObj(link -> new Link("l" + link, capacities[link]))
        .toList();
  }

  /** A class on one path. */
  public static TrafficClass on(Source source, int... path) {
    return TrafficClass.of(source + "@" + Arrays.toString(path), source, Route.of(path));
  }

  /** Flows without a rate limit. */
  public static TrafficClass flows(double traffic, int... path) {
    return on(new Source.Flows(traffic), path);
  }

  /** Solves with a named method. */
  public static Result solve(Problem problem, String method) {
    return ANALYSIS.solve(problem, method, Progress.NONE);
  }

  /** A metric of a class. */
  public static double of(Result result, int c, Metric metric) {
    return result.classes().get(c).metrics().get(metric);
  }

  /** Rows of numbers, separated by spaces. */
  public static List<double[]> table(String text) {
    return text.lines()
        .map(row -> Arrays.stream(row.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** Checks that two results have the same value for every class metric that both give. */
  public static void assertAgree(Result expected, Result actual, double tolerance) {
    for (int c = 0; c < expected.classes().size(); c++) {
      ClassResult want = expected.classes().get(c);
      ClassResult got = actual.classes().get(c);
      assertEquals(want.stable(), got.stable(), want.id());
      assertEquals(want.stable(), got.metrics().has(Metric.THROUGHPUT), want.id());
      for (Metric metric : Metric.values()) {
        if (metric != Metric.ESTIMATED_ERROR
            && want.metrics().has(metric)
            && got.metrics().has(metric)) {
          double value = want.metrics().get(metric);
          double scale = metric.unit() == Metric.Unit.PROBABILITY ? 1 : value;
          assertEquals(
              value, got.metrics().get(metric), tolerance * scale, want.id() + " " + metric);
        }
      }
    }
  }

  /**
   * Classes that each cross one to three of some links of 4 to 16 bit/s. The fullest link or line
   * has this load, counting populations as if nothing slowed them.
   */
  public static Problem random(long seed, int links, int classes, Mix mix, double load) {
    Random random = new Random(seed * SCATTER);
    List<Link> all = links(random.ints(links, 4, 17).asDoubleStream().toArray());
    List<TrafficClass> routed = new ArrayList<>();
    for (int c = 0; c < classes; c++) {
      int hops = Math.min(links, Math.min(3, 1 + random.nextInt(2) + random.nextInt(2)));
      int[] path = random.ints(0, links).distinct().limit(hops).toArray();
      routed.add(TrafficClass.of("c" + c, source(random, mix, c), Route.of(path)));
    }
    return atLoad(new Problem(all, routed), load);
  }

  /** A random network that is neither a tree nor a line. */
  public static Problem mesh(long seed, int classes, Mix mix, double load) {
    for (long attempt = 0; ; attempt++) {
      Problem problem = random(seed * 1000 + attempt, 3 + (int) (seed & 1), classes, mix, load);
      boolean isLine = problem.classes().stream().filter(c -> c.route().size() > 1).count() < 2;
      if (LinkTree.of(problem).isEmpty() && !isLine) {
        return problem;
      }
    }
  }

  /**
   * Two links at 30 to 80 % load, with a class across both and one on each. The class on the wider
   * link meets flows that the other link holds up, which is the hard case for congestion.
   */
  public static Problem twoLinks(long seed) {
    Random random = new Random(seed * SCATTER);
    double narrow = 4 + random.nextInt(8);
    double wide = narrow + random.nextInt(8);
    double first = narrow * random.nextDouble(0.3, 0.8);
    double both = first * random.nextDouble(0.15, 0.85);
    double second = Math.max(0.1, wide * random.nextDouble(0.4, 0.8) - both);
    DoubleFunction<Source> source =
        traffic -> {
          int peak = 1 + random.nextInt(random.nextBoolean() ? 3 : 10);
          return random.nextInt(3) == 0 && traffic < 0.7 * peak
              ? new Source.Subscribers(1, peak, traffic)
              : new Source.Flows(traffic, peak);
        };
    return new Problem(
        links(narrow, wide),
        List.of(
            on(source.apply(both), 0, 1),
            on(source.apply(first - both), 0),
            on(source.apply(second), 1)));
  }

  /** A class that splits 2 to 1 over paths of two links and one, beside one that crosses both. */
  public static Problem diamond(long seed, Mix mix, double load) {
    Random random = new Random(seed * SCATTER);
    Route split =
        Route.split(
            new int[] {0, 2, 1, 3},
            new double[] {2.0 / 3, 1.0 / 3, 2.0 / 3, 1},
            new int[] {0, 0, 1, 2},
            new int[] {1, 2, 2, 3});
    List<TrafficClass> classes =
        List.of(
            TrafficClass.of("split", source(random, mix, 0), split),
            TrafficClass.of("cross", source(random, mix, 1), Route.of(1, 2)));
    return atLoad(
        new Problem(links(random.ints(4, 2, 12).asDoubleStream().toArray()), classes), load);
  }

  /** The same network with peaks and access rates that are so many times as low. */
  public static Problem withLowerPeaks(Problem problem, int times) {
    return problem.withClasses(
        problem.classes().stream()
            .map(c -> c.withSource(c.source().withPeakRate(problem.effectivePeak(c) / times)))
            .toList());
  }

  /**
   * A ring of equal links around a gateway, with an access link at each other site. Traffic takes
   * the shorter way, or both. Each link has this load at most, and the fullest ring link about
   * that.
   */
  public static Problem ring(long seed, int sites, double load) {
    Random random = new Random(seed * SCATTER);
    List<Double> capacities = new ArrayList<>(Collections.nCopies(sites, 1.0));
    List<TrafficClass> classes = new ArrayList<>();
    for (int site = 1; site < sites; site++) {
      for (int tree = random.nextInt(3); tree >= 0; tree--) {
        Route route = aroundRing(sites, site, capacities.size());
        double traffic = load * 1000 * random.nextDouble(0.5, 1);
        capacities.add(1000.0);
        classes.add(
            TrafficClass.of(
                "c" + classes.size(),
                new Source.Subscribers(100, 100, 0.6 * traffic / 100),
                route));
        classes.add(
            TrafficClass.of(
                "c" + classes.size(), new Source.Subscribers(40, 500, 0.4 * traffic / 40), route));
      }
    }
    Problem thin = new Problem(links(capacities.stream().mapToDouble(c -> c).toArray()), classes);
    double fullest = Arrays.stream(thin.openTraffic(), 0, sites).max().orElseThrow();
    for (int link = 0; link < sites; link++) {
      thin = thin.withCapacity(link, 500 * Math.max(2, Math.ceil(fullest / load / 500)));
    }
    return thin;
  }

  /** Link k joins sites k and k + 1. */
  private static Route aroundRing(int sites, int site, int access) {
    if (2 * site != sites) {
      IntStream way = 2 * site < sites ? IntStream.range(0, site) : IntStream.range(site, sites);
      return Route.of(IntStream.concat(way, IntStream.of(access)).toArray());
    }
    int[] links = new int[sites + 1];
    double[] shares = new double[links.length];
    int[] tails = new int[links.length];
    int[] heads = new int[links.length];
    for (int hop = 0; hop <= sites; hop++) {
      links[hop] = hop == sites ? access : hop % 2 == 0 ? hop / 2 : sites - 1 - hop / 2;
      shares[hop] = hop == sites ? 1 : 0.5;
      tails[hop] = Math.max(0, hop - 1);
      heads[hop] = hop == sites ? sites : Math.min(hop + 1, sites - 1);
    }
    return Route.split(links, shares, tails, heads);
  }

  /** Three levels of links at 40 to 97 % load, with hundreds of subscribers who all differ. */
  public static Problem accessNetwork(long seed) {
    Random random = new Random(seed * SCATTER);
    int[] plans =
        random.nextBoolean() ? new int[] {50, 100, 300, 500} : IntStream.range(8, 250).toArray();
    List<TrafficClass> classes = new ArrayList<>();
    for (int user = 100 + random.nextInt(700); user > 0; user--) {
      int rate = plans[random.nextInt(plans.length)];
      double traffic = 0.2 * Math.sqrt(rate) * Math.exp(random.nextDouble(-1.2, 1.2));
      classes.add(on(new Source.Subscribers(1, rate, traffic), 0, 1 + user % 2, 3 + user % 6));
    }
    double[] traffic =
        new Problem(links(DoubleStream.generate(() -> 1).limit(9).toArray()), classes)
            .openTraffic();
    return new Problem(
        links(
            Arrays.stream(traffic).map(t -> Math.ceil(t / random.nextDouble(0.4, 0.97))).toArray()),
        classes);
  }

  /** A random tree of flows without rate limits, or else of any flows and subscribers. */
  public static Problem tree(long seed, int classes, boolean limited, double load) {
    Random random = new Random(seed * SCATTER);
    int[] parents = IntStream.range(0, 6).map(l -> l == 0 ? -1 : random.nextInt(l)).toArray();
    List<TrafficClass> routed = new ArrayList<>();
    for (int c = 0; c < classes; c++) {
      int[] path = IntStream.iterate(random.nextInt(6), l -> l >= 0, l -> parents[l]).toArray();
      Source source = source(random, limited ? Mix.SUBSCRIBERS : Mix.UNLIMITED, c);
      if (source instanceof Source.Subscribers one) {
        source = new Source.Subscribers(1 + random.nextInt(4), one.accessRate(), one.trafficEach());
      }
      routed.add(TrafficClass.of("c" + c, source, Route.of(path)));
    }
    return atLoad(
        new Problem(links(random.ints(6, 4, 40).asDoubleStream().toArray()), routed), load);
  }

  /** The same network, with populations that think for an eighth of the time. */
  public static Problem withEagerPopulations(Problem problem) {
    return problem.withClasses(
        problem.classes().stream()
            .map(
                c ->
                    c.source() instanceof Source.Population
                        ? c.withSource(c.source().scaled(8))
                        : c)
            .toList());
  }

  /** The same network with its demand scaled, so that its fullest link or line has this load. */
  public static Problem atLoad(Problem problem, double load) {
    double[] offered = new double[problem.links().size()];
    double highest = 0;
    for (TrafficClass traffic : problem.classes()) {
      double demand = traffic.source().offeredTraffic();
      if (traffic.source() instanceof Source.Population users) {
        demand = users.count() * users.meanSize() / users.thinkTime();
      } else if (traffic.source() instanceof Source.Subscribers group) {
        highest = Math.max(highest, group.trafficEach() / group.accessRate());
      }
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        int link = traffic.route().link(hop);
        offered[link] += demand * traffic.route().share(hop);
        highest = Math.max(highest, offered[link] / problem.links().get(link).capacity());
      }
    }
    return problem.scaled(load / highest);
  }

  private static Source source(Random random, Mix mix, int position) {
    double traffic = 0.2 + random.nextDouble();
    double peak = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(6);
    int users = 1 + random.nextInt(12);
    Source population = new Source.Population(users, 1, users / traffic, peak);
    Source subscriber = new Source.Subscribers(1, 2 + random.nextInt(6), traffic);
    return switch (mix) {
      case UNLIMITED -> new Source.Flows(traffic);
      case LIMITED -> new Source.Flows(traffic, peak);
      case SUBSCRIBERS -> position % 2 == 0 ? subscriber : new Source.Flows(traffic, peak);
      case POPULATIONS -> population;
      case POPULATIONS_AND_OPEN ->
          position % 2 == 0
              ? population
              : users % 2 == 0 ? subscriber : new Source.Flows(traffic, peak);
    };
  }
}
