package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.headroom.core.Source;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.stats.ClassCounters;

/** One history of a network, from empty. It can be stopped and continued, on any thread. */
public final class Replication {
  private final EmitterContext context;
  private final Scheduler scheduler;
  private final List<ClassCounters> counters = new ArrayList<>();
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
    this.context = new EmitterContext(scheduler, new RandomVariates(random));
    List<Emitter> open = new ArrayList<>();
    for (SimulatedClass simulated : scenario.classes()) {
      Emitter emitter = emitter(simulated, scenario.newCounters(simulated));
      counters.add(emitter.counters);
      if (simulated.isOpen()) {
        open.add(emitter);
      }
    }
    this.arrivals =
        new Arrivals(open.toArray(Emitter[]::new), scenario.arrivals(), context.variates());
    this.meanGap = 1 / scenario.openRate();
    this.probe = new LinkProbe(scenario, scheduler);
    this.nextArrival =
        open.isEmpty() ? Double.POSITIVE_INFINITY : meanGap * context.variates().exponential();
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
    counters.forEach(ClassCounters::clear);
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
  public ClassCounters counters(int trafficClass) {
    return counters.get(trafficClass);
  }

  /** What it has measured of the links. */
  public LinkProbe probe() {
    return probe;
  }

  private void step() {
    double completion = scheduler.nextCompletion();
    double thought = context.thinking().firstKey();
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
      context.thinking().first().start(now);
    } else {
      now = nextArrival;
      nextArrival += meanGap * context.variates().exponential();
      arrivals.next().arrive(now);
    }
  }

  private Emitter emitter(SimulatedClass simulated, ClassCounters counters) {
    Source source = simulated.traffic().source();
    if (source instanceof Source.Population users) {
      return new PopulationEmitter(context, simulated, counters, users);
    }
    if (source instanceof Source.Subscribers users) {
      return simulated.traffic().route().isSinglePath()
          ? new SubscriberEmitter(context, simulated, counters, users.count())
          : new SplitSubscriberEmitter(context, simulated, counters, users);
    }
    return new FlowEmitter(context, simulated, counters);
  }
}
