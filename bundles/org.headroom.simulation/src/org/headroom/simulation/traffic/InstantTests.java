package org.headroom.simulation.traffic;

import org.headroom.simulation.stats.TestCount;

/** Counts how often an idle user who started a transfer now would get her test speed at once. */
final class InstantTests {
  private final TestPlan plan;
  private final RandomVariates variates;
  private final Tester tester = new Tester();
  private final long[] tests;
  private final long[] passes;

  InstantTests(TestPlan plan, RandomVariates variates) {
    this.plan = plan;
    this.variates = variates;
    this.tests = new long[plan.instantGroups().isEmpty() ? 0 : plan.passingSpeeds().length];
    this.passes = new long[tests.length];
  }

  /** Tests every class. */
  void run(NetworkHistory history) {
    for (int[] group : plan.instantGroups()) {
      double rate = tester.rateAtOnce(history, history.emitter(group[0]), variates);
      for (int member : group) {
        if (history.emitter(member).drawsIdleUser(variates)) {
          tests[member]++;
          passes[member] += rate >= plan.passingSpeeds()[member] ? 1 : 0;
        }
      }
    }
  }

  TestCount count(int trafficClass) {
    return new TestCount(tests[trafficClass], passes[trafficClass]);
  }
}
