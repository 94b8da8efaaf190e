package org.headroom.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.ThroughputTarget;

/** Makes the class for the upload of subscribers whose download has been read. */
public final class Directions {
  /** What the id of such a class ends in. */
  public static final String UPLOAD = "_up";

  private Directions() {}

  /** The class for the upload of another, if the model has one. */
  public static Optional<Subscribers> findUpload(Traffic down, Draft draft) {
    return draft
        .findClass(down.getId() + UPLOAD)
        .filter(Subscribers.class::isInstance)
        .map(Subscribers.class::cast);
  }

  /** Whether a class is the upload of another. */
  public static boolean isUpload(Traffic traffic, Draft draft) {
    String id = String.valueOf(traffic.getId());
    return id.endsWith(UPLOAD)
        && draft.findClass(id.substring(0, id.length() - UPLOAD.length())).isPresent();
  }

  /**
   * Makes or updates it, but for its traffic: see {@link TrafficEach#completeUpload}.
   *
   * @param rate its access rate, or null if the files give none
   */
  public static Subscribers upload(Subscribers down, Rate rate, Draft draft, Place place) {
    Subscribers up =
        (Subscribers)
            draft.traffic(NetworkPackage.Literals.SUBSCRIBERS, down.getId() + UPLOAD, place);
    if (down.getRoute().isEmpty()) {
      Ends.set(up, down.getTo(), down.getFrom());
    } else {
      Ends.route(up, reversed(down, place));
    }
    up.setCount(down.getCount());
    if (rate != null || up.getAccessRate() == null) {
      up.setAccessRate(rate == null ? down.getAccessRate() : rate);
      if (rate == null) {
        draft.warnOf(
            "subscribers without an upload rate get their download rate (--column uploadRate=HEADER)",
            down.getId());
      }
    }
    // A promise of so many Mbit/s is about the download; one of a share holds for both.
    if (isShare(down.getMinThroughput())) {
      up.setMinThroughput(down.getMinThroughput());
    }
    if (isShare(down.getTestSpeed())) {
      up.setTestSpeed(down.getTestSpeed());
      up.setMinPassRate(down.getMinPassRate());
    }
    Optional.ofNullable(down.getMaxCongestion()).ifPresent(up::setMaxCongestion);
    Optional.ofNullable(down.getGrowth()).ifPresent(up::setGrowth);
    Optional.ofNullable(down.getRtt()).ifPresent(up::setRtt);
    if (up.getProfile() == null) {
      up.setProfile(down.getProfile());
    }
    return up;
  }

  private static boolean isShare(ThroughputTarget target) {
    return target != null && target.text().endsWith("%");
  }

  private static List<Link> reversed(Subscribers down, Place place) {
    List<Link> route = new ArrayList<>();
    for (Link link : down.getRoute()) {
      if (link.getTwin() == null) {
        throw place.error("the link %q has no twin to carry the upload.", link.getId());
      }
      route.add(0, link.getTwin());
    }
    return route;
  }
}
