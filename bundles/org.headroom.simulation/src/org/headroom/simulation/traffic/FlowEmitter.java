package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.UserGroup;
import org.headroom.simulation.stats.ClassCounters;

/** Flows that each have a peak rate of their own. */
class FlowEmitter extends Emitter {
  /** The group of all its flows, where the route is a single path. */
  private final UserGroup only;

  /** Otherwise, the choice of a path. */
  final PathChoice paths;

  FlowEmitter(EmitterContext context, SimulatedClass simulated, ClassCounters counters) {
    super(context, simulated, counters);
    boolean single = simulated.service().route().isSinglePath();
    this.only = single ? context.scheduler().groupsOf(simulated.service()).group(1) : null;
    this.paths = single ? null : new PathChoice(context, simulated.service());
  }

  @Override
  void arrive(double now) {
    start(only != null ? only : paths.draw(), drawSize(), now);
  }

  @Override
  final UserGroup groupForTest(int connections, RandomVariates variates) {
    return only == null
        ? paths.drawOwn(variates, null, connections)
        : context.scheduler().groupsOf(simulated.service()).group(connections);
  }

  @Override
  final void endTest(UserGroup group) {
    if (only == null) {
      paths.releaseOwn(group);
    }
  }

  /** Takes over, at time 0, what is left of a flow of another history. */
  void resume(ActiveFlow original, double bitsLeft) {
    start(only != null ? only : paths.copy(original.group, null), bitsLeft, 0);
  }

  void complete(ActiveFlow flow, double now) {
    counters.addActivity(now - flow.start, flow.group.congestedTime(now) - flow.congestedBefore);
    finish(flow, now);
    if (paths != null) {
      paths.release(flow.group);
    }
  }

  final ActiveFlow start(UserGroup group, double size, double now) {
    ActiveFlow flow = context.flows().take();
    flow.owner = this;
    flow.group = group;
    flow.size = size;
    flow.start = now;
    flow.congestedBefore = group.congestedTime(now);
    group.add(flow, group.served(now) + flow.size);
    context.scheduler().update(group, now);
    flow.startedCongested = group.isCongested();
    return flow;
  }

  final void finish(ActiveFlow flow, double now) {
    counters.addFlow(flow.size, now - flow.start, flow.startedCongested);
    flow.group.remove(flow);
    context.scheduler().update(flow.group, now);
    context.flows().giveBack(flow);
  }
}
