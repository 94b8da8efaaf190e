package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.UserGroup;
import org.headroom.simulation.stats.ClassCounters;

/** Makes the flows of one class in one replication, and measures them. */
abstract class Emitter {
  final EmitterContext context;
  final ClassCounters counters;
  final SimulatedClass simulated;
  private final SizeShape shape;
  private final double meanSize;

  Emitter(EmitterContext context, SimulatedClass simulated, ClassCounters counters) {
    this.context = context;
    this.counters = counters;
    this.simulated = simulated;
    this.shape = simulated.shape();
    this.meanSize = simulated.meanSize();
  }

  /** Starts a flow. */
  abstract void arrive(double now);

  /** How many of its users have a flow, where they are counted. */
  int activeUsers() {
    return 0;
  }

  /** Makes one idle user send nothing more, at time 0: she is running a test. */
  void silenceOneUser() {
    // Among infinitely many users, one makes no difference.
  }

  /** The group for a tester with this many connections, to be passed to {@link #endTest}. */
  abstract UserGroup groupForTest(int connections, RandomVariates variates);

  /** Takes back a tester's group, once she has left it. */
  void endTest(UserGroup group) {
    // Most groups are permanent.
  }

  /** Draws one of its users, and returns whether she is idle and so may run a test. */
  final boolean drawsIdleUser(RandomVariates variates) {
    int active = activeUsers();
    return active == 0
        || variates.below(simulated.traffic().source().users().orElseThrow()) >= active;
  }

  /** Reads what its next flow will need, to bring it into the cache. The result means nothing. */
  long readAhead() {
    return counters.flows() + counters.durations().bins();
  }

  final double drawSize() {
    return meanSize * shape.draw(context.variates());
  }
}
