package org.headroom.planning.support;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.headroom.planning.Assessment;

/**
 * Which link gives way as traffic grows: the one whose delay rises fastest. That need not be the
 * one that holds a group back most, which may be a narrow link that has changed little.
 */
public final class GrowthBottlenecks {
  private GrowthBottlenecks() {}

  /** The link that costs a group most for a little more of all traffic. */
  public static OptionalInt of(Assessment state, int group) {
    RouteDelay delay =
        new RouteDelay(
            state.problem(), state.demandOf(group), state.problem().classes().get(group), false);
    OptionalInt steepest =
        steepest(delay, link -> state.problem().links().get(link).capacity(), link -> 1);
    boolean overloaded = !state.result().classes().get(group).stable();
    return steepest.isPresent() && !overloaded ? steepest : state.linkToBlame(group);
  }

  /** The same by an estimate alone, with other capacities and a factor on each link's demand. */
  public static OptionalInt steepest(
      RouteDelay delay, IntToDoubleFunction capacities, IntToDoubleFunction factors) {
    OptionalInt steepest = OptionalInt.empty();
    double most = 0;
    for (int hop = 0; hop < delay.route().size(); hop++) {
      int link = delay.route().link(hop);
      double capacity = capacities.applyAsDouble(link);
      double factor = factors.applyAsDouble(link);
      double mean = delay.demand().mean(link);
      double spare = capacity - delay.used(hop) - (factor - 1) * mean;
      if (spare <= 0) {
        return OptionalInt.of(link);
      }
      double step = 0.01 * Math.min(factor, spare / mean);
      double rise = delay.grown(hop, capacity, factor + step) - delay.grown(hop, capacity, factor);
      if (rise * factor / step > most) {
        most = rise * factor / step;
        steepest = OptionalInt.of(link);
      }
    }
    return steepest;
  }
}
