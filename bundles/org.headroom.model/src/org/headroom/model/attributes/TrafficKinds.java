package org.headroom.model.attributes;

import java.util.function.Function;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Population;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;

/** The one place that tells the model's kinds of traffic apart. */
public final class TrafficKinds {
  private TrafficKinds() {}

  /** Applies the function for its kind. A new kind adds a parameter, and so finds every caller. */
  public static <T> T match(
      Traffic traffic,
      Function<Flows, T> flows,
      Function<Subscribers, T> subscribers,
      Function<Population, T> population) {
    if (traffic instanceof Subscribers users) {
      return subscribers.apply(users);
    }
    if (traffic instanceof Population users) {
      return population.apply(users);
    }
    return flows.apply((Flows) traffic);
  }
}
