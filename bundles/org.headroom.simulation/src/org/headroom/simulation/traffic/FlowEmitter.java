package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.Group;
import org.headroom.simulation.stats.Tally;

/** Flows that each have a peak rate of their own. */
class FlowEmitter extends Emitter {
  /** The group of all its flows, where the route is a single path. */
  private final Group only;

  /** Otherwise, the choice of a path. */
  final PathChoice paths;

  FlowEmitter(Stage stage, Demand demand, Tally tally) {
    super(stage, demand, tally);
    boolean single = demand.lane().route().isSinglePath();
    this.only = single ? stage.scheduler().ladder(demand.lane()).group(1) : null;
    this.paths = single ? null : new PathChoice(stage, demand.lane());
  }

  @Override
  void arrive(double now) {
    start(only != null ? only : paths.draw(), now);
  }

  void complete(Flow flow, double now) {
    tally.addActivity(now - flow.start, flow.group.congestedTime(now) - flow.congestedBefore);
    finish(flow, now);
    if (paths != null) {
      paths.release(flow.group);
    }
  }

  final Flow start(Group group, double now) {
    Flow flow = stage.flows().take();
    flow.owner = this;
    flow.group = group;
    flow.size = drawSize();
    flow.start = now;
    flow.congestedBefore = group.congestedTime(now);
    group.add(flow, group.served(now) + flow.size);
    stage.scheduler().update(group, now);
    flow.startedCongested = group.isCongested();
    return flow;
  }

  final void finish(Flow flow, double now) {
    tally.addFlow(flow.size, now - flow.start, flow.startedCongested);
    flow.group.remove(flow);
    stage.scheduler().update(flow.group, now);
    stage.flows().giveBack(flow);
  }
}
