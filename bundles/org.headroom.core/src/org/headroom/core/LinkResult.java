package org.headroom.core;

/**
 * What one link sees.
 *
 * @param id the link's id
 * @param capacity in bit/s
 * @param traffic the bit rate offered to it, even beyond what the network carries
 * @param overloaded whether it has no steady state
 * @param metrics the link metrics that the method gives
 */
public record LinkResult(
    String id, double capacity, double traffic, boolean overloaded, Metrics metrics) {

  /** A link that is overloaded if its traffic fills it, with no further metric. */
  public static LinkResult of(Link link, double traffic) {
    return new LinkResult(
        link.id(), link.capacity(), traffic, link.isOverloadedBy(traffic), Metrics.NONE);
  }

  /** The traffic's share of the capacity. */
  public double load() {
    return traffic / capacity;
  }

  /** The same link with other metrics. */
  public LinkResult withMetrics(Metrics others) {
    return new LinkResult(id, capacity, traffic, overloaded, others);
  }
}
