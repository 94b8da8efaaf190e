package org.headroom.solvers.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;

/**
 * Small, hard networks with sectors, and the error of the wired stand-in against {@code states}.
 */
final class SectorSample {
  private static final Analysis ANALYSIS = Analysis.fromClassPath();

  /** One class's speed and congestion, as estimated and in truth. */
  record Case(ClassResult estimate, ClassResult exact, TrafficClass traffic) {
    double error() {
      Metric speed = traffic.throughputMetric();
      return estimate.metrics().get(speed) / exact.metrics().get(speed) - 1;
    }

    boolean isAboveLowEnd() {
      return isCovered(traffic.throughputMetric()) || error() < 0;
    }

    boolean isBelowMostCongestion() {
      Metric metric = traffic.congestionMetric();
      return isCovered(metric) || exact.metrics().get(metric) < estimate.metrics().get(metric);
    }

    boolean isCovered(Metric metric) {
      Interval range = estimate.range(metric).orElseThrow();
      double truth = exact.metrics().get(metric);
      double rounding = 2e-3 * (metric.unit() == Metric.Unit.PROBABILITY ? 1 : truth);
      return range.low() - rounding <= truth && truth <= range.high() + rounding;
    }
  }

  private SectorSample() {}

  /**
   * Prints the figures of docs/sectors.md. Arguments: the first seed, and the number of networks.
   */
  public static void main(String[] args) {
    List<Case> cases = new ArrayList<>();
    for (int k = 0; k < Integer.parseInt(args[1]); k++) {
      cases.addAll(compare(network(Long.parseLong(args[0]) + k, 0.75)));
    }
    double[] errors = cases.stream().mapToDouble(Case::error).sorted().toArray();
    double[] sizes = Arrays.stream(errors).map(Math::abs).sorted().toArray();
    System.out.printf(
        "%d groups: median error %.3f %%, nine in ten within %.1f %%, from %.1f to %+.1f %%; interval holds for %d speeds and %d congestions, its bad end for %d and %d%n",
        cases.size(),
        100 * sizes[sizes.length / 2],
        100 * sizes[sizes.length * 9 / 10],
        100 * errors[0],
        100 * errors[errors.length - 1],
        cases.stream().filter(c -> c.isCovered(c.traffic.throughputMetric())).count(),
        cases.stream().filter(c -> c.isCovered(c.traffic.congestionMetric())).count(),
        cases.stream().filter(Case::isAboveLowEnd).count(),
        cases.stream().filter(Case::isBelowMostCongestion).count());
  }

  static List<Case> compare(Problem problem) {
    Result exact = ANALYSIS.solve(problem, "states", Progress.NONE);
    Result estimate = ANALYSIS.solve(problem, "tree", Progress.NONE);
    List<Case> cases = new ArrayList<>();
    for (TrafficClass traffic : problem.classes()) {
      cases.add(
          new Case(
              estimate.classes().get(cases.size()), exact.classes().get(cases.size()), traffic));
    }
    return cases;
  }

  /**
   * A backhaul of 0.6 to 2.5 times a sector. A near and a far class share that sector, and a third
   * is wired, on the sector too, or on a second one. The fullest link has a load from 0.35 to this.
   */
  static Problem network(long seed, double mostLoad) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Link> links =
        List.of(
            new Link("backhaul", 10e6 * (6 + random.nextInt(20))),
            new Link("north", 100e6).asSector(),
            new Link("south", 100e6).asSector());
    Route[] third = {Route.of(0), Route.of(0), Route.of(0, 1), Route.of(0, 2)};
    Route[] routes = {Route.of(0, 1), Route.of(0, 1), third[random.nextInt(third.length)]};
    double[] shares = {
      0.7 + 0.3 * random.nextDouble(),
      0.1 + 0.4 * random.nextDouble(),
      0.2 + 0.8 * random.nextDouble()
    };
    List<TrafficClass> classes = new ArrayList<>();
    for (int c = 0; c < routes.length; c++) {
      double peak = 1e6 * List.of(10, 25, 50, 100).get(random.nextInt(4));
      double traffic = 1e6 * (0.2 + random.nextDouble()) * shares[c];
      Source source =
          random.nextInt(3) == 0
              ? new Source.Subscribers(1, peak, traffic)
              : new Source.Flows(traffic, peak);
      classes.add(
          TrafficClass.of("c" + c, source, routes[c])
              .withTraits(Traits.NONE.withRadioShare(shares[c])));
    }
    Problem problem = new Problem(links, classes);
    double fullest = 0;
    for (int link = 0; link < links.size(); link++) {
      fullest = Math.max(fullest, problem.openDemand()[link] / links.get(link).capacity());
    }
    for (TrafficClass traffic : classes) {
      if (traffic.source().hasAccessLines()) {
        fullest =
            Math.max(fullest, traffic.source().offeredTraffic() / traffic.source().peakRate());
      }
    }
    return problem.scaled((0.35 + (mostLoad - 0.35) * random.nextDouble()) / fullest);
  }
}
