package org.headroom.exchange.draft;

import org.headroom.exchange.input.Place;
import org.headroom.model.network.Subscribers;
import org.headroom.model.quantity.Rate;

/** Supplies the busy-hour traffic that lists of subscribers often lack. */
public final class TrafficEach {
  private TrafficEach() {}

  /** Gives subscribers without traffic the user's figure; without that, it is an error. */
  public static void complete(Subscribers subscribers, Draft draft, Place place) {
    if (subscribers.getTrafficEach() != null) {
      return;
    }
    Rate each =
        draft
            .rate(Setting.TRAFFIC_EACH)
            .orElseThrow(
                () ->
                    place.error(
                        Place.quote(subscribers.getId())
                            + " has no trafficEach, the mean rate of one subscriber in the busy hour."
                            + " Give it with --traffic-each, as in --traffic-each \"2 Mbit/s\"."));
    subscribers.setTrafficEach(each);
    draft
        .summary()
        .assumed(
            each + " of busy-hour traffic for each subscriber of these classes",
            subscribers.getId());
  }
}
