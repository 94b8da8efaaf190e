package org.headroom.simulation.traffic;

import java.util.Arrays;
import org.headroom.core.SimulationOptions.TimedTest;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.sharing.UserGroup;
import org.headroom.simulation.stats.ClassCounters;
import org.headroom.simulation.stats.Histogram;
import org.headroom.simulation.stats.SpeedSample;

/**
 * Runs each timed test on a copy of the network that is then dropped. So the tester slows the
 * others as a real one does, but no other test or measurement sees her.
 */
final class TimedTests {
  private static final int EFFORT_PER_ELEMENT = 200;

  private final Scenario scenario;
  private final TestPlan plan;
  private final RandomVariates variates;
  private final SpeedSample[] samples;
  private final ClassCounters ignored = new ClassCounters(new Histogram(1, 0));
  private Scheduler lastScheduler;
  private int pool;
  private long effortBefore;

  /** The copy in which a test is under way, or null. */
  private NetworkHistory running;

  private UserGroup group;
  private double servedAtStart;

  TimedTests(Scenario scenario, RandomVariates variates) {
    this.scenario = scenario;
    this.plan = scenario.tests();
    this.variates = variates;
    this.samples = new SpeedSample[plan.pools().size()];
    Arrays.setAll(samples, index -> new SpeedSample());
    this.pool = variates.below(samples.length);
  }

  /** Starts a test for a user of the next pool, if she is idle. */
  void start(NetworkHistory history) {
    pool = (pool + 1) % samples.length;
    int[] members = plan.pools().get(pool);
    int member = members[variates.below(members.length)];
    if (!history.emitter(member).drawsIdleUser(variates)) {
      return;
    }
    lastScheduler = scenario.schedulers().createAfter(lastScheduler);
    running = history.copy(lastScheduler, variates, ignored);
    effortBefore +=
        EFFORT_PER_ELEMENT * ((long) scenario.classes().size() + scenario.problem().links().size());
    Emitter emitter = running.emitter(member);
    emitter.silenceOneUser();
    group = new Tester().join(running, emitter, plan.timed().orElseThrow().connections(), variates);
    servedAtStart = group.served(0);
  }

  /** Goes on with any test under way. Returns false if {@link #effort()} reached a limit first. */
  boolean finish(long effortLimit) {
    if (running == null) {
      return true;
    }
    TimedTest test = plan.timed().orElseThrow();
    if (!running.runTo(test.seconds(), Long.MAX_VALUE, effortLimit - effortBefore)) {
      return false;
    }
    double bits = test.connections() * (group.served(test.seconds()) - servedAtStart);
    samples[pool].add(bits / test.seconds());
    effortBefore = effort();
    running = null;
    return true;
  }

  long effort() {
    return running == null ? effortBefore : effortBefore + running.scheduler().effort();
  }

  SpeedSample sample(int index) {
    return samples[index];
  }
}
