package org.headroom.solvers.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headroom.core.Route;

/** The paths of a route, and means over them, found on its graph of hops without listing them. */
public final class RoutePaths {
  /** The links of a path, and the share of the route's flows that take it. */
  public record Path(int[] links, double share) {}

  /** Beyond so many different capacities on one route, the rest count as the least of them. */
  private static final int MOST_LEVELS = 8;

  private RoutePaths() {}

  /** Whether every flow takes a hop. */
  public static boolean isCommon(Route route, int hop) {
    return route.share(hop) > 1 - 1e-12;
  }

  /** The number of paths. */
  public static double count(Route route) {
    double[] ways = new double[route.destination() + 1];
    ways[0] = 1;
    for (int hop = 0; hop < route.size(); hop++) {
      ways[route.head(hop)] += ways[route.tail(hop)];
    }
    return ways[route.destination()];
  }

  /** Lists the paths, of which {@link #count} should have found few. */
  public static List<Path> list(Route route) {
    if (route.isSinglePath()) {
      return List.of(new Path(route.links().toArray(), 1));
    }
    List<Path> paths = new ArrayList<>();
    follow(route, outflow(route), 0, new Path(new int[0], 1), paths);
    return paths;
  }

  /** These links and one more. */
  public static int[] plus(int[] links, int link) {
    int[] longer = Arrays.copyOf(links, links.length + 1);
    longer[links.length] = link;
    return longer;
  }

  private static void follow(
      Route route, double[] outflow, int junction, Path soFar, List<Path> paths) {
    if (junction == route.destination()) {
      paths.add(soFar);
    }
    for (int hop = 0; hop < route.size() && route.tail(hop) <= junction; hop++) {
      if (route.tail(hop) == junction) {
        double share = soFar.share * route.share(hop) / outflow[junction];
        Path longer = new Path(plus(soFar.links, route.link(hop)), share);
        follow(route, outflow, route.head(hop), longer, paths);
      }
    }
  }

  /** The share of a class's flows that leave each junction. */
  private static double[] outflow(Route route) {
    double[] outflow = new double[route.destination() + 1];
    for (int hop = 0; hop < route.size(); hop++) {
      outflow[route.tail(hop)] += route.share(hop);
    }
    return outflow;
  }

  /** The mean, or a little more, of 1 / the least of a peak and the capacities on a path. */
  public static double meanInversePeak(Route route, double[] capacities, double effectivePeak) {
    double mean = 1 / effectivePeak;
    double level = effectivePeak;
    for (int levels = 1; !route.isSinglePath(); levels++) {
      double next = 0;
      double least = level;
      for (int hop = 0; hop < route.size(); hop++) {
        double capacity = capacities[route.link(hop)];
        next = capacity < level ? Math.max(next, capacity) : next;
        least = Math.min(least, capacity);
      }
      if (next == 0) {
        break;
      }
      next = levels < MOST_LEVELS ? next : least;
      mean += (1 - shareAsWideAs(route, capacities, level)) * (1 / next - 1 / level);
      level = next;
    }
    return mean;
  }

  /** The share of flows whose path has no link below a capacity. */
  public static double shareAsWideAs(Route route, double[] capacities, double level) {
    boolean narrows = false;
    for (int hop = 0; hop < route.size(); hop++) {
      narrows |= capacities[route.link(hop)] < level;
    }
    if (!narrows) {
      return 1;
    }
    double[] outflow = outflow(route);
    double[] reached = new double[outflow.length];
    reached[0] = 1;
    for (int hop = 0; hop < route.size(); hop++) {
      if (capacities[route.link(hop)] >= level) {
        int tail = route.tail(hop);
        reached[route.head(hop)] += reached[tail] * route.share(hop) / outflow[tail];
      }
    }
    return Math.min(1, reached[route.destination()]);
  }

  /** At most the mean, over paths, of the largest of a floor and the values of a path's links. */
  static double meanLargest(Route route, double[] values, double floor) {
    if (route.isSinglePath()) {
      double largest = floor;
      for (int hop = 0; hop < route.size(); hop++) {
        largest = Math.max(largest, values[route.link(hop)]);
      }
      return largest;
    }
    // The mean of a maximum is at least the maximum of the means, at every junction.
    double[] outflow = outflow(route);
    double[] onwards = new double[outflow.length];
    onwards[route.destination()] = floor;
    for (int hop = route.size() - 1; hop >= 0; hop--) {
      double largest = Math.max(values[route.link(hop)], onwards[route.head(hop)]);
      onwards[route.tail(hop)] += largest * route.share(hop) / outflow[route.tail(hop)];
    }
    return Math.max(floor, onwards[0]);
  }
}
