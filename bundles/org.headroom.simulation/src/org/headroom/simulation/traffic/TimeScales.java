package org.headroom.simulation.traffic;

import java.util.Arrays;
import java.util.List;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;

/**
 * Rough time scales of a network, for the warm-up and the least length of a run. A queue at load ρ
 * forgets its state in about s / (1 - √ρ)², where s is the time to serve a flow's residual size.
 *
 * @param linkMemory the seconds in which each link forgets its state
 * @param classMemory the same for each class
 * @param flowsPerSecond about how many flows complete in a second
 * @param flowsInProgress about how many are in progress
 * @param leastFlowsInProgress the same without the queues that build up slowly near full load
 */
public record TimeScales(
    double[] linkMemory,
    double[] classMemory,
    double flowsPerSecond,
    double flowsInProgress,
    double leastFlowsInProgress) {
  /** A heavy tail has no mean residual size; this many mean sizes stand in for it. */
  private static final double MOST_RESIDUAL = 100;

  /** The sums over the classes on one link. */
  private static final class Load {
    double open;
    double total;
    double residualByTraffic;
    double longestThought;
    double closedWork;

    double memory(double capacity) {
      double service = residualByTraffic / total / capacity;
      double closed = longestThought + closedWork / capacity + relaxation(service, open / capacity);
      return total < capacity ? Math.min(closed, relaxation(service, total / capacity)) : closed;
    }
  }

  static TimeScales of(Problem problem, List<SimulatedClass> classes) {
    Load[] loads = problem.links().stream().map(link -> new Load()).toArray(Load[]::new);
    classes.forEach(simulated -> offer(problem, simulated, loads));
    double[] linkMemory = new double[loads.length];
    for (int link = 0; link < loads.length; link++) {
      linkMemory[link] = loads[link].memory(problem.links().get(link).capacity());
    }
    double[] classMemory = new double[classes.size()];
    double flowsPerSecond = 0;
    double flowsInProgress = 0;
    double leastFlowsInProgress = 0;
    for (int c = 0; c < classMemory.length; c++) {
      SimulatedClass simulated = classes.get(c);
      Route route = simulated.traffic().route();
      double slowestLink = 0;
      double carried = 1;
      double queue = 0;
      for (int hop = 0; hop < route.size(); hop++) {
        Load load = loads[route.link(hop)];
        double capacity = problem.links().get(route.link(hop)).capacity();
        slowestLink = Math.max(slowestLink, linkMemory[route.link(hop)]);
        carried = Math.min(carried, (capacity - load.open) / (load.total - load.open));
        double cost = problem.cost(simulated.traffic(), route.link(hop));
        double traffic = simulated.offeredTraffic() * route.share(hop) * cost;
        queue = Math.max(queue, traffic / (capacity - load.open));
      }
      classMemory[c] = slowestLink + ownMemory(simulated);
      flowsPerSecond +=
          (simulated.isOpen() ? 1 : carried) * simulated.offeredTraffic() / simulated.meanSize();
      boolean saturated = !simulated.isOpen() && carried < 1;
      double atPeak = simulated.offeredTraffic() / simulated.peak();
      int users = simulated.traffic().source().users().orElse(0);
      flowsInProgress += saturated ? users : atPeak + queue;
      leastFlowsInProgress += saturated ? Math.max(atPeak, users * (1 - carried)) : atPeak;
    }
    return new TimeScales(
        linkMemory, classMemory, flowsPerSecond, flowsInProgress, leastFlowsInProgress);
  }

  /** About how many independent looks at a class a run of this length amounts to. */
  public double independentLooks(int trafficClass, double seconds) {
    return seconds / classMemory[trafficClass];
  }

  /** The seconds in which the whole network forgets its state. */
  public double memory() {
    return Arrays.stream(classMemory).max().orElse(0);
  }

  private static void offer(Problem problem, SimulatedClass simulated, Load[] loads) {
    Route route = simulated.traffic().route();
    for (int hop = 0; hop < route.size(); hop++) {
      Load load = loads[route.link(hop)];
      double cost = problem.cost(simulated.traffic(), route.link(hop));
      double traffic = simulated.offeredTraffic() * route.share(hop) * cost;
      load.total += traffic;
      load.residualByTraffic += traffic * residual(simulated) * cost;
      if (simulated.isOpen()) {
        load.open += traffic;
      } else {
        Source source = simulated.traffic().source();
        double thought = source.match(flows -> 0.0, users -> 0.0, Source.Population::thinkTime);
        load.longestThought = Math.max(load.longestThought, thought);
        load.closedWork +=
            source.users().orElseThrow() * route.share(hop) * residual(simulated) * cost;
      }
    }
  }

  private static double ownMemory(SimulatedClass simulated) {
    double service = residual(simulated) / simulated.peak();
    Source source = simulated.traffic().source();
    return source.hasAccessLines()
        ? relaxation(service, source.trafficEach() / source.peakRate())
        : service;
  }

  private static double residual(SimulatedClass simulated) {
    return Math.max(
        simulated.meanSize(),
        Math.min(simulated.residualSize(), MOST_RESIDUAL * simulated.meanSize()));
  }

  private static double relaxation(double service, double load) {
    double gap = 1 - Math.sqrt(load);
    return service / (gap * gap);
  }
}
