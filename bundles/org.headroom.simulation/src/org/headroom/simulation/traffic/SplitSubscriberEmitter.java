package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headroom.core.Source;
import org.headroom.simulation.sharing.AccessLine;
import org.headroom.simulation.stats.ClassCounters;

/** Subscribers whose flows take different paths, so that each active one's line is a link. */
final class SplitSubscriberEmitter extends FlowEmitter {
  /** A subscriber's line and what has been measured of it. */
  static final class LineUser {
    private final AccessLine line;
    private int slot;
    private int flows;
    private double measuredAt;
    private double congestedBefore;

    LineUser(AccessLine line, int slot) {
      this.line = line;
      this.slot = slot;
    }
  }

  private final Source.Subscribers users;

  /** The active ones first, then spares. */
  private final List<LineUser> lineUsers = new ArrayList<>();

  private int activeCount;
  private int silentUser = -1;

  SplitSubscriberEmitter(
      EmitterContext context,
      SimulatedClass simulated,
      ClassCounters counters,
      Source.Subscribers users) {
    super(context, simulated, counters);
    this.users = users;
  }

  @Override
  void arrive(double now) {
    int chosen = context.variates().below(users.count());
    if (chosen != silentUser) {
      LineUser home = addFlow(Math.min(chosen, activeCount), now);
      start(paths.drawOwn(context.variates(), home.line, 1), drawSize(), now).home = home;
    }
  }

  @Override
  int activeUsers() {
    return activeCount;
  }

  @Override
  void silenceOneUser() {
    silentUser = users.count() - 1;
  }

  @Override
  void resume(ActiveFlow original, double bitsLeft) {
    LineUser home = addFlow(original.home.slot, 0);
    start(paths.copy(original.group, home.line), bitsLeft, 0).home = home;
  }

  @Override
  void complete(ActiveFlow flow, double now) {
    LineUser home = flow.home;
    measure(home, now);
    finish(flow, now);
    paths.releaseOwn(flow.group);
    if (--home.flows == 0) {
      Collections.swap(lineUsers, home.slot, --activeCount);
      lineUsers.get(home.slot).slot = home.slot;
      home.slot = activeCount;
    }
  }

  private LineUser addFlow(int slot, double now) {
    while (slot >= lineUsers.size()) {
      AccessLine line = new AccessLine(users.accessRate(), simulated.peak());
      lineUsers.add(new LineUser(line, lineUsers.size()));
    }
    LineUser home = lineUsers.get(slot);
    measure(home, now);
    if (home.flows++ == 0) {
      activeCount++;
    }
    return home;
  }

  private void measure(LineUser home, double now) {
    double congested = home.line.congestedTime(now);
    if (home.flows > 0) {
      counters.addActivity(now - home.measuredAt, congested - home.congestedBefore);
    }
    home.measuredAt = now;
    home.congestedBefore = congested;
  }
}
