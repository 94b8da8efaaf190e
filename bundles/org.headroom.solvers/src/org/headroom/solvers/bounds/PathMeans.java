package org.headroom.solvers.bounds;

import org.headroom.core.Route;

/** Means over the paths of a route, found on its graph of hops without listing them. */
final class PathMeans {
  /** Beyond so many different capacities on one route, the rest count as the least of them. */
  private static final int MOST_LEVELS = 8;

  private PathMeans() {}

  /** Whether every flow takes a hop. */
  static boolean isCommon(Route route, int hop) {
    return route.share(hop) > 1 - 1e-12;
  }

  /** The number of paths. */
  static double count(Route route) {
    double[] ways = new double[route.destination() + 1];
    ways[0] = 1;
    for (int hop = 0; hop < route.size(); hop++) {
      ways[route.head(hop)] += ways[route.tail(hop)];
    }
    return ways[route.destination()];
  }

  /** The share of a class's flows that leave each junction. */
  static double[] outflow(Route route) {
    double[] outflow = new double[route.destination() + 1];
    for (int hop = 0; hop < route.size(); hop++) {
      outflow[route.tail(hop)] += route.share(hop);
    }
    return outflow;
  }

  /** The mean, or a little more, of 1 / the least of a peak and the capacities on a path. */
  static double meanInversePeak(Route route, double[] capacities, double effectivePeak) {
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
  static double shareAsWideAs(Route route, double[] capacities, double level) {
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
