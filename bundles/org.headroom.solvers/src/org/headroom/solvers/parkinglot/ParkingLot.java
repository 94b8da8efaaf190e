package org.headroom.solvers.parkinglot;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.support.LinkTree;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ErlangDelay;
import org.headroom.solvers.common.SourceRates;

/**
 * The way from each class of a stable tree to the root, as a parking lot.
 *
 * @param capacities by link; none carries more than the smallest one above it
 * @param slowerAtLeaf by link, the traffic of the flows that enter there with at most each peak
 */
record ParkingLot(
    Problem problem,
    LinkTree tree,
    double[] traffic,
    double[] capacities,
    Map<Integer, TreeMap<Double, Double>> slowerAtLeaf) {
  static ParkingLot of(Problem problem, LinkTree tree) {
    double[] capacities = new double[problem.links().size()];
    for (int link : tree.topDown()) {
      double own = problem.links().get(link).capacity();
      int parent = tree.parent(link);
      capacities[link] = parent == LinkTree.NONE ? own : Math.min(own, capacities[parent]);
    }
    Map<Integer, TreeMap<Double, Double>> slowerAtLeaf = new HashMap<>();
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
    return new ParkingLot(problem, tree, problem.openTraffic(), capacities, slowerAtLeaf);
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
      flow = ErlangDelay.time(capacities[leaf], below, peak);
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
