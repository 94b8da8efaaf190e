package org.headroom.solvers.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.RoutePaths;
import org.headroom.solvers.common.SourceRates;

/**
 * One coordinate of the state: the flows of one owner on one path. Each subscriber is an owner, and
 * so is every other class as a whole.
 *
 * @param trafficClass the class's position
 * @param owner the owner's number
 * @param source the class's source
 * @param path the links
 * @param traffic on this path; for a population, that of each thinking user
 * @param peak the class's effective peak
 */
record StateAxis(
    int trafficClass, int owner, Source source, int[] path, double traffic, double peak) {

  /** Even two values on each of more axes are too many states. */
  static final int MOST = 24;

  /** The axes of a problem, unless there are too many. */
  static Optional<List<StateAxis>> of(Problem problem) {
    List<StateAxis> axes = new ArrayList<>();
    int owner = 0;
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);

      Source source = traffic.source();
      int owners = source.hasAccessLines() ? source.users().orElseThrow() : 1;
      if (axes.size() + owners * RoutePaths.count(traffic.route()) > MOST) {
        return Optional.empty();
      }
      double peak = problem.effectivePeak(traffic);
      double each =
          source.isOpen()
              ? SourceRates.orTrace(source.trafficEach(), peak)
              : SourceRates.eagerness(source);
      for (int last = owner + owners; owner < last; owner++) {
        for (RoutePaths.Path path : RoutePaths.list(traffic.route())) {
          axes.add(new StateAxis(c, owner, source, path.links(), each * path.share(), peak));
        }
      }
    }
    return Optional.of(axes);
  }
}
