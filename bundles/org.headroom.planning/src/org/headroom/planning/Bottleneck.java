package org.headroom.planning;

import java.util.OptionalInt;

/**
 * What holds a group back most.
 *
 * @param kind in which way
 * @param link the position of the link to blame; empty where the group's own line is
 */
public record Bottleneck(Kind kind, OptionalInt link) {
  /** The ways to be held back. */
  public enum Kind {
    /** Each user's traffic overloads her own access line. */
    OWN_LINE,
    /** A target asks for more than the group's own access or peak rate. */
    OWN_RATE,
    /** The link is overloaded. */
    OVERLOADED_LINK,
    /** Even when idle, the link (of a sector, the group's radio) is below the group's own rate. */
    SLOW_LINK,
    /** Other traffic shares the link. */
    BUSY_LINK
  }
}
