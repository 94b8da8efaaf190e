package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.Heap;
import org.headroom.simulation.sharing.Scheduler;

/**
 * What the emitters of one replication share.
 *
 * @param scheduler shares the links
 * @param dice all its randomness
 * @param flows spare flows
 * @param subscribers spare subscribers
 * @param thinking the populations, by the time of their next flow
 */
record Stage(
    Scheduler scheduler,
    Dice dice,
    Pool<Flow> flows,
    Pool<Subscriber> subscribers,
    Heap<PopulationEmitter.Alarm> thinking) {

  Stage(Scheduler scheduler, Dice dice) {
    this(scheduler, dice, new Pool<>(Flow::new), new Pool<>(Subscriber::new), new Heap<>());
  }
}
