package org.headroom.simulation.traffic;

import java.util.Arrays;
import org.headroom.simulation.sharing.Group;
import org.headroom.simulation.sharing.Ladder;
import org.headroom.simulation.stats.Tally;

/** Subscribers on one path. Only the active ones exist, so idle ones cost nothing. */
final class SubscriberEmitter extends Emitter {
  private final Ladder ladder;
  private final int count;
  private Subscriber[] active = new Subscriber[1];
  private int activeCount;

  SubscriberEmitter(Stage stage, Demand demand, Tally tally, int count) {
    super(stage, demand, tally);
    this.ladder = stage.scheduler().ladder(demand.lane());
    this.count = count;
  }

  @Override
  void arrive(double now) {
    double size = drawSize();
    int chosen = stage.dice().below(count);
    if (chosen >= activeCount) {
      Subscriber user = activate();
      user.addFlow(size, size, now);
      join(user, 0, now);
      stage.scheduler().update(user.group, now);
      return;
    }
    Subscriber user = active[chosen];
    Group from = user.group;
    double served = from.served(now) - user.lag;
    leave(user, now);
    user.addFlow(served + size, size, now);
    join(user, served, now);
    stage.scheduler().update(from, user.group, now);
  }

  @Override
  long readAhead() {
    return super.readAhead() + active.length + ladder.group(1).size();
  }

  void complete(Subscriber user, double now) {
    Group from = user.group;
    double served = user.firstFinish();
    tally.addFlow(user.firstSize(), now - user.firstStart(), false);
    leave(user, now);
    user.removeFirst();
    if (user.flowCount() == 0) {
      deactivate(user);
      stage.scheduler().update(from, now);
    } else {
      join(user, served, now);
      stage.scheduler().update(from, user.group, now);
    }
  }

  private void join(Subscriber user, double served, double now) {
    Group group = ladder.group(user.flowCount());
    user.group = group;
    user.lag = group.served(now) - served;
    user.joined = now;
    user.congestedBefore = group.congestedTime(now);
    group.add(user, user.firstFinish() + user.lag);
  }

  private void leave(Subscriber user, double now) {
    tally.addActivity(now - user.joined, user.group.congestedTime(now) - user.congestedBefore);
    user.group.remove(user);
  }

  private Subscriber activate() {
    if (activeCount == active.length) {
      active = Arrays.copyOf(active, 2 * activeCount);
    }
    Subscriber user = stage.subscribers().take();
    user.owner = this;
    user.slot = activeCount;
    active[activeCount++] = user;
    return user;
  }

  private void deactivate(Subscriber user) {
    Subscriber last = active[--activeCount];
    last.slot = user.slot;
    active[last.slot] = last;
    stage.subscribers().giveBack(user);
  }
}
