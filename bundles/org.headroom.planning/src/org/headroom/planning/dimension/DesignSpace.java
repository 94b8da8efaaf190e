package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;

/** The choices for all links. A design is an array of one size per link. */
record DesignSpace(List<LinkSizes> each) {
  /** A lone link is cheap to solve at any capacity; a tree needs its rates on a common grid. */
  private static final int DIGITS_ALONE = 7;

  private static final int DIGITS = 4;

  /** Without modules, the search gives up at this multiple of any capacity or need. */
  private static final double CEILING = 1e4;

  /** The choices that a study and the options leave. */
  static DesignSpace of(Study study, DimensionOptions options) {
    Problem problem = study.problem();
    boolean[] shared = new boolean[problem.links().size()];
    double[] need = problem.openDemand();
    Arrays.setAll(need, link -> need[link] + problem.links().get(link).reserved());
    double scale = problem.links().stream().mapToDouble(Link::capacity).max().orElse(0);
    int[] routes = new int[need.length];
    Set<Route> seen = new HashSet<>();
    for (TrafficClass traffic : problem.classes()) {
      double required =
          Math.max(
              problem.requiredThroughput(traffic).orElse(0), problem.testSpeed(traffic).orElse(0));
      int first = seen.add(traffic.route()) ? 1 : 0;
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        int link = traffic.route().link(hop);
        routes[link] += first;
        shared[link] |= traffic.route().size() > 1;
        need[link] = Math.max(need[link], required * problem.cost(traffic, link));
        scale = Math.max(scale, need[link]);
      }
    }
    List<LinkSizes> space = new ArrayList<>();
    for (int link = 0; link < need.length; link++) {
      double present = problem.links().get(link).capacity();
      if (study.topology().spans().get(link).fixed()) {
        space.add(ModuleSizes.only(present));
      } else if (study.offers().isEmpty()) {
        // An idle link has no least capacity, so it keeps what it has.
        double kept = options.greenfield() && need[link] > 0 ? 0 : present;
        int digits = shared[link] || options.survive() ? DIGITS : DIGITS_ALONE;
        // A flow as fast as a shared link is slowed by any other, so shared links must end up
        // wider.
        double ceiling = CEILING * scale * Math.max(1, routes[link]);
        space.add(new ContinuousSizes(kept, options.step(), digits, ceiling));
      } else if (options.greenfield()) {
        space.add(ModuleSizes.of(study.offers()));
      } else {
        space.add(ModuleSizes.upgrading(present, study.offers()));
      }
    }
    return new DesignSpace(space);
  }

  LinkSizes get(int link) {
    return each.get(link);
  }

  int size() {
    return each.size();
  }

  DesignSpace efficient() {
    return new DesignSpace(each.stream().map(LinkSizes::efficient).toList());
  }

  DesignSpace select(List<Integer> links) {
    return new DesignSpace(links.stream().map(each::get).toList());
  }

  boolean isContinuous() {
    return each.stream().anyMatch(ContinuousSizes.class::isInstance);
  }

  double cost(double[] design) {
    return IntStream.range(0, size()).mapToDouble(link -> get(link).cost(design[link])).sum();
  }

  double[] tops() {
    return each.stream().mapToDouble(LinkSizes::top).toArray();
  }

  /** For each link, the lowest size that is at least this high, or else its highest. */
  double[] atLeast(double[] capacities) {
    return IntStream.range(0, size())
        .mapToDouble(link -> Math.min(get(link).top(), get(link).atLeast(capacities[link])))
        .toArray();
  }

  /** Whether one cost is lower than another by more than rounding. */
  static boolean isCheaper(double cost, double than) {
    return cost < than * (1 - 1e-12);
  }
}
