package org.headroom.simulation.sharing;

/** A user in a {@link UserGroup}, where she waits for the first of her flows to complete. */
public abstract class GroupMember extends IndexedHeap.Entry {
  /** That flow has completed. She must leave the group and tell the scheduler. */
  public abstract void complete(double now);
}
