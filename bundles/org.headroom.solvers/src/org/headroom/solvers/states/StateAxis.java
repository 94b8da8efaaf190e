package org.headroom.solvers.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.SourceRates;

/**
 * One coordinate of the state: the flows of one owner on one path. Each subscriber is an owner, and
 * so is every other class as a whole.
 *
 * @param trafficClass the class's position
 * @param owner the owner's number
 * @param source the class's source
 * @param path the links
 * @param share of the owner's flows that take this path
 * @param traffic on this path; for a population, that of each thinking user
 * @param peak the class's effective peak
 */
record StateAxis(
    int trafficClass,
    int owner,
    Source source,
    List<Integer> path,
    double share,
    double traffic,
    double peak) {

  /** Even two values on each of more axes are too many states. */
  static final int MOST = 24;

  private record Path(List<Integer> links, double share) {}

  /** The axes of a problem, unless there are too many. */
  static Optional<List<StateAxis>> of(Problem problem) {
    List<StateAxis> axes = new ArrayList<>();
    int owner = 0;
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      List<Path> paths = new ArrayList<>();
      follow(traffic.route(), 0, new Path(List.of(), 1), paths);
      Source source = traffic.source();
      int owners = source.hasAccessLines() ? source.users().orElseThrow() : 1;
      if (axes.size() + (double) owners * paths.size() > MOST) {
        return Optional.empty();
      }
      double peak = problem.effectivePeak(traffic);
      double each =
          source.match(
              flows -> SourceRates.orTrace(flows.traffic(), peak),
              group -> SourceRates.orTrace(group.trafficEach(), peak),
              SourceRates::eagerness);
      for (int last = owner + owners; owner < last; owner++) {
        for (Path path : paths) {
          axes.add(
              new StateAxis(
                  c, owner, source, path.links(), path.share(), each * path.share(), peak));
        }
      }
    }
    return Optional.of(axes);
  }

  private static void follow(Route route, int junction, Path soFar, List<Path> paths) {
    if (route.isSinglePath()) {
      paths.add(new Path(IntStream.range(0, route.size()).mapToObj(route::link).toList(), 1));
      return;
    }
    if (junction == route.destination()) {
      paths.add(soFar);
      return;
    }
    int[] onwards =
        IntStream.range(0, route.size()).filter(hop -> route.tail(hop) == junction).toArray();
    double outflow = IntStream.of(onwards).mapToDouble(route::share).sum();
    for (int k = 0; k < onwards.length && paths.size() <= MOST; k++) {
      List<Integer> links = new ArrayList<>(soFar.links());
      links.add(route.link(onwards[k]));
      double share = soFar.share() * route.share(onwards[k]) / outflow;
      follow(route, route.head(onwards[k]), new Path(links, share), paths);
    }
  }
}
