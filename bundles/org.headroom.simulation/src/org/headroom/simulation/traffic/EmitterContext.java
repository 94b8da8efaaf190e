package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.IndexedHeap;
import org.headroom.simulation.sharing.Scheduler;

/**
 * What the emitters of one replication share.
 *
 * @param scheduler shares the links
 * @param variates all its randomness
 * @param flows spare flows
 * @param subscribers spare subscribers
 * @param thinking the populations, by the time of their next flow
 */
record EmitterContext(
    Scheduler scheduler,
    RandomVariates variates,
    ObjectPool<ActiveFlow> flows,
    ObjectPool<ActiveSubscriber> subscribers,
    IndexedHeap<PopulationEmitter.NextFlow> thinking) {

  EmitterContext(Scheduler scheduler, RandomVariates variates) {
    this(
        scheduler,
        variates,
        new ObjectPool<>(ActiveFlow::new),
        new ObjectPool<>(ActiveSubscriber::new),
        new IndexedHeap<>());
  }
}
