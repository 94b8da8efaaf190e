package org.headroom.solvers.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;

/** Links that all carry the same classes, and so act as the smallest of them. */
public final class Series {
  private Series() {}

  /** Whether every flow crosses every link, and no sector makes the smallest depend on the flow. */
  public static boolean is(Problem problem) {
    return (problem.links().size() == 1 || problem.links().stream().noneMatch(Link::sector))
        && problem.classes().stream()
            .allMatch(c -> c.route().isSinglePath() && c.route().size() == problem.links().size());
  }

  /** The capacity of the smallest link. */
  public static double capacity(Problem problem) {
    return problem.links().get(smallest(problem)).capacity();
  }

  /** The metrics of the links, where the smallest is full with this probability. */
  public static List<Metrics> linkMetrics(Problem problem, double full) {
    List<Metrics> links = new ArrayList<>(Collections.nCopies(problem.links().size(), of(0)));
    links.set(smallest(problem), of(full));
    return links;
  }

  private static Metrics of(double bottleneck) {
    return Metrics.builder().set(Metric.BOTTLENECK, bottleneck).build();
  }

  private static int smallest(Problem problem) {
    int smallest = 0;
    for (int link = 1; link < problem.links().size(); link++) {
      if (problem.links().get(link).capacity() < problem.links().get(smallest).capacity()) {
        smallest = link;
      }
    }
    return smallest;
  }
}
