package org.headroom.core;

import java.util.Objects;

/**
 * One direction of a transmission link.
 *
 * @param id unique in its problem
 * @param label a name for people; the id where there is none
 * @param capacity in bit/s
 */
public record Link(String id, String label, double capacity) {
  /** Rounding in a sum of traffic must not make a full link look stable. */
  private static final double FULL = 1 - 1e-13;

  /** Checks that the capacity is positive. */
  public Link {
    Objects.requireNonNull(id);
    Objects.requireNonNull(label);
    Require.positive("capacity", capacity);
  }

  /** A link without a label. */
  public Link(String id, double capacity) {
    this(id, id, capacity);
  }

  /** The same link with another capacity. */
  public Link withCapacity(double bitsPerSecond) {
    return new Link(id, label, bitsPerSecond);
  }

  /** Whether this much open traffic, in bit/s, leaves the link without a steady state. */
  public boolean isOverloadedBy(double traffic) {
    return traffic >= capacity * FULL;
  }
}
