package org.headroom.solvers.common;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;

/** Links that all carry the same classes, and so act as the smallest of them. */
public final class LinksInSeries {
  private LinksInSeries() {}

  /** Whether every flow crosses every link, and no sector makes the smallest depend on the flow. */
  public static boolean is(Problem problem) {
    return (problem.links().size() == 1 || problem.links().stream().noneMatch(Link::sector))
        && problem.classes().stream()
            .allMatch(c -> c.route().isSinglePath() && c.route().size() == problem.links().size());
  }

  /** The capacity of the smallest link. */
  public static double capacity(Problem problem) {
    return problem.links().stream().mapToDouble(Link::capacity).min().orElseThrow();
  }

  /** The traffic of the classes with each effective peak. */
  public static SortedMap<Double, Double> trafficByPeak(Problem problem) {
    SortedMap<Double, Double> byPeak = new TreeMap<>();
    for (TrafficClass traffic : problem.classes()) {
      byPeak.merge(problem.effectivePeak(traffic), traffic.source().offeredTraffic(), Double::sum);
    }
    return byPeak;
  }

  /** The metrics of the links, where the smallest share this probability of being full. */
  public static List<Metrics> linkMetrics(Problem problem, double full) {
    double least = capacity(problem);
    long smallest = problem.links().stream().filter(link -> link.capacity() <= least).count();
    return problem.links().stream()
        .map(link -> link.capacity() <= least ? full / smallest : 0)
        .map(chance -> Metrics.builder().set(Metric.BOTTLENECK, chance).build())
        .toList();
  }
}
