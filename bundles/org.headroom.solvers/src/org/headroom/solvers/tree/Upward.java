package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Progress;
import org.headroom.solvers.shape.Grid;

/**
 * The upward pass at one link of capacity C and traffic R, whose inputs sum to S. Work conservation
 * gives the states in which the link is congested the weight P(S > C) + T / (C − R), with T = E[(S
 * − C)⁺], so that all states weigh Z = 1 + T / (C − R). Its output is min(S, C) under these
 * weights.
 *
 * <p>The inputs are, in order: the children, the heavy subscriber groups, and all the rest as one.
 */
final class Upward {
  /** All that the pass depends on, so that an equal one can be reused. Children are by identity. */
  record Key(
      double capacity,
      double slack,
      double step,
      double constant,
      List<Demand> demands,
      List<Upward> children) {}

  final double capacity;
  final double step;
  final ProductTree inputs;

  /** Z. */
  final double total;

  /** The probability of the congested states, were this link the root. */
  final double congested;

  /** How far above the window, in bit/s, the link's light sources need weights. */
  final double ownReach;

  /** The same for everything at and below the link. */
  final double reach;

  Upward(Key key, Progress progress) {
    capacity = key.capacity();
    step = key.step();
    int cap = (int) Grid.snap(capacity / step);
    List<ProductTree.Input> all = new ArrayList<>();
    double farthest = 0;
    for (Upward child : key.children()) {
      double childReach = Math.min(child.reach, child.capacity) + child.step;
      all.add(new ProductTree.Input(child.output(step, cap), childReach / step));
      farthest = Math.max(farthest, childReach);
    }
    double own = 0;
    for (Demand demand : key.demands()) {
      own = Math.max(own, demand.terms() * demand.peak());
      if (demand.isHeavy()) {
        double stride = demand.peak() / step;
        Law active = Counts.binomial(demand.subscribers(), demand.activity());
        all.add(new ProductTree.Input(active.times(stride, cap), stride));
      }
    }
    all.add(new ProductTree.Input(lightSources(key, cap), -1));
    ownReach = own;
    reach = Math.max(own, farthest);
    inputs = ProductTree.of(all, progress);
    Law sum = inputs.law();
    double offGrid = Grid.snap(capacity / step) - cap;
    double backlog = Math.max(0, sum.excess - offGrid * sum.beyond) * step / key.slack();
    total = 1 + backlog;
    congested = (sum.beyond + backlog) / total;
  }

  /** An overloaded link, which is always congested. */
  Upward(double capacity) {
    this.capacity = capacity;
    step = capacity;
    Law nothingBelow = new Law(1, 1, new double[1], 1, 0, 1);
    inputs = ProductTree.of(List.of(new ProductTree.Input(nothingBelow, -1)), Progress.NONE);
    total = Double.POSITIVE_INFINITY;
    congested = 1;
    ownReach = 0;
    reach = 0;
  }

  /** The law of the rate that leaves the link, on its parent's grid. */
  private Law output(double parentStep, int parentCap) {
    Law sum = inputs.law();
    double stride = step / parentStep;
    double full = capacity / parentStep;
    double highest = Math.max(congested > 0 ? full : 0, sum.high() * stride);
    Law.Builder law = new Law.Builder(parentCap, Math.min(full, sum.low * stride), highest);
    for (int k = 0; k < sum.mass.length; k++) {
      law.add((sum.low + k) * stride, sum.mass[k] / total);
    }
    return (congested > 0 ? law.add(full, congested) : law).build();
  }

  /** Counts are added per peak rate first: they are short, and only the sum meets the grid. */
  private static Law lightSources(Key key, int cap) {
    Map<Double, List<Law>> countsByPeak = new TreeMap<>();
    Map<Double, Double> flowsByPeak = new TreeMap<>();
    for (Demand demand : key.demands()) {
      if (demand.isFlows()) {
        flowsByPeak.merge(demand.peak(), demand.activity(), Double::sum);
      } else if (!demand.isHeavy()) {
        countsByPeak
            .computeIfAbsent(demand.peak(), peak -> new ArrayList<>())
            .add(Counts.binomial(demand.subscribers(), demand.activity()));
      }
    }
    flowsByPeak.forEach(
        (peak, mean) ->
            countsByPeak.computeIfAbsent(peak, any -> new ArrayList<>()).add(Counts.poisson(mean)));
    double constant = key.constant() / key.step();
    List<Law> laws = new ArrayList<>();
    laws.add(new Law.Builder(cap, constant, constant).add(constant, 1).build());
    countsByPeak.forEach((peak, counts) -> laws.add(Law.sum(counts).times(peak / key.step(), cap)));
    return Law.sum(laws);
  }
}
