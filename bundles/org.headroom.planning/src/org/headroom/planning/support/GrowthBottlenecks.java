package org.headroom.planning.support;

import org.headroom.planning.Assessment;
import org.headroom.planning.Bottlenecks;

/**
 * Which link gives way as traffic grows: the one whose delay rises fastest. That need not be the
 * one that holds a class back most, which may be a narrow link that has changed little.
 */
public final class GrowthBottlenecks {
  private final Assessment state;
  private final double[] variances;
  private final Bottlenecks blame;

  /** Prepares for any class of this analysis. */
  public GrowthBottlenecks(Assessment state) {
    this.state = state;
    this.variances = RouteDelay.variances(state);
    this.blame = new Bottlenecks(state.problem(), state.result());
  }

  /** The position of the link that holds a class back most. */
  public int heaviest(int position) {
    return blame.of(state.problem().classes().get(position));
  }

  /** The position of the link that costs a class most for a little more of all traffic. */
  public int steepest(int position) {
    RouteDelay delay = new RouteDelay(state, variances, position, false);
    int steepest = heaviest(position);
    double most = 0;
    for (int hop = 0; hop < delay.route().size(); hop++) {
      int link = delay.route().link(hop);
      double capacity = state.problem().links().get(link).capacity();
      double traffic = delay.traffic(hop);
      if (traffic >= capacity) {
        return heaviest(position);
      }
      double step = 0.01 * Math.min(traffic, capacity - traffic);
      double rise =
          delay.at(hop, capacity, step, variances[link] / traffic) - delay.at(hop, capacity);
      if (traffic > 0 && rise * traffic / step > most) {
        most = rise * traffic / step;
        steepest = link;
      }
    }
    return steepest;
  }
}
