package org.headroom.solvers.tree;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.ClassesByRoute;

/**
 * Flows and subscribers, grouped by route. Nothing here depends on capacities, so after an edit of
 * one, a solution is planned without another look at each class.
 *
 * @param groupOf by class, the position of its group
 */
record TreeRoutes(List<TrafficClass> classes, List<Group> groups, int[] groupOf) {
  /**
   * The classes of one route.
   *
   * @param total one class with all their traffic
   * @param sources the stable ones
   * @param carried their traffic, a full access line counting as its rate
   * @param constant the part of that from full access lines
   */
  record Group(TrafficClass total, LinkSources sources, double carried, double constant) {}

  static TreeRoutes of(List<TrafficClass> classes) {
    ClassesByRoute byRoute = ClassesByRoute.of(classes);
    List<Group> groups = Stream.of(byRoute.members()).map(each -> group(classes, each)).toList();
    return new TreeRoutes(classes, groups, byRoute.routeOf());
  }

  /**
   * A problem with these links and one class for each group, and so with the same shape and loads.
   */
  Problem totalsOn(Problem problem) {
    return problem.withClasses(groups.stream().map(Group::total).toList());
  }

  private static Group group(List<TrafficClass> classes, int[] members) {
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
        sources[stable] = new TreeSource(users, source.peakRate(), source.trafficEach());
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
