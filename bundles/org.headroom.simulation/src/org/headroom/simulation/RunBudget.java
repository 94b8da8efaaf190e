package org.headroom.simulation;

import org.headroom.core.SimulationOptions;

/**
 * What one part of a network may spend, in all its replications together.
 *
 * @param flows the most to complete after the warm-up
 * @param effort the most work; see {@code Scheduler.effort()}
 * @param warmUpFlows the most to complete in the warm-up
 * @param warmUpEffort the most work in the warm-up
 */
record RunBudget(long flows, long effort, long warmUpFlows, long warmUpEffort) {
  /** About a minute for one core. */
  private static final double DEFAULT_EFFORT = 6e10;

  /** Even the shortest run may warm up for this many flows. */
  private static final long LEAST_WARM_UP = 2_000_000;

  /** The budget of the part that covers this range, from 0 to 1, of the whole. */
  static RunBudget of(SimulationOptions options, double from, double to) {
    boolean counted = options.flows().isPresent() || options.limit().isPresent();
    long all = options.flows().orElse(options.limit().orElse(SimulationOptions.MOST_FLOWS));
    double effort = DEFAULT_EFFORT * (to - from);
    return new RunBudget(
        Math.round(all * to) - Math.round(all * from),
        counted ? Long.MAX_VALUE : (long) effort,
        (long) (Math.max(all, LEAST_WARM_UP) * (to - from)),
        (long) Math.max(effort / 3, counted ? 1e3 * all * (to - from) : 0));
  }

  /** What is left after a run, in equal shares for this many others. */
  RunBudget leftAfter(long flowsDone, long effortDone, int others) {
    long left = effort == Long.MAX_VALUE ? 0 : Math.max(0, effort - effortDone) / others;
    return new RunBudget((flows - flowsDone) / others, left, 0, left / 3);
  }

  RunBudget plus(RunBudget more) {
    return new RunBudget(
        flows + more.flows,
        effort + more.effort,
        warmUpFlows + more.warmUpFlows,
        warmUpEffort + more.warmUpEffort);
  }
}
