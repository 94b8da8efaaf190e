package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.solvers.common.SourceRates;

/** The classes that share a route. */
final class RouteGroup {
  final Route route;

  private int[] classes = new int[1];
  private int size;
  private double traffic;
  private double highestPeak;
  private double variance;

  private RouteGroup(Route route) {
    this.route = route;
  }

  static List<RouteGroup> of(LinkLoads loads) {
    Map<Route, RouteGroup> groups = new LinkedHashMap<>();
    for (int c = 0; c < loads.problem().classes().size(); c++) {
      groups.computeIfAbsent(loads.route(c), RouteGroup::new).add(c, loads);
    }
    return new ArrayList<>(groups.values());
  }

  int size() {
    return size;
  }

  IntStream classes() {
    return Arrays.stream(classes, 0, size);
  }

  int trafficClass(int member) {
    return classes[member];
  }

  /** The traffic of all its classes, or of their stand-ins. */
  double traffic() {
    return traffic;
  }

  /** The variance of their demand per bit/s of it, which for flows is their mean peak. */
  double burstiness() {
    return traffic > 0 ? variance / traffic : 0;
  }

  double highestPeak() {
    return highestPeak;
  }

  private void add(int c, LinkLoads loads) {
    if (size == classes.length) {
      classes = Arrays.copyOf(classes, 2 * size);
    }
    classes[size++] = c;
    Source source = loads.standIn(c);
    traffic += source.offeredTraffic();
    variance += source.offeredTraffic() * (source.peakRate() - SourceRates.lineTraffic(source));
    highestPeak = Math.max(highestPeak, loads.source(c).peakRate());
  }
}
