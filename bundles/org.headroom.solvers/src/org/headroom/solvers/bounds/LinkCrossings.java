package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.solvers.common.RoutePaths;

/**
 * The paths that cross each link that matters. A link does not if it is quiet, or if another with
 * the same paths has no more capacity.
 */
final class LinkCrossings {
  /** A route with more paths is taken hop by hop, each with the links that all its paths cross. */
  private static final int MOST_PATHS = 8;

  /** A share of a group's flows, and links that all of these cross. */
  static final class GroupPath {
    final RouteGroup group;
    final double share;

    /** A random number; sums of these tell sets of paths apart. */
    final long mark;

    /** The one link that it stands for, or {@link #ALL}. */
    private final int only;

    /** Those that matter, the tightest first. */
    int[] links;

    /** The most that one of its flows can get. */
    double peak;

    private GroupPath(RouteGroup group, double share, int[] links, int only, long mark) {
      this.group = group;
      this.share = share;
      this.links = links;
      this.only = only;
      this.mark = mark;
    }

    private boolean standsFor(int link) {
      return only == ALL || only == link;
    }
  }

  private static final int ALL = -1;

  final LinkLoads loads;

  private final List<GroupPath> paths = new ArrayList<>();
  private final List<List<GroupPath>> byLink = new ArrayList<>();
  private final SplittableRandom marks = new SplittableRandom(1);

  private final double[] variances;

  private LinkCrossings(LinkLoads loads) {
    variances = new double[loads.capacities.length];
    this.loads = loads;
  }

  static LinkCrossings of(LinkLoads loads, List<RouteGroup> groups, Progress progress) {
    LinkCrossings crossings = new LinkCrossings(loads);
    groups.forEach(crossings::addPaths);
    Arrays.stream(loads.capacities).forEach(link -> crossings.byLink.add(new ArrayList<>()));
    boolean[] matters = crossings.findLinksThatMatter();
    for (GroupPath path : crossings.paths) {
      progress.checkCancelled();
      crossings.register(path, matters);
    }
    return crossings;
  }

  /** The paths across a link; none if it does not matter. */
  List<GroupPath> at(int link) {
    return byLink.get(link);
  }

  /** The variance of the demand that a link gets from tighter links and from sources. */
  double variance(int link) {
    return variances[link];
  }

  /** What each bit/s of a path adds to that. A tighter link leaves it about its spare capacity. */
  double burstiness(GroupPath path, int link) {
    int tightest = path.links[0];
    double own = Math.min(path.peak, path.group.burstiness());
    return loads.rank(tightest) < loads.rank(link)
        ? Math.min(own, loads.capacities[tightest] - loads.mean(tightest))
        : own;
  }

  private void addPaths(RouteGroup group) {
    Route route = group.route;
    if (route.isSinglePath() || RoutePaths.count(route) <= MOST_PATHS) {
      RoutePaths.list(route).forEach(path -> add(group, path.share(), path.links(), ALL));
    } else {
      int[] common =
          IntStream.range(0, route.size())
              .filter(hop -> RoutePaths.isCommon(route, hop))
              .map(route::link)
              .toArray();
      add(group, 1, common, ALL);
      for (int hop = 0; hop < route.size(); hop++) {
        if (!RoutePaths.isCommon(route, hop)) {
          add(group, route.share(hop), RoutePaths.plus(common, route.link(hop)), route.link(hop));
        }
      }
    }
  }

  private void add(RouteGroup group, double share, int[] links, int only) {
    paths.add(new GroupPath(group, share, links, only, marks.nextLong()));
  }

  private boolean[] findLinksThatMatter() {
    double[] capacities = loads.capacities;
    long[] marksByLink = new long[capacities.length];
    for (GroupPath path : paths) {
      for (int link : path.links) {
        marksByLink[link] += path.standsFor(link) ? path.mark : 0;
      }
    }
    Map<Long, Integer> smallest = new HashMap<>();
    for (int link = 0; link < capacities.length; link++) {
      smallest.merge(marksByLink[link], link, (a, b) -> capacities[b] < capacities[a] ? b : a);
    }
    boolean[] matters = new boolean[capacities.length];
    smallest.values().forEach(link -> matters[link] = !loads.isQuiet(link));
    return matters;
  }

  private void register(GroupPath path, boolean[] matters) {
    path.peak = path.group.highestPeak;
    long[] ranked = new long[path.links.length];
    int kept = 0;
    for (int link : path.links) {
      path.peak = Math.min(path.peak, loads.capacities[link]);
      if (matters[link]) {
        ranked[kept++] = (long) loads.rank(link) << Integer.SIZE | link;
        if (path.standsFor(link)) {
          byLink.get(link).add(path);
        }
      }
    }
    Arrays.sort(ranked, 0, kept);
    path.links = new int[kept];
    Arrays.setAll(path.links, k -> (int) ranked[k]);
    for (int link : path.links) {
      variances[link] +=
          path.standsFor(link) ? path.share * path.group.traffic * burstiness(path, link) : 0;
    }
  }
}
