package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.SourceRates;

/**
 * Flows and subscribers, grouped by route. Nothing here depends on capacities, so after an edit of
 * one, a solution is planned without another look at each class.
 */
final class TreeRoutes {
  /**
   * The classes of one route.
   *
   * @param total one class with all their traffic
   * @param sources the stable ones
   * @param carried their traffic, a full access line counting as its rate
   * @param constant the part of that from full access lines
   */
  record Group(TrafficClass total, LinkSources sources, double carried, double constant) {}

  final List<TrafficClass> classes;
  final List<Group> groups = new ArrayList<>();

  /** By class, the position of its group. */
  final int[] groupOf;

  private TreeRoutes(List<TrafficClass> classes) {
    this.classes = classes;
    groupOf = new int[classes.size()];
  }

  static TreeRoutes of(List<TrafficClass> classes) {
    TreeRoutes routes = new TreeRoutes(classes);
    int[] sizes = routes.numberRoutes();
    int[][] members = new int[sizes.length][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int c = classes.size() - 1; c >= 0; c--) {
      members[routes.groupOf[c]][--sizes[routes.groupOf[c]]] = c;
    }
    Arrays.stream(members).map(routes::group).forEach(routes.groups::add);
    return routes;
  }

  /**
   * A problem with these links and one class for each group, and so with the same shape and loads.
   */
  Problem totalsOn(Problem problem) {
    return problem.withClasses(groups.stream().map(Group::total).toList());
  }

  /** Returns how many classes each route has. */
  private int[] numberRoutes() {
    Map<Route, Integer> numbers = new HashMap<>();
    int[] sizes = new int[groupOf.length];
    Route last = null;
    for (int c = 0; c < groupOf.length; c++) {
      Route route = classes.get(c).route();
      groupOf[c] =
          route.equals(last)
              ? groupOf[c - 1]
              : numbers.computeIfAbsent(route, any -> numbers.size());
      sizes[groupOf[c]]++;
      last = route;
    }
    return Arrays.copyOf(sizes, numbers.size());
  }

  private Group group(int[] members) {
    TreeSource[] sources = new TreeSource[members.length];
    Route route = classes.get(members[0]).route();
    // A compensated sum: results near full load depend on the small difference from the capacity.
    DoubleSummaryStatistics offered = new DoubleSummaryStatistics();
    double carried = 0;
    double constant = 0;
    int stable = 0;
    for (int c : members) {
      Source source = classes.get(c).source();
      offered.accept(source.offeredTraffic());
      int users = source.users().orElse(0);
      if (source.fillsOwnLine()) {
        constant += users * source.peakRate();
      } else {
        carried += source.offeredTraffic();
        double traffic =
            source.hasAccessLines() ? SourceRates.lineTraffic(source) : source.offeredTraffic();
        sources[stable] = new TreeSource(users, source.peakRate(), traffic);
        members[stable++] = c;
      }
    }
    return new Group(
        TrafficClass.of("", new Source.Flows(offered.getSum()), route),
        LinkSources.of(Arrays.copyOf(members, stable), Arrays.copyOf(sources, stable)),
        carried + constant,
        constant);
  }
}
