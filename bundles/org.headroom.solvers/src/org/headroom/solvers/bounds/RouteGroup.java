package org.headroom.solvers.bounds;

import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.solvers.common.SourceRates;

/** The classes that share a route, with sums over their stand-ins. Compared by identity. */
final class RouteGroup {
  final Route route;
  final int[] classes;
  double traffic;
  double highestPeak;
  private double variance;

  private RouteGroup(Route route, int[] classes) {
    this.route = route;
    this.classes = classes;
  }

  static RouteGroup of(int[] classes, LinkLoads loads) {
    RouteGroup group = new RouteGroup(loads.route(classes[0]), classes);
    for (int c : classes) {
      Source source = loads.standIn(c);
      group.traffic += source.offeredTraffic();
      group.variance +=
          source.offeredTraffic() * (source.peakRate() - SourceRates.lineTraffic(source));
      group.highestPeak = Math.max(group.highestPeak, loads.source(c).peakRate());
    }
    return group;
  }

  /** The variance of their demand per bit/s of it, which for flows is their mean peak. */
  double burstiness() {
    return traffic > 0 ? variance / traffic : 0;
  }
}
