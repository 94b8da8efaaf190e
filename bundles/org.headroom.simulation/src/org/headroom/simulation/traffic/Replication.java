package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.headroom.core.Source;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.stats.Tally;

/** One history of a network, from empty. It can be stopped and continued, on any thread. */
public final class Replication {
  private final Stage stage;
  private final Scheduler scheduler;
  private final List<Tally> tallies = new ArrayList<>();
  private final Arrivals arrivals;
  private final double meanGap;
  private final LinkProbe probe;
  private double now;
  private double measuredSince;
  private double nextArrival;
  private double nextLook;
  private long completed;

  /** An empty network that draws from this source alone. */
  public Replication(Scenario scenario, SplittableRandom random) {
    this(scenario, scenario.schedulers().create(), random);
  }

  Replication(Scenario scenario, Scheduler scheduler, SplittableRandom random) {
    this.scheduler = scheduler;
    this.stage = new Stage(scheduler, new Dice(random));
    List<Emitter> open = new ArrayList<>();
    for (Demand demand : scenario.demands()) {
      Emitter emitter = emitter(demand, scenario.newTally(demand));
      tallies.add(emitter.tally);
      if (demand.isOpen()) {
        open.add(emitter);
      }
    }
    this.arrivals = new Arrivals(open.toArray(Emitter[]::new), scenario.arrivals(), stage.dice());
    this.meanGap = 1 / scenario.openRate();
    this.probe = new LinkProbe(scenario, scheduler);
    this.nextArrival =
        open.isEmpty() ? Double.POSITIVE_INFINITY : meanGap * stage.dice().exponential();
    this.nextLook = probe.interval();
  }

  /** Runs until either {@link #completed()} or {@link #effort()} has reached its target. */
  public void advance(long flows, long effort) {
    while (completed < flows && scheduler.effort() < effort) {
      step();
    }
  }

  /** Ends the warm-up. Flows in progress count in full when they complete, which is unbiased. */
  public void startMeasuring() {
    tallies.forEach(Tally::clear);
    probe.clear();
    measuredSince = now;
    completed = 0;
  }

  /** The flows completed while measuring. */
  public long completed() {
    return completed;
  }

  /** The simulated seconds while measuring. */
  public double seconds() {
    return now - measuredSince;
  }

  /** See {@link Scheduler#effort()}. */
  public long effort() {
    return scheduler.effort();
  }

  /** See {@link Scheduler#worstResidual()}. */
  public double worstResidual() {
    return scheduler.worstResidual();
  }

  /** What it has measured of a class. */
  public Tally tally(int trafficClass) {
    return tallies.get(trafficClass);
  }

  /** What it has measured of the links. */
  public LinkProbe probe() {
    return probe;
  }

  private void step() {
    double completion = scheduler.nextCompletion();
    double thought = stage.thinking().firstKey();
    double arrival = thought < nextArrival ? thought : nextArrival;
    if (nextLook < completion && nextLook < arrival) {
      probe.look(nextLook);
      nextLook += probe.interval();
    } else if (completion < arrival) {
      // Rounding may date a completion just before the last event.
      now = completion > now ? completion : now;
      scheduler.nextToComplete().complete(now);
      completed++;
    } else if (thought < nextArrival) {
      now = thought;
      stage.thinking().first().ring(now);
    } else {
      now = nextArrival;
      nextArrival += meanGap * stage.dice().exponential();
      arrivals.next().arrive(now);
    }
  }

  private Emitter emitter(Demand demand, Tally tally) {
    Source source = demand.traffic().source();
    if (source instanceof Source.Population users) {
      return new PopulationEmitter(stage, demand, tally, users);
    }
    if (source instanceof Source.Subscribers users) {
      return demand.traffic().route().isSinglePath()
          ? new SubscriberEmitter(stage, demand, tally, users.count())
          : new SplitSubscriberEmitter(stage, demand, tally, users);
    }
    return new FlowEmitter(stage, demand, tally);
  }
}
