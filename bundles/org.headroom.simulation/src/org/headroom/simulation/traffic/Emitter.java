package org.headroom.simulation.traffic;

import org.headroom.simulation.stats.ClassCounters;

/** Makes the flows of one class in one replication, and measures them. */
abstract class Emitter {
  final EmitterContext context;
  final ClassCounters counters;
  private final SizeShape shape;
  private final double meanSize;

  Emitter(EmitterContext context, SimulatedClass simulated, ClassCounters counters) {
    this.context = context;
    this.counters = counters;
    this.shape = simulated.shape();
    this.meanSize = simulated.meanSize();
  }

  /** Starts a flow. */
  abstract void arrive(double now);

  /** Reads what its next flow will need, to bring it into the cache. The result means nothing. */
  long readAhead() {
    return counters.flows() + counters.durations().bins();
  }

  final double drawSize() {
    return meanSize * shape.draw(context.variates());
  }
}
