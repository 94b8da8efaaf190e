package org.headroom.simulation.sharing;

/** Keeps the rates of all groups true to a policy as users come and go. Not thread-safe. */
public interface Scheduler {
  /** The groups of a lane with a single path. */
  Ladder ladder(Lane lane);

  /** Shares anew after a user has joined or left a group. */
  void update(Group group, double now);

  /** Shares anew after a user has moved between two groups of one lane. */
  void update(Group from, Group to, double now);

  /** When the next flow completes if nothing else happens; infinite with no flows. */
  double nextCompletion();

  /** Whose flow that is. */
  Member nextToComplete();

  /** The work so far, in rough nanoseconds. It is counted, not timed, so that runs repeat. */
  long effort();

  /** The worst relative error that an iteration has left in a link's load. */
  default double worstResidual() {
    return 0;
  }
}
