package org.headroom.simulation.traffic;

import org.headroom.simulation.stats.Tally;

/** Makes the flows of one class in one replication, and measures them. */
abstract class Emitter {
  final Stage stage;
  final Tally tally;
  private final SizeShape shape;
  private final double meanSize;

  Emitter(Stage stage, Demand demand, Tally tally) {
    this.stage = stage;
    this.tally = tally;
    this.shape = demand.shape();
    this.meanSize = demand.meanSize();
  }

  /** Starts a flow. */
  abstract void arrive(double now);

  /** Reads what its next flow will need, to bring it into the cache. The result means nothing. */
  long readAhead() {
    return tally.flows() + tally.durations().bins();
  }

  final double drawSize() {
    return meanSize * shape.draw(stage.dice());
  }
}
