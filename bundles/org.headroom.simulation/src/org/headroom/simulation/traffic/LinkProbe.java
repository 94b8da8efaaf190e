package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Route;
import org.headroom.core.support.LinkTree;
import org.headroom.simulation.sharing.GroupsByFlowCount;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.sharing.ServiceClass;

/** Looks at the links at fixed intervals, far enough apart to cost little beside the flows. */
public final class LinkProbe {
  private static final double ROUNDING = 1e-9;
  private static final int LEAST_FLOWS_BETWEEN = 24;

  private record Inlet(GroupsByFlowCount groups, double peak, int link) {}

  private record Store(GroupsByFlowCount groups, Route route) {}

  private final double[] capacities;
  private final int[] topDown;
  private final int[] parents;
  private final List<Inlet> inlets = new ArrayList<>();
  private final List<Store> stores = new ArrayList<>();
  private final double[] demand;
  private final boolean[] shadowed;
  private final long[] bottlenecks;
  private final double[] work;
  private final double interval;
  private long looks;

  LinkProbe(Scenario scenario, Scheduler scheduler) {
    capacities = scenario.problem().links().stream().mapToDouble(Link::capacity).toArray();
    LinkTree tree = scenario.schedulers().tree().orElse(null);
    topDown = tree == null ? new int[0] : tree.topDown().stream().mapToInt(i -> i).toArray();
    parents = new int[topDown.length];
    for (int link : topDown) {
      parents[link] = tree.parent(link);
      for (ServiceClass service : scenario.schedulers().servicesByHome().get(link)) {
        inlets.add(new Inlet(scheduler.groupsOf(service), service.peak(), link));
      }
    }
    if (scenario.isLineOfFlows()) {
      scenario.classes().stream()
          .map(SimulatedClass::service)
          .distinct()
          .forEach(service -> stores.add(new Store(scheduler.groupsOf(service), service.route())));
    }
    demand = new double[topDown.length];
    shadowed = new boolean[topDown.length];
    bottlenecks = new long[topDown.length];
    work = new double[stores.isEmpty() ? 0 : capacities.length];
    double cost = topDown.length + inlets.size() + stores.size();
    double flows = cost + (stores.isEmpty() ? 0 : scenario.timeScales().flowsInProgress() / 4);
    interval =
        cost == 0
            ? Double.POSITIVE_INFINITY
            : Math.max(LEAST_FLOWS_BETWEEN, flows) / scenario.timeScales().flowsPerSecond();
  }

  /** How often it has looked. */
  public long looks() {
    return looks;
  }

  /** How often a link of a tree was the bottleneck. */
  public long timesBottleneck(int link) {
    return bottlenecks[link];
  }

  /** The sum of the unfinished work seen on a link of a line. */
  public double workSeen(int link) {
    return work[link];
  }

  /** The seconds between looks. */
  double interval() {
    return interval;
  }

  void clear() {
    looks = 0;
    Arrays.fill(bottlenecks, 0);
    Arrays.fill(work, 0);
  }

  void look(double now) {
    looks++;
    findBottlenecks();
    for (int index = 0; index < stores.size(); index++) {
      Store store = stores.get(index);
      double bits = store.groups().group(1).work(now);
      for (int hop = 0; hop < store.route().size(); hop++) {
        work[store.route().link(hop)] += bits;
      }
    }
  }

  private void findBottlenecks() {
    Arrays.fill(demand, 0);
    for (int index = 0; index < inlets.size(); index++) {
      Inlet inlet = inlets.get(index);
      demand[inlet.link()] += inlet.groups().activeUsers() * inlet.peak();
    }
    for (int position = topDown.length - 1; position > 0; position--) {
      int link = topDown[position];
      demand[parents[link]] += Math.min(demand[link], capacities[link]);
    }
    for (int link : topDown) {
      boolean fullAbove = parents[link] != LinkTree.NONE && shadowed[parents[link]];
      boolean full = demand[link] > capacities[link] * (1 + ROUNDING);
      bottlenecks[link] += full && !fullAbove ? 1 : 0;
      shadowed[link] = full || fullAbove;
    }
  }
}
