package org.headroom.simulation.traffic;

import org.headroom.core.Source;
import org.headroom.simulation.sharing.Heap;
import org.headroom.simulation.stats.Tally;

/** Users who alternate a flow and an exponential think time. All start by thinking. */
final class PopulationEmitter extends FlowEmitter {
  /** Rings when the first of those who think has finished. */
  final class Alarm extends Heap.Entry {
    void ring(double now) {
      arrive(now);
      think(-1, now);
    }
  }

  private final Alarm alarm = new Alarm();
  private final double thinkTime;
  private int thinkers;

  PopulationEmitter(Stage stage, Demand demand, Tally tally, Source.Population users) {
    super(stage, demand, tally);
    this.thinkTime = users.thinkTime();
    think(users.count(), 0);
  }

  @Override
  void complete(Flow flow, double now) {
    super.complete(flow, now);
    think(1, now);
  }

  /** Think times have no memory, so one fresh draw stands for everybody's. */
  private void think(int more, double now) {
    thinkers += more;
    if (thinkers == 0) {
      stage.thinking().remove(alarm);
    } else {
      stage.thinking().put(alarm, now + stage.dice().exponential() * thinkTime / thinkers);
    }
  }
}
