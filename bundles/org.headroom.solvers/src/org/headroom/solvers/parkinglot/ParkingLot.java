package org.headroom.solvers.parkinglot;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.support.LinkTree;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.PoissonDemand;
import org.headroom.solvers.common.SourceRates;

/** The way from each class of a stable tree to the root, as a parking lot. */
final class ParkingLot {
  private final Problem problem;
  private final LinkTree tree;
  private final double[] traffic;

  /** No link carries more than the smallest one above it. */
  private final double[] capacities;

  /** By link, the traffic of the flows that enter there with at most each peak. */
  private final Map<Integer, TreeMap<Double, Double>> slowerAtLeaf = new HashMap<>();

  private ParkingLot(Problem problem, LinkTree tree) {
    this.problem = problem;
    this.tree = tree;
    traffic = problem.openTraffic();
    capacities = new double[traffic.length];
  }

  static ParkingLot of(Problem problem, LinkTree tree) {
    ParkingLot lot = new ParkingLot(problem, tree);
    lot.capCapacities();
    lot.sumFlowsByPeak();
    return lot;
  }

  private void capCapacities() {
    for (int link : tree.topDown()) {
      double own = problem.links().get(link).capacity();
      int parent = tree.parent(link);
      capacities[link] = parent == LinkTree.NONE ? own : Math.min(own, capacities[parent]);
    }
  }

  private void sumFlowsByPeak() {
    for (int c = 0; c < problem.classes().size(); c++) {
      Source flows = problem.classes().get(c).source();
      if (SourceRates.isFlows(flows)) {
        slowerAtLeaf
            .computeIfAbsent(tree.home(c), link -> new TreeMap<>())
            .merge(flows.peakRate(), flows.offeredTraffic(), Double::sum);
      }
    }
    for (TreeMap<Double, Double> byPeak : slowerAtLeaf.values()) {
      double sum = 0;
      for (Map.Entry<Double, Double> entry : byPeak.entrySet()) {
        sum += entry.getValue();
        entry.setValue(sum);
      }
    }
  }

  BitTime time(int c) {
    Source source = problem.classes().get(c).source();
    int leaf = tree.home(c);
    double peak = Math.min(source.peakRate(), capacities[leaf]);
    double own = SourceRates.lineTraffic(source);
    double below = own;
    double flow = 1 / (peak - own);
    if (SourceRates.isFlows(source) && peak < capacities[leaf]) {
      below = slowerAtLeaf.get(leaf).get(peak);
      flow = new PoissonDemand(capacities[leaf], below, peak).time();
    }
    double activity = own == 0 ? flow : BitTime.activity(peak - own, own);
    for (int link = leaf; link != LinkTree.NONE; link = tree.parent(link)) {
      double spare = capacities[link] - traffic[link];
      double spareOfBelow = capacities[link] - below;
      flow += 1 / spare - 1 / spareOfBelow;
      activity += BitTime.activity(spare, own) - BitTime.activity(spareOfBelow, own);
      below = traffic[link];
    }
    return BitTime.ofSubscriber(flow, own, activity);
  }
}
