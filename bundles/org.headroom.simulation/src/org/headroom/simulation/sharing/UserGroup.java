package org.headroom.simulation.sharing;

/**
 * The users of one service class who have the same number of flows, and so the same rate for each
 * flow.
 *
 * <p>A group keeps virtual time: the bits that a flow would have received had it always been a
 * member. A flow completes at a fixed virtual time, so a change of rate touches no flow.
 */
public abstract class UserGroup extends IndexedHeap.Entry {
  final IndexedHeap<GroupMember> members = new IndexedHeap<>();
  final ConditionClock congestion = new ConditionClock();

  /** The virtual time, in bits. */
  public abstract double served(double now);

  /** The rate of each flow in bit/s, while it has a member. */
  public abstract double flowRate();

  /** The bits left of a member's first flow. */
  public final double bitsLeft(GroupMember member, double now) {
    return Math.max(0, members.keyOf(member) - served(now));
  }

  /** Adds a user whose first flow completes at this virtual time. */
  public final void add(GroupMember member, double finish) {
    members.add(member, finish);
  }

  /** Removes a user. */
  public final void remove(GroupMember member) {
    members.remove(member);
  }

  /** The number of users. */
  public final int size() {
    return members.size();
  }

  /** Whether its users are below their peak. */
  public final boolean isCongested() {
    return congestion.isRunning();
  }

  /** A clock that runs while its users are below their peak. */
  public final double congestedTime(double now) {
    return congestion.read(now);
  }

  /** The bits left of every user's first flow. */
  public final double work(double now) {
    return members.sumAbove(served(now));
  }
}
