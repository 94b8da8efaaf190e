package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.headroom.core.Progress;
import org.headroom.solvers.common.CountLaw;
import org.headroom.solvers.common.RateGrid;

/**
 * The upward pass at one link of capacity C and traffic R, whose inputs sum to S. Work conservation
 * gives the states in which the link is congested the weight P(S > C) + T / (C − R), with T = E[(S
 * − C)⁺], so that all states weigh Z = 1 + T / (C − R). Its output is min(S, C) under these
 * weights.
 *
 * <p>The inputs are, in order: one of each kind of child, the heavy subscriber groups, and then
 * what needs no weights of its own: the other children, and all the other sources as one.
 */
final class UpwardMessage {
  /** So many equal subtrees. Their message is compared by identity. */
  record Child(UpwardMessage message, int copies) {}

  /** All that the pass depends on, so that an equal one can be reused. */
  record Key(
      double capacity,
      double slack,
      double step,
      double constant,
      LinkSources sources,
      List<Child> children) {}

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

  /** The last downward pass from here, if the solver remembers. */
  final AtomicReference<TreeTraversal.DownwardStep> lastStepDown = new AtomicReference<>();

  private UpwardMessage(Key key, ProductTree inputs, double ownReach, double reach) {
    capacity = key.capacity();
    step = key.step();
    this.inputs = inputs;
    this.ownReach = ownReach;
    this.reach = reach;
    CappedLaw sum = inputs.law();
    double offGrid = RateGrid.snap(capacity / step) - sum.cap();
    double backlog = Math.max(0, sum.excess() - offGrid * sum.beyond()) * step / key.slack();
    total = key.slack() > 0 ? 1 + backlog : Double.POSITIVE_INFINITY;
    congested = key.slack() > 0 ? (sum.beyond() + backlog) / total : 1;
  }

  /** Sums the inputs of a link. One without slack is overloaded, and so always congested. */
  static UpwardMessage of(Key key, Progress progress) {
    if (key.slack() == 0) {
      ProductTree.Input full =
          new ProductTree.Input(new CappedLaw(1, 1, new double[1], 1, 0, 1), -1);
      return new UpwardMessage(key, ProductTree.of(List.of(full), progress), 0, 0);
    }
    double step = key.step();
    int cap = (int) RateGrid.snap(key.capacity() / step);
    List<ProductTree.Input> all = new ArrayList<>();
    List<ProductTree.Input> copies = new ArrayList<>();
    double farthest = 0;
    for (Child each : key.children()) {
      UpwardMessage child = each.message();
      double childReach = Math.min(child.reach, child.capacity) + child.step;
      CappedLaw output = child.output(step, cap);
      all.add(new ProductTree.Input(output, childReach / step));
      if (each.copies() > 1) {
        copies.add(new ProductTree.Input(output.power(each.copies() - 1), -1));
      }
      farthest = Math.max(farthest, childReach);
    }
    double own = 0;
    for (TreeSource source : key.sources().all()) {
      own = Math.max(own, source.terms() * source.peak());
      if (source.isHeavy()) {
        double stride = source.peak() / step;
        CappedLaw active = source.activeUsers();
        all.add(new ProductTree.Input(active.times(stride, cap), stride));
      }
    }
    all.addAll(copies);
    all.add(new ProductTree.Input(lightSources(key, cap, progress), -1));
    return new UpwardMessage(key, ProductTree.of(all, progress), own, Math.max(own, farthest));
  }

  /** The law of the rate that leaves the link, on its parent's grid. */
  private CappedLaw output(double parentStep, int parentCap) {
    CappedLaw sum = inputs.law();
    double stride = step / parentStep;
    double full = capacity / parentStep;
    double highest = Math.max(congested > 0 ? full : 0, sum.high() * stride);
    CappedLaw.Builder law =
        new CappedLaw.Builder(parentCap, Math.min(full, sum.low() * stride), highest);
    for (int k = 0; k < sum.mass().length; k++) {
      law.add((sum.low() + k) * stride, sum.mass()[k] / total);
    }
    return (congested > 0 ? law.add(full, congested) : law).build();
  }

  /** Counts are added per peak rate first: they are short, and only the sum meets the grid. */
  private static CappedLaw lightSources(Key key, int cap, Progress progress) {
    Map<Double, List<CappedLaw>> countsByPeak = new TreeMap<>();
    Function<Double, List<CappedLaw>> countsAt =
        peak -> countsByPeak.computeIfAbsent(peak, any -> new ArrayList<>());
    Map<Double, Double> flowsByPeak = new TreeMap<>();
    for (TreeSource source : key.sources().all()) {
      if (source.isFlows()) {
        flowsByPeak.merge(source.peak(), source.activity(), Double::sum);
      } else if (!source.isHeavy()) {
        countsAt.apply(source.peak()).add(source.activeUsers());
      }
    }
    flowsByPeak.forEach(
        (peak, mean) -> countsAt.apply(peak).add(CappedLaw.of(CountLaw.poisson(mean))));
    double constant = key.constant() / key.step();
    List<CappedLaw> laws = new ArrayList<>();
    laws.add(new CappedLaw.Builder(cap, constant, constant).add(constant, 1).build());
    countsByPeak.forEach(
        (peak, counts) -> laws.add(CappedLaw.sum(counts, progress).times(peak / key.step(), cap)));
    return CappedLaw.sum(laws, progress);
  }
}
