package org.headroom.solvers.subsets;

import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.solvers.common.SourceRates;

/**
 * The recursion of Bonald and Virtamo, <i>Calculating flow level performance under balanced
 * fairness</i>, 2003, section 3. For a set I of active classes, of which I′ cross its saturated
 * link,
 *
 * <pre>G(I) = Σ ρ(i) G(I − i) / (C − Σ ρ(i)),  summed over I′</pre>
 *
 * and its derivatives H give the throughputs. Every other link gives at most G(I) in that formula,
 * so the saturated link is the one that gives the most.
 */
final class SubsetRecursion {
  private static final int SETS_PER_CHECK = 1 << 16;

  private final double[] traffic;
  private final double[] capacities;
  private final int[] crossing;
  private final double[] weights;
  private final int[] saturated;
  private final double[] inverseSpare;
  private final double[] derivatives;
  private double constant = 1;

  private SubsetRecursion(double[] traffic, Map<Integer, Double> capacityByClasses) {
    this.traffic = traffic;
    crossing = capacityByClasses.keySet().stream().mapToInt(Integer::intValue).toArray();
    capacities = capacityByClasses.values().stream().mapToDouble(Double::doubleValue).toArray();
    weights = new double[1 << traffic.length];
    saturated = new int[weights.length];
    inverseSpare = new double[weights.length];
    derivatives = new double[weights.length];
  }

  /** Weighs every set of classes. */
  static SubsetRecursion of(Problem problem, Progress progress) {
    double[] traffic =
        problem.classes().stream()
            .mapToDouble(
                c -> SourceRates.orTrace(c.source().offeredTraffic(), problem.effectivePeak(c)))
            .toArray();
    SubsetRecursion sets = new SubsetRecursion(traffic, capacityByClasses(problem));
    sets.weights[0] = 1;
    for (int set = 1; set < sets.weights.length; set++) {
      if (set % SETS_PER_CHECK == 0) {
        progress.checkCancelled();
      }
      sets.weigh(set);
      sets.constant += sets.weights[set];
    }
    return sets;
  }

  /** Of the links with the same classes, only the smallest matters. */
  private static Map<Integer, Double> capacityByClasses(Problem problem) {
    int[] onLink = new int[problem.links().size()];
    for (int c = 0; c < problem.classes().size(); c++) {
      Route route = problem.classes().get(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        onLink[route.link(hop)] |= 1 << c;
      }
    }
    Map<Integer, Double> smallest = new TreeMap<>();
    for (int link = 0; link < onLink.length; link++) {
      smallest.merge(onLink[link], problem.links().get(link).capacity(), Math::min);
    }
    return smallest;
  }

  /** The probability that just these classes are active. */
  double probability(int set) {
    return weights[set] / constant;
  }

  /** The time per bit of a class: the derivative of log G by its traffic. */
  double time(int c) {
    int own = 1 << c;
    double sum = 0;
    // The derivative is zero for the sets without the class, which this loop skips.
    for (int set = own; set < weights.length; set = set + 1 | own) {
      double inflow = (saturated[set] & own) == 0 ? 0 : weights[set] + weights[set ^ own];
      for (int rest = saturated[set] & ~own; rest != 0; rest &= rest - 1) {
        int other = Integer.numberOfTrailingZeros(rest);
        inflow += traffic[other] * derivatives[set ^ 1 << other];
      }
      derivatives[set] = inflow * inverseSpare[set];
      sum += derivatives[set];
    }
    return sum / constant;
  }

  private void weigh(int set) {
    for (int link = 0; link < crossing.length; link++) {
      int active = crossing[link] & set;
      double inflow = 0;
      double spare = capacities[link];
      for (int rest = active; rest != 0; rest &= rest - 1) {
        int c = Integer.numberOfTrailingZeros(rest);
        inflow += traffic[c] * weights[set ^ 1 << c];
        spare -= traffic[c];
      }
      if (active != 0 && inflow >= weights[set] * spare) {
        weights[set] = inflow / spare;
        saturated[set] = active;
        inverseSpare[set] = 1 / spare;
      }
    }
  }
}
