package org.headroom.simulation.traffic;

import org.headroom.core.Source;
import org.headroom.simulation.sharing.IndexedHeap;
import org.headroom.simulation.stats.ClassCounters;

/** Users who alternate a flow and an exponential think time. All start by thinking. */
final class PopulationEmitter extends FlowEmitter {
  /** Due when the first of those who think has finished. */
  final class NextFlow extends IndexedHeap.Entry {
    void start(double now) {
      arrive(now);
      think(-1, now);
    }
  }

  private final NextFlow nextFlow = new NextFlow();
  private final double thinkTime;
  private final int count;
  private int thinkers;

  PopulationEmitter(
      EmitterContext context,
      SimulatedClass simulated,
      ClassCounters counters,
      Source.Population users) {
    super(context, simulated, counters);
    this.thinkTime = users.thinkTime();
    this.count = users.count();
    think(users.count(), 0);
  }

  @Override
  void complete(ActiveFlow flow, double now) {
    super.complete(flow, now);
    think(1, now);
  }

  @Override
  int activeUsers() {
    return count - thinkers;
  }

  @Override
  void silenceOneUser() {
    think(-1, 0);
  }

  @Override
  void resume(ActiveFlow original, double bitsLeft) {
    super.resume(original, bitsLeft);
    think(-1, 0);
  }

  /** Think times have no memory, so one fresh draw stands for everybody's. */
  private void think(int more, double now) {
    thinkers += more;
    if (thinkers == 0) {
      context.thinking().remove(nextFlow);
    } else {
      context
          .thinking()
          .put(nextFlow, now + context.variates().exponential() * thinkTime / thinkers);
    }
  }
}
