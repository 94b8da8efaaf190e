package org.headroom.solvers.common;

import org.headroom.core.Source;

/** What the methods need to know of a source, whatever its kind. */
public final class SourceRates {
  private SourceRates() {}

  /** The traffic on one user's access line; none for a source without such lines. */
  public static double lineTraffic(Source source) {
    return source.match(flows -> 0.0, Source.Subscribers::trafficEach, users -> 0.0);
  }

  /** The bit rate that one user of a population would take if flows took no time; else none. */
  public static double eagerness(Source source) {
    return source.match(flows -> 0.0, group -> 0.0, users -> users.meanSize() / users.thinkTime());
  }

  /** Whether it is Poisson flows from infinitely many users. */
  public static boolean isFlows(Source source) {
    return source.match(flows -> true, group -> false, users -> false);
  }

  /** A traffic, or in place of none one too small to matter, so that its flows can be followed. */
  public static double orTrace(double traffic, double peak) {
    return Math.max(traffic, 1e-14 * peak);
  }
}
