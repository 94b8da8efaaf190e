package org.headroom.simulation.traffic;

import java.util.SplittableRandom;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.stats.ClassCounters;
import org.headroom.simulation.stats.SpeedSample;
import org.headroom.simulation.stats.TestCount;

/**
 * One history of a network and its measurements. It can be stopped and continued, on any thread.
 */
public final class Replication {
  private final NetworkHistory history;
  private final LinkProbe probe;
  private final TestPlan plan;
  private final InstantTests instantTests;
  private final TimedTests timedTests;
  private double measuredSince;
  private long completedBefore;
  private double nextLook;
  private double nextInstantTest = Double.POSITIVE_INFINITY;
  private double nextTimedTest = Double.POSITIVE_INFINITY;

  /** An empty network. Tests have a source of their own, so that they change no other draw. */
  public Replication(
      Scenario scenario,
      Scheduler scheduler,
      SplittableRandom ofTraffic,
      SplittableRandom ofTests) {
    this.history =
        new NetworkHistory(
            scenario, scheduler, new RandomVariates(ofTraffic), scenario::newCounters);
    this.probe = new LinkProbe(scenario, scheduler);
    this.plan = scenario.tests();
    this.instantTests = new InstantTests(plan, new RandomVariates(ofTests.split()));
    this.timedTests = new TimedTests(scenario, new RandomVariates(ofTests));
    this.nextLook = probe.interval();
  }

  /** Runs until either {@link #completed()} or {@link #effort()} has reached its target. */
  public void advance(long flows, long effort) {
    Scheduler scheduler = history.scheduler();
    while (timedTests.finish(effort - scheduler.effort())) {
      double next = Math.min(nextLook, Math.min(nextInstantTest, nextTimedTest));
      if (!history.runTo(next, completedBefore + flows, effort - timedTests.effort())) {
        return;
      }
      if (next >= nextLook) {
        probe.look(next);
        nextLook += probe.interval();
      } else if (next >= nextInstantTest) {
        instantTests.run(history);
        nextInstantTest += plan.instantInterval();
      } else {
        timedTests.start(history);
        nextTimedTest += plan.timedInterval();
      }
    }
  }

  /** Ends the warm-up. Flows in progress count in full when they complete, which is unbiased. */
  public void startMeasuring() {
    history.clearCounters();
    probe.clear();
    measuredSince = history.now();
    completedBefore = history.completed();
    nextInstantTest = measuredSince + plan.instantInterval();
    nextTimedTest = measuredSince + plan.timedInterval();
  }

  /** The flows completed while measuring, without those in timed tests. */
  public long completed() {
    return history.completed() - completedBefore;
  }

  /** The simulated seconds while measuring. */
  public double seconds() {
    return history.now() - measuredSince;
  }

  /** See {@link Scheduler#effort()}; timed tests count too. */
  public long effort() {
    return history.scheduler().effort() + timedTests.effort();
  }

  /** See {@link Scheduler#worstResidual()}. */
  public double worstResidual() {
    return history.scheduler().worstResidual();
  }

  /** What it has measured of a class. */
  public ClassCounters counters(int trafficClass) {
    return history.emitter(trafficClass).counters;
  }

  /** What it has measured of the links. */
  public LinkProbe probe() {
    return probe;
  }

  /** The tests of a class with a test speed that look at the first instant of a transfer. */
  public TestCount instantTests(int trafficClass) {
    return instantTests.count(trafficClass);
  }

  /** The speeds of the timed tests of a {@link TestPlan#poolOf pool} of classes. */
  public SpeedSample timedTests(int pool) {
    return timedTests.sample(pool);
  }
}
