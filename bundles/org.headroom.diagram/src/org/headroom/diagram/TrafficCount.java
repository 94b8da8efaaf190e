package org.headroom.diagram;

import org.headroom.answers.Words;
import org.headroom.core.support.Units;

/** The traffic that ends at a site: its subscribers, and its classes of any other kind. */
public record TrafficCount(long subscribers, int otherClasses) {
  /** No traffic. */
  public static final TrafficCount EMPTY = new TrafficCount(0, 0);

  /** One class of flows, or one population. */
  public static final TrafficCount OTHER_CLASS = new TrafficCount(0, 1);

  /** Both together. */
  public TrafficCount plus(TrafficCount other) {
    return new TrafficCount(subscribers + other.subscribers, otherClasses + other.otherClasses);
  }

  /** For example "1,250 subscribers and others"; empty where there is no traffic. */
  public String text() {
    if (subscribers == 0) {
      return otherClasses == 0 ? "" : Words.groups(otherClasses);
    }
    String users = Units.count(subscribers, "subscriber", "subscribers");
    return otherClasses == 0 ? users : users + " and others";
  }
}
