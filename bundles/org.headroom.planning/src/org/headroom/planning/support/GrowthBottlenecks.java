package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.headroom.core.Link;
import org.headroom.planning.Assessment;

/**
 * Which link gives way as traffic grows: the one whose delay rises fastest. That need not be the
 * one that holds a group back most, which may be a narrow link that has changed little. Equal links
 * give way together, and so do overloaded ones.
 */
public final class GrowthBottlenecks {
  /** Rises this close differ only by rounding. */
  private static final double TIE = 1 - 1e-6;

  private GrowthBottlenecks() {}

  /** The links that cost a group most for a little more of all traffic, by id. */
  public static List<Integer> of(Assessment state, int group) {
    List<Link> links = state.problem().links();
    RouteDelay delay =
        new RouteDelay(state.problem(), state.demandOf(group), state.traffic(group), false);
    boolean stable = state.groupResult(group).stable();
    List<Integer> steepest =
        steepest(delay, link -> links.get(link).capacity(), link -> 1).stream()
            .filter(link -> stable || state.linkResult(link).overloaded())
            .sorted(Comparator.comparing(link -> links.get(link).id()))
            .toList();
    return steepest.isEmpty() ? state.linkToBlame(group).stream().boxed().toList() : steepest;
  }

  /** The same by an estimate alone, with other capacities and a factor on each link's demand. */
  public static List<Integer> steepest(
      RouteDelay delay, IntToDoubleFunction capacities, IntToDoubleFunction factors) {
    double[] rises = new double[delay.route().size()];
    for (int hop = 0; hop < rises.length; hop++) {
      int link = delay.route().link(hop);
      rises[hop] = rise(delay, hop, capacities.applyAsDouble(link), factors.applyAsDouble(link));
    }
    double most = Arrays.stream(rises).max().orElse(0);
    List<Integer> steepest = new ArrayList<>();
    for (int hop = 0; hop < rises.length && most > 0; hop++) {
      if (rises[hop] >= TIE * most) {
        steepest.add(delay.route().link(hop));
      }
    }
    return steepest;
  }

  private static double rise(RouteDelay delay, int hop, double capacity, double factor) {
    double mean = delay.demand().mean(delay.route().link(hop));
    double spare = capacity - delay.used(hop) - (factor - 1) * mean;
    if (spare <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double step = 0.01 * Math.min(factor, spare / mean);
    return (delay.grown(hop, capacity, factor + step) - delay.grown(hop, capacity, factor))
        * factor
        / step;
  }
}
