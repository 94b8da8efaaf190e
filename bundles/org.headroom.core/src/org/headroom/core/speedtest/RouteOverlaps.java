package org.headroom.core.speedtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.core.Route;

/** Puts the failures on the links of a route together. Links with the same users fail together. */
final class RouteOverlaps {
  /** A link is set against this many of the worst on its path. */
  private static final int MOST_COMPARED = 3;

  private static final double NEGLIGIBLE = 1e-7;

  // Both are fitted to simulations.
  private static final double CORRELATION_POWER = 1.45;
  private static final double RARITY_POWER = 0.25;

  /** The deviation of a route's demand on one link, and that link's share of the route's flows. */
  private record Crossing(double deviation, double share) {}

  /** For each link, the routes that cross it, by their numbers. */
  private final List<Map<Integer, Crossing>> crossings = new ArrayList<>();

  private final Map<Long, Double> correlations = new HashMap<>();
  private final LinkLoad[] loads;

  RouteOverlaps(LinkLoad[] loads) {
    this.loads = loads;
    Arrays.stream(loads).forEach(load -> crossings.add(new HashMap<>()));
  }

  /** Notes the variance that all the users of a route bring to the link of one hop. */
  void add(int number, Route route, int hop, double variance) {
    crossings.get(route.link(hop)).put(number, new Crossing(Math.sqrt(variance), route.share(hop)));
  }

  /** The probability to pass a route, given that of a failure at each hop. */
  double passRate(Route route, double[] failures) {
    if (route.isSinglePath()) {
      return onPath(route, failures.clone());
    }
    // Any paths that add up to the shares of the hops give nearly the same.
    double[] left = new double[route.size()];
    Arrays.setAll(left, route::share);
    double passing = 0;
    double all = 0;
    for (int path = 0; path < left.length && all < 1 - NEGLIGIBLE; path++) {
      double[] own = new double[left.length];
      int[] hops = widestPath(route, left);
      double share = Arrays.stream(hops).mapToDouble(hop -> left[hop]).min().orElseThrow();
      for (int hop : hops) {
        left[hop] -= share;
        own[hop] = failures[hop];
      }
      passing += share * onPath(route, own);
      all += share;
    }
    return passing / all;
  }

  private static int[] widestPath(Route route, double[] left) {
    int[] way = new int[route.destination()];
    Arrays.fill(way, -1);
    for (int hop = 0; hop < left.length; hop++) {
      int best = way[route.tail(hop)];
      way[route.tail(hop)] = best < 0 || left[hop] > left[best] ? hop : best;
    }
    return IntStream.iterate(0, at -> at != route.destination(), at -> route.head(way[at]))
        .map(at -> way[at])
        .toArray();
  }

  /** Each link takes its failures from the tests that pass the worse ones. */
  private double onPath(Route route, double[] failures) {
    int[] worst = new int[Math.min(MOST_COMPARED, failures.length)];
    double[] worstFailures = new double[worst.length];
    int count = 0;
    double passing = 1;
    for (; count < worst.length; count++) {
      int hop = worstHop(route, failures);
      worst[count] = route.link(hop);
      worstFailures[count] = failures[hop];
      passing *= 1 - beyond(worst, worstFailures, count, worst[count], failures[hop]);
      failures[hop] = 0;
    }
    for (int hop = 0; hop < failures.length; hop++) {
      passing *= 1 - beyond(worst, worstFailures, count, route.link(hop), failures[hop]);
    }
    return passing;
  }

  private int worstHop(Route route, double[] failures) {
    int worst = 0;
    for (int hop = 1; hop < failures.length; hop++) {
      boolean tie = Math.abs(failures[hop] - failures[worst]) <= 1e-9 * failures[worst];
      if (tie
          ? loads[route.link(hop)].traffic() > loads[route.link(worst)].traffic()
          : failures[hop] > failures[worst]) {
        worst = hop;
      }
    }
    return worst;
  }

  /** The probability to fail on a link, for a test that passes the worst ones. */
  private double beyond(int[] worst, double[] worstFailures, int count, int link, double failure) {
    if (failure < NEGLIGIBLE) {
      return 0;
    }
    double apart = 1;
    for (int rank = 0; rank < count; rank++) {
      // The rarer this failure beside the other, the more surely the other comes with it.
      double rarity = Math.pow(failure / worstFailures[rank], RARITY_POWER);
      double together = Math.pow(correlation(worst[rank], link), CORRELATION_POWER * rarity);
      apart = Math.min(apart, 1 - together);
    }
    return failure * apart;
  }

  private double correlation(int one, int other) {
    long key = (long) Math.min(one, other) * loads.length + Math.max(one, other);
    return correlations.computeIfAbsent(key, pair -> correlationOf(one, other));
  }

  private double correlationOf(int one, int other) {
    Map<Integer, Crossing> few = crossings.get(one);
    Map<Integer, Crossing> many = crossings.get(other);
    if (few.size() > many.size()) {
      return correlationOf(other, one);
    }
    double covariance = 0;
    for (Map.Entry<Integer, Crossing> route : few.entrySet()) {
      Crossing here = route.getValue();
      Crossing there = many.get(route.getKey());
      if (there != null) {
        double least = Math.min(here.share(), there.share());
        covariance +=
            here.deviation() * there.deviation() * least / Math.sqrt(here.share() * there.share());
      }
    }
    return covariance == 0
        ? 0
        : Math.min(1, covariance / Math.sqrt(loads[one].variance() * loads[other].variance()));
  }
}
