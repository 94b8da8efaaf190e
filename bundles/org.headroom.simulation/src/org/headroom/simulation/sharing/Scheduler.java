package org.headroom.simulation.sharing;

/** Keeps the rates of all groups true to a policy as users come and go. Not thread-safe. */
public interface Scheduler {
  /** The groups of a service class with a single path. */
  GroupsByFlowCount groupsOf(ServiceClass service);

  /** Shares anew after a user has joined or left a group. */
  void update(UserGroup group, double now);

  /** Shares anew after a user has moved between two groups of one service class. */
  void update(UserGroup from, UserGroup to, double now);

  /** When the next flow completes if nothing else happens; infinite with no flows. */
  double nextCompletion();

  /** Whose flow that is. */
  GroupMember nextToComplete();

  /** The work so far, in rough nanoseconds. It is counted, not timed, so that runs repeat. */
  long effort();

  /** The worst relative error that an iteration has left in a link's load. */
  default double worstResidual() {
    return 0;
  }
}
