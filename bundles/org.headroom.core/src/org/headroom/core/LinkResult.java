package org.headroom.core;

import java.util.OptionalInt;

/**
 * What one link sees.
 *
 * @param id the link's id
 * @param capacity in bit/s
 * @param traffic the bit rate offered to it, even beyond what the network carries
 * @param overloaded whether its flows pile up without end
 * @param metrics the link metrics that the method gives
 * @param used the bit/s of its capacity that are taken: the traffic, on a sector weighted by its
 *     airtime, and what is reserved
 * @param hour the hour of its highest load, if the traffic varies through the day
 */
public record LinkResult(
    String id,
    double capacity,
    double traffic,
    boolean overloaded,
    Metrics metrics,
    double used,
    OptionalInt hour) {

  /** A wired link with nothing reserved, under traffic that does not vary. */
  public LinkResult(
      String id, double capacity, double traffic, boolean overloaded, Metrics metrics) {
    this(id, capacity, traffic, overloaded, metrics, traffic, OptionalInt.empty());
  }

  /** A link that is overloaded if its traffic fills it, with no further metric. */
  public static LinkResult of(Link link, double traffic) {
    return new LinkResult(
        link.id(),
        link.capacity(),
        traffic,
        link.isOverloadedBy(traffic),
        Metrics.NONE,
        traffic + link.reserved(),
        OptionalInt.empty());
  }

  /** The share of the capacity that is taken; of a sector, the share of airtime. */
  public double load() {
    return used / capacity;
  }

  /** The same link with other metrics. */
  public LinkResult withMetrics(Metrics others) {
    return new LinkResult(id, capacity, traffic, overloaded, others, used, hour);
  }

  /** The same result as that of one hour. */
  public LinkResult atHour(int other) {
    return new LinkResult(id, capacity, traffic, overloaded, metrics, used, OptionalInt.of(other));
  }
}
