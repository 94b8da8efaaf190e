package org.headroom.simulation.traffic;

import java.util.Arrays;
import org.headroom.simulation.sharing.GroupsByFlowCount;
import org.headroom.simulation.sharing.UserGroup;
import org.headroom.simulation.stats.ClassCounters;

/** Subscribers on one path. Only the active ones exist, so idle ones cost nothing. */
final class SubscriberEmitter extends Emitter {
  private final GroupsByFlowCount groups;
  private final int count;
  private ActiveSubscriber[] active = new ActiveSubscriber[1];
  private int activeCount;
  private int silentUser = -1;

  SubscriberEmitter(
      EmitterContext context, SimulatedClass simulated, ClassCounters counters, int count) {
    super(context, simulated, counters);
    this.groups = context.scheduler().groupsOf(simulated.service());
    this.count = count;
  }

  @Override
  void arrive(double now) {
    double size = drawSize();
    int chosen = context.variates().below(count);
    if (chosen == silentUser) {
      return;
    }
    if (chosen >= activeCount) {
      ActiveSubscriber user = activate();
      user.addFlow(size, size, now);
      join(user, 0, now);
      context.scheduler().update(user.group, now);
      return;
    }
    ActiveSubscriber user = active[chosen];
    UserGroup from = user.group;
    double served = from.served(now) - user.lag;
    leave(user, now);
    user.addFlow(served + size, size, now);
    join(user, served, now);
    context.scheduler().update(from, user.group, now);
  }

  @Override
  long readAhead() {
    return super.readAhead() + active.length + groups.group(1).size();
  }

  @Override
  int activeUsers() {
    return activeCount;
  }

  @Override
  void silenceOneUser() {
    // The active come first, so the last one stays idle.
    silentUser = count - 1;
  }

  @Override
  UserGroup groupForTest(int connections, RandomVariates variates) {
    return groups.group(connections);
  }

  /** Takes over, at time 0, a subscriber of another history, whose clock shows this time. */
  void resume(ActiveSubscriber original, double now) {
    ActiveSubscriber user = activate();
    user.copyFlows(original);
    join(user, original.group.served(now) - original.lag, 0);
    context.scheduler().update(user.group, 0);
  }

  void complete(ActiveSubscriber user, double now) {
    UserGroup from = user.group;
    double served = user.firstFinish();
    counters.addFlow(user.firstSize(), now - user.firstStart(), false);
    leave(user, now);
    user.removeFirst();
    if (user.flowCount() == 0) {
      deactivate(user);
      context.scheduler().update(from, now);
    } else {
      join(user, served, now);
      context.scheduler().update(from, user.group, now);
    }
  }

  private void join(ActiveSubscriber user, double served, double now) {
    UserGroup group = groups.group(user.flowCount());
    user.group = group;
    user.lag = group.served(now) - served;
    user.joined = now;
    user.congestedBefore = group.congestedTime(now);
    group.add(user, user.firstFinish() + user.lag);
  }

  private void leave(ActiveSubscriber user, double now) {
    counters.addActivity(now - user.joined, user.group.congestedTime(now) - user.congestedBefore);
    user.group.remove(user);
  }

  private ActiveSubscriber activate() {
    if (activeCount == active.length) {
      active = Arrays.copyOf(active, 2 * activeCount);
    }
    ActiveSubscriber user = context.subscribers().take();
    user.owner = this;
    user.slot = activeCount;
    active[activeCount++] = user;
    return user;
  }

  private void deactivate(ActiveSubscriber user) {
    ActiveSubscriber last = active[--activeCount];
    last.slot = user.slot;
    active[last.slot] = last;
    context.subscribers().giveBack(user);
  }
}
