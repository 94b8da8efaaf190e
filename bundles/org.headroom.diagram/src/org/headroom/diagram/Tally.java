package org.headroom.diagram;

import org.headroom.core.support.Units;

/** The traffic that ends at a site: its subscribers, and its classes of any other kind. */
public record Tally(long subscribers, int otherClasses) {
  /** No traffic. */
  public static final Tally EMPTY = new Tally(0, 0);

  /** One class of flows, or one population. */
  public static final Tally OTHER_CLASS = new Tally(0, 1);

  /** Both together. */
  public Tally plus(Tally other) {
    return new Tally(subscribers + other.subscribers, otherClasses + other.otherClasses);
  }

  /** For example "1,250 subscribers +2"; empty where there is no traffic. */
  public String text() {
    if (subscribers == 0) {
      return otherClasses == 0 ? "" : Units.count(otherClasses, "traffic class", "traffic classes");
    }
    String users = Units.count(subscribers, "subscriber", "subscribers");
    return otherClasses == 0 ? users : users + " +" + Units.count(otherClasses);
  }
}
