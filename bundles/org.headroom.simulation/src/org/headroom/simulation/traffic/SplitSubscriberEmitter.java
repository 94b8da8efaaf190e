package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headroom.core.Source;
import org.headroom.simulation.sharing.AccessLine;
import org.headroom.simulation.stats.Tally;

/** Subscribers whose flows take different paths, so that each active one's line is a link. */
final class SplitSubscriberEmitter extends FlowEmitter {
  /** A subscriber's line and what has been measured of it. */
  static final class Home {
    private final AccessLine line;
    private int slot;
    private int flows;
    private double measuredAt;
    private double congestedBefore;

    Home(AccessLine line, int slot) {
      this.line = line;
      this.slot = slot;
    }
  }

  private final Source.Subscribers users;
  private final double effectivePeak;

  /** The active ones first, then spares. */
  private final List<Home> homes = new ArrayList<>();

  private int activeCount;

  SplitSubscriberEmitter(Stage stage, Demand demand, Tally tally, Source.Subscribers users) {
    super(stage, demand, tally);
    this.users = users;
    this.effectivePeak = demand.peak();
  }

  @Override
  void arrive(double now) {
    int chosen = Math.min(stage.dice().below(users.count()), activeCount);
    if (chosen == homes.size()) {
      homes.add(new Home(new AccessLine(users.accessRate(), effectivePeak), chosen));
    }
    Home home = homes.get(chosen);
    measure(home, now);
    if (home.flows++ == 0) {
      activeCount++;
    }
    start(paths.drawOver(home.line), now).home = home;
  }

  @Override
  void complete(Flow flow, double now) {
    Home home = flow.home;
    measure(home, now);
    finish(flow, now);
    paths.releaseOverLine(flow.group);
    if (--home.flows == 0) {
      Collections.swap(homes, home.slot, --activeCount);
      homes.get(home.slot).slot = home.slot;
      home.slot = activeCount;
    }
  }

  private void measure(Home home, double now) {
    double congested = home.line.congestedTime(now);
    if (home.flows > 0) {
      tally.addActivity(now - home.measuredAt, congested - home.congestedBefore);
    }
    home.measuredAt = now;
    home.congestedBefore = congested;
  }
}
