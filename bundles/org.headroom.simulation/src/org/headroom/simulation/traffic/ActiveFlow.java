package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.GroupMember;
import org.headroom.simulation.sharing.UserGroup;

/** A flow that is a member of a group on its own. */
final class ActiveFlow extends GroupMember {
  FlowEmitter owner;
  UserGroup group;
  double size;
  double start;
  boolean startedCongested;

  /** The group's congested time at the start. */
  double congestedBefore;

  /** Its subscriber, where her flows take different paths. */
  SplitSubscriberEmitter.LineUser home;

  @Override
  public void complete(double now) {
    owner.complete(this, now);
  }
}
