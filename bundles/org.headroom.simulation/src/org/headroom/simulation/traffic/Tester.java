package org.headroom.simulation.traffic;

import org.headroom.simulation.sharing.GroupMember;
import org.headroom.simulation.sharing.UserGroup;

/** A user who takes all that she gets, and never completes. */
final class Tester extends GroupMember {
  /** Starts a test, in a group that the emitter chooses and that is returned. */
  UserGroup join(
      NetworkHistory history, Emitter emitter, int connections, RandomVariates variates) {
    UserGroup group = emitter.groupForTest(connections, variates);
    group.add(this, Double.POSITIVE_INFINITY);
    history.scheduler().update(group, history.now());
    return group;
  }

  /** The rate that one new flow would get now. No time passes, so nobody else is affected. */
  double rateAtOnce(NetworkHistory history, Emitter emitter, RandomVariates variates) {
    UserGroup group = join(history, emitter, 1, variates);
    double rate = group.flowRate();
    group.remove(this);
    history.scheduler().update(group, history.now());
    emitter.endTest(group);
    return rate;
  }

  @Override
  public void complete(double now) {
    throw new IllegalStateException("a test has no size");
  }
}
