package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.stats.ClassCounters;

/** The flows of a network as they arrive and complete, from time 0. */
final class NetworkHistory {
  private final Scenario scenario;
  private final EmitterContext context;
  private final Scheduler scheduler;
  private final Emitter[] emitters;
  private final Arrivals arrivals;
  private final double meanGap;
  private double now;
  private double nextArrival;
  private long completed;

  /** An empty network, which counts each class in the counters that the function gives it. */
  NetworkHistory(
      Scenario scenario,
      Scheduler scheduler,
      RandomVariates variates,
      Function<SimulatedClass, ClassCounters> counters) {
    this.scenario = scenario;
    this.scheduler = scheduler;
    this.context = new EmitterContext(scheduler, variates);
    this.emitters = new Emitter[scenario.classes().size()];
    List<Emitter> open = new ArrayList<>();
    for (SimulatedClass simulated : scenario.classes()) {
      emitters[simulated.index()] = newEmitter(simulated, counters.apply(simulated));
      if (simulated.isOpen()) {
        open.add(emitters[simulated.index()]);
      }
    }
    this.arrivals = new Arrivals(open.toArray(Emitter[]::new), scenario.arrivals(), variates);
    this.meanGap = 1 / scenario.openRate();
    this.nextArrival = open.isEmpty() ? Double.POSITIVE_INFINITY : meanGap * variates.exponential();
  }

  /**
   * The present flows with a future of their own, from time 0. Arrivals and think times have no
   * memory, so they are drawn afresh.
   */
  NetworkHistory copy(Scheduler empty, RandomVariates variates, ClassCounters ignored) {
    NetworkHistory copy = new NetworkHistory(scenario, empty, variates, simulated -> ignored);
    for (ActiveFlow flow : context.flows().all) {
      if (flow.isInHeap()) {
        FlowEmitter owner = (FlowEmitter) copy.emitter(flow.owner.simulated.index());
        owner.resume(flow, flow.group.bitsLeft(flow, now));
      }
    }
    for (ActiveSubscriber user : context.subscribers().all) {
      if (user.isInHeap()) {
        ((SubscriberEmitter) copy.emitter(user.owner.simulated.index())).resume(user, now);
      }
    }
    return copy;
  }

  /** Runs to a time and returns true, unless the flows or the effort reach their limit first. */
  boolean runTo(double time, long flows, long effort) {
    while (completed < flows && scheduler.effort() < effort) {
      double completion = scheduler.nextCompletion();
      double thought = context.thinking().firstKey();
      double arrival = thought < nextArrival ? thought : nextArrival;
      if (time < completion && time < arrival) {
        now = time;
        return true;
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
    return false;
  }

  /** Forgets what has been measured of the classes. */
  void clearCounters() {
    for (Emitter emitter : emitters) {
      emitter.counters.clear();
    }
  }

  double now() {
    return now;
  }

  long completed() {
    return completed;
  }

  Scheduler scheduler() {
    return scheduler;
  }

  Emitter emitter(int trafficClass) {
    return emitters[trafficClass];
  }

  private Emitter newEmitter(SimulatedClass simulated, ClassCounters counters) {
    TrafficClass traffic = simulated.traffic();
    return traffic
        .source()
        .match(
            flows -> new FlowEmitter(context, simulated, counters),
            users ->
                traffic.route().isSinglePath()
                    ? new SubscriberEmitter(context, simulated, counters, users.count())
                    : new SplitSubscriberEmitter(context, simulated, counters, users),
            users -> new PopulationEmitter(context, simulated, counters, users));
  }
}
