package org.headroom.planning.dimension;

import java.util.Optional;

/**
 * Why a design does not satisfy a group.
 *
 * @param kind the cause
 * @param need the link behind the two causes that name one
 */
public record Cause(Kind kind, Optional<LinkNeed> need) {
  /** The causes. */
  public enum Kind {
    /** Each user's traffic overloads her own access line. */
    OWN_LINE,
    /** A target asks for more than the group's own access or peak rate. */
    OWN_RATE,
    /** A link is offered more than its largest capacity. */
    LINK_OVERLOADED,
    /** A link would need more than its largest capacity for the group's target. */
    LINK_TOO_SMALL,
    /** The group fails even with the largest capacity on every link. */
    FAILS_AT_LARGEST,
    /** The group fails in this design, and nothing more is known. */
    FAILS
  }

  /**
   * A link that cannot be made large enough.
   *
   * @param link its position
   * @param id its id
   * @param needed what it is offered, or the least capacity that it would need, in bit/s
   * @param largest the most that it can have
   * @param hasChoice whether that is the largest module, rather than its only capacity
   */
  public record LinkNeed(int link, String id, double needed, double largest, boolean hasChoice) {}

  static Cause of(Kind kind) {
    return new Cause(kind, Optional.empty());
  }
}
