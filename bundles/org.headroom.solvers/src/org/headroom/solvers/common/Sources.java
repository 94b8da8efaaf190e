package org.headroom.solvers.common;

import org.headroom.core.Source;

/** Variations of a source. */
public final class Sources {
  private Sources() {}

  /** The same source with another peak or access rate. */
  public static Source withPeak(Source source, double peak) {
    if (source instanceof Source.Population users) {
      return new Source.Population(users.count(), users.meanSize(), users.thinkTime(), peak);
    }
    if (source instanceof Source.Subscribers group) {
      return new Source.Subscribers(group.count(), peak, group.trafficEach());
    }
    return new Source.Flows(source.offeredTraffic(), peak);
  }

  /** A traffic, or in place of none one too small to matter, so that its flows can be followed. */
  public static double orTrace(double traffic, double peak) {
    return Math.max(traffic, 1e-14 * peak);
  }
}
