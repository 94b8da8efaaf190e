package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.Group;
import org.headroom.simulation.sharing.Member;

/** A flow that is a member of a group on its own. */
final class Flow extends Member {
  FlowEmitter owner;
  Group group;
  double size;
  double start;
  boolean startedCongested;

  /** The group's congested time at the start. */
  double congestedBefore;

  /** Its subscriber, where her flows take different paths. */
  SplitSubscriberEmitter.Home home;

  @Override
  public void complete(double now) {
    owner.complete(this, now);
  }
}
