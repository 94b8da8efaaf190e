package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/** Seeded trees with whole rates, whose routes are written in any order. */
final class RandomTrees {
  private RandomTrees() {}

  /**
   * A tree with this many users, flows counting as one, whose fullest link or line has this load.
   */
  static Problem of(long seed, int linkCount, int users, double load) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>();
    int[] parents = new int[linkCount];
    for (int link = 0; link < linkCount; link++) {
      links.add(new Link("l" + link, 2 + random.nextInt(4 * users)));
      parents[link] = link == 0 ? -1 : random.nextInt(link);
    }
    List<TrafficClass> classes = new ArrayList<>();
    for (int left = users; left > 0; ) {
      List<Integer> path = new ArrayList<>();
      for (int link = random.nextInt(linkCount); link >= 0; link = parents[link]) {
        path.add(link);
      }
      Collections.shuffle(path, random);
      double peak = 1 + random.nextInt(9);
      double traffic = 0.05 + random.nextDouble();
      int count = Math.min(left, 1 + random.nextInt(2));
      Source source =
          switch (random.nextInt(4)) {
            case 0 -> new Source.Flows(traffic);
            case 1 -> new Source.Flows(traffic, peak);
            default -> new Source.Subscribers(count, peak, traffic);
          };
      left -= source instanceof Source.Flows ? 1 : count;
      Route route = Route.of(path.stream().mapToInt(Integer::intValue).toArray());
      classes.add(TrafficClass.of("c" + classes.size(), source, route));
    }
    Problem problem = new Problem(links, classes);
    return problem.scaled(load / highestLoad(problem));
  }

  private static double highestLoad(Problem problem) {
    double highest = 0;
    double[] traffic = problem.openTraffic();
    for (int link = 0; link < traffic.length; link++) {
      highest = Math.max(highest, traffic[link] / problem.links().get(link).capacity());
    }
    for (TrafficClass each : problem.classes()) {
      if (each.source() instanceof Source.Subscribers group) {
        highest = Math.max(highest, group.trafficEach() / group.accessRate());
      }
    }
    return highest;
  }
}
