package org.headroom.core;

import java.util.Objects;

/**
 * One direction of a transmission link.
 *
 * @param id unique in its problem
 * @param label a name for people; the id where there is none
 * @param capacity in bit/s; of a sector, the best rate on it
 * @param reserved constant traffic that is served first, in bit/s
 * @param sector whether its users share airtime, so that a slow radio takes more of it for a bit
 */
public record Link(String id, String label, double capacity, double reserved, boolean sector) {
  /** Rounding in a sum of traffic must not make a full link look stable. */
  private static final double FULL = 1 - 1e-13;

  /** Checks that the capacity is positive. */
  public Link {
    Objects.requireNonNull(id);
    Objects.requireNonNull(label);
    Require.positive("capacity", capacity);
    Require.nonNegative("reserved", reserved);
  }

  /** A wired link with nothing reserved. */
  public Link(String id, String label, double capacity) {
    this(id, label, capacity, 0, false);
  }

  /** A link without a label. */
  public Link(String id, double capacity) {
    this(id, id, capacity);
  }

  /** The same link with another capacity. */
  public Link withCapacity(double bitsPerSecond) {
    return new Link(id, label, bitsPerSecond, reserved, sector);
  }

  /** The same link with this much constant traffic. */
  public Link withReserved(double bitsPerSecond) {
    return new Link(id, label, capacity, bitsPerSecond, sector);
  }

  /** The same link as a radio sector. */
  public Link asSector() {
    return new Link(id, label, capacity, reserved, true);
  }

  /** The capacity that reserved traffic leaves; a token 1 bit/s where it leaves none. */
  public double available() {
    return reserved < capacity ? capacity - reserved : 1;
  }

  /** Whether this much open traffic, in bit/s, overloads the link. */
  public boolean isOverloadedBy(double traffic) {
    return traffic + reserved >= capacity * FULL;
  }
}
