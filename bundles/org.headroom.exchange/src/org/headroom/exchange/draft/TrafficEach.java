package org.headroom.exchange.draft;

import java.util.Optional;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Subscribers;
import org.headroom.model.quantity.Rate;

/** Supplies the busy-hour traffic that lists of subscribers often lack. */
public final class TrafficEach {
  private static final int PLACEHOLDER_PERCENT = 3;

  private TrafficEach() {}

  /** Whether the user has said what to do about subscribers without traffic. */
  public static boolean isGiven(Draft draft) {
    return draft.isSet(Setting.TRAFFIC_EACH) || draft.isSet(Setting.PLACEHOLDER_TRAFFIC);
  }

  /** Gives subscribers without traffic the user's figure or a placeholder; else it is an error. */
  public static void complete(Subscribers subscribers, Draft draft, Place place) {
    // The group that they join may have its traffic already.
    if (!draft.isSet(Setting.GROUP)) {
      supply(subscribers, draft, place);
    }
  }

  /**
   * Gives an upload without traffic the user's figure, or else as much of its plan as the download.
   */
  public static void completeUpload(Subscribers up, Subscribers down, Draft draft) {
    if (up.getTrafficEach() != null || down.getTrafficEach() == null) {
      return;
    }
    Optional<Rate> given = draft.rate(Setting.UPLOAD_TRAFFIC_EACH);
    if (given.isPresent()) {
      up.setTrafficEach(given.get());
      draft.assumedFor(
          given.get() + " of upload traffic for each subscriber of these groups", up.getId());
    } else {
      double plan = down.getAccessRate().value();
      up.setTrafficEach(
          rounded(
              plan > 0 ? down.getTrafficEach().value() * up.getAccessRate().value() / plan : 0));
      draft.warnOf(
          "uploads without a traffic figure use the same share of their plan as the download (--upload-traffic-each)",
          up.getId());
    }
  }

  static void supply(Subscribers subscribers, Draft draft, Place place) {
    if (subscribers.getTrafficEach() != null) {
      return;
    }
    Optional<Rate> given = draft.rate(Setting.TRAFFIC_EACH);
    if (given.isPresent()) {
      subscribers.setTrafficEach(given.get());
      draft.assumedFor(
          given.get() + " of busy-hour traffic for each subscriber of these groups",
          subscribers.getId());
    } else if (draft.isOn(Setting.PLACEHOLDER_TRAFFIC)) {
      subscribers.setTrafficEach(
          rounded(subscribers.getAccessRate().value() * PLACEHOLDER_PERCENT / 100));
      draft.network().setPlaceholderTraffic(true);
      draft.warnOf(
          "traffic is a placeholder, "
              + PLACEHOLDER_PERCENT
              + " % of the plan, so no result is your network's until calibrate has fitted it to measured links. Groups",
          subscribers.getId());
    } else {
      throw Place.of(place.file())
          .error(
              "the subscribers have no trafficEach, the mean rate of one in the busy hour."
                  + " Give it with --traffic-each, as in --traffic-each \"2 Mbit/s\","
                  + " or start with --placeholder-traffic and calibrate the model afterwards.");
    }
  }

  /** A computed rate, to six digits. */
  public static Rate rounded(double rate) {
    return Rate.of(Units.round(rate, 6));
  }
}
