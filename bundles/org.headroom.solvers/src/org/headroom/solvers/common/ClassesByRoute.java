package org.headroom.solvers.common;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/**
 * Classes by their routes, which are numbered in the order of their first classes.
 *
 * @param routeOf by class, the number of its route
 * @param members by route, the positions of its classes
 */
public record ClassesByRoute(int[] routeOf, int[][] members) {
  /** Sorts a million classes without an object for each. */
  public static ClassesByRoute of(List<TrafficClass> classes) {
    Map<Route, Integer> numbers = new HashMap<>();
    int[] routeOf = new int[classes.size()];
    int[] sizes = new int[routeOf.length];
    Route last = null;
    for (int c = 0; c < routeOf.length; c++) {
      Route route = classes.get(c).route();
      routeOf[c] =
          route.equals(last)
              ? routeOf[c - 1]
              : numbers.computeIfAbsent(route, any -> numbers.size());
      sizes[routeOf[c]]++;
      last = route;
    }
    int[][] members = new int[numbers.size()][];
    Arrays.setAll(members, route -> new int[sizes[route]]);
    for (int c = routeOf.length - 1; c >= 0; c--) {
      members[routeOf[c]][--sizes[routeOf[c]]] = c;
    }
    return new ClassesByRoute(routeOf, members);
  }
}
