package org.headroom.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.headroom.core.MethodException;
import org.headroom.core.SimulationOptions;
import org.headroom.core.support.Units;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.traffic.Replication;
import org.headroom.simulation.traffic.Scenario;
import org.headroom.simulation.traffic.TimeScales;

/**
 * The replications of one part, which advance in rounds until they are precise enough. What a round
 * does depends on counts alone, never on the clock or the threads, so a seed fixes the result.
 */
final class PartRun {
  /** The warm-up lasts this many times as long as the network remembers its empty start. */
  private static final double WARM_UP_MEMORIES = 5;

  private static final long LEAST_WARM_UP = 50;
  private static final long FIRST_ROUND = 200;
  private static final long EFFORT_PER_ROUND = 500_000_000;
  private static final long EFFORT_BETWEEN_POLLS = 2_000_000;

  private static final double BYTES_PER_FLOW = 160;
  private static final double BYTES_PER_CLASS = 200;

  private final Scenario scenario;
  private final SimulationOptions options;
  private final SplittableRandom[] randoms;
  private final SplittableRandom[] testRandoms;
  private final Replication[] replications;
  private final boolean[] warm;
  private final long wantedWarmUp;
  private final double[] warmUpShares;

  /** The flows, in all replications, at which the precision is next looked at. */
  private long goal;

  private RunBudget budget;
  private double expectedFlows = Double.POSITIVE_INFINITY;
  private boolean precise;
  private boolean finished;

  PartRun(Scenario scenario, SimulationOptions options, RunBudget budget, SplittableRandom random) {
    this.scenario = scenario;
    this.options = options;
    this.budget = budget;
    TimeScales timeScales = scenario.timeScales();
    // Each replication holds a whole network and has its own warm-up, so large ones get fewer.
    double size = scenario.classes().size() + timeScales.flowsInProgress();
    int count = size <= 1000 ? 32 : size <= 20_000 ? 16 : 8;
    requireMemory(scenario, count);
    this.randoms = random.splits(count).toArray(SplittableRandom[]::new);
    this.testRandoms = random.splits(count).toArray(SplittableRandom[]::new);
    this.replications = new Replication[count];
    this.warm = new boolean[count];
    this.warmUpShares = new double[count];
    this.wantedWarmUp =
        Math.max(
            LEAST_WARM_UP,
            (long) (WARM_UP_MEMORIES * timeScales.memory() * timeScales.flowsPerSecond()));
    this.goal = options.flows().isPresent() ? budget.flows() : FIRST_ROUND * count;
  }

  /** The work of the next round, in tasks that may run at once. */
  List<Runnable> round(BooleanSupplier cancelled) {
    return IntStream.range(0, replications.length)
        .<Runnable>mapToObj(index -> () -> advance(index, cancelled))
        .toList();
  }

  /** After a round, decides whether to go on, and how far. Returns whether it reached a goal. */
  boolean review() {
    long done = completed();
    boolean spent = effort() >= budget.effort();
    if (!spent && (done < reachableGoal() || measured().size() < replications.length)) {
      return false;
    }
    if (options.flows().isEmpty()) {
      double shortfall = estimates().worstPrecision() / options.precision();
      precise = shortfall <= 1;
      expectedFlows = done * shortfall * shortfall;
      double next = Math.max(1.1 * done, Math.min(3.0 * done, 1.05 * expectedFlows));
      goal = (long) next;
    }
    finished = precise || spent || done >= budget.flows();
    return true;
  }

  /** Hands what it has not spent to parts that are still running. */
  void passBudgetTo(List<PartRun> others) {
    for (PartRun other : others) {
      other.budget = other.budget.plus(budget.leftAfter(completed(), effort(), others.size()));
    }
  }

  boolean isFinished() {
    return finished;
  }

  /** Whether it ended at its limit before it was as precise as asked. */
  boolean gaveUp() {
    return finished && !precise && options.flows().isEmpty();
  }

  /** Whether the budget allowed less than half of the warm-up that the network needs. */
  boolean isUnderwarmed() {
    return IntStream.range(0, warm.length).anyMatch(i -> warm[i] && warmUpShares[i] < 0.5);
  }

  double progress() {
    double ofFlows = completed() / Math.max(1, Math.min(budget.flows(), expectedFlows));
    return finished ? 1 : Math.min(0.99, Math.max(ofFlows, effort() / (double) budget.effort()));
  }

  long completed() {
    return measured().stream().mapToLong(Replication::completed).sum();
  }

  double worstResidual() {
    return measured().stream().mapToDouble(Replication::worstResidual).max().orElse(0);
  }

  PartEstimates estimates() {
    return new PartEstimates(scenario, measured());
  }

  private static void requireMemory(Scenario scenario, int replications) {
    double flows = scenario.timeScales().leastFlowsInProgress();
    int classes = scenario.classes().size();
    double bytes = replications * (BYTES_PER_FLOW * flows + BYTES_PER_CLASS * classes);
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new MethodException(
          "This network is too large to simulate: %s with about %s at any time need about %s of memory, and Java may use %s. Use 'analyze', or simulate a part of it."
              .formatted(
                  Units.count(classes, "group", "groups"),
                  Units.count(Math.round(flows), "flow", "flows"),
                  Units.size(Byte.SIZE * bytes),
                  Units.size(Byte.SIZE * (double) heap)));
    }
  }

  private List<Replication> measured() {
    return IntStream.range(0, warm.length)
        .filter(index -> warm[index])
        .mapToObj(index -> replications[index])
        .toList();
  }

  private long reachableGoal() {
    return Math.min(goal, budget.flows());
  }

  private long effort() {
    return Arrays.stream(replications)
        .filter(Objects::nonNull)
        .mapToLong(Replication::effort)
        .sum();
  }

  private void advance(int index, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      return;
    }
    int count = replications.length;
    if (replications[index] == null) {
      Scheduler scheduler = scenario.schedulers().create();
      replications[index] =
          new Replication(scenario, scheduler, randoms[index], testRandoms[index]);
    }
    Replication replication = replications[index];
    long roundEnd =
        replication.effort() + Math.min(EFFORT_PER_ROUND, budget.effort() / 10) / count + 1;
    if (!warm[index]) {
      long flows = Math.min(wantedWarmUp, budget.warmUpFlows() / count);
      long effort = budget.warmUpEffort() / count;
      run(replication, flows, Math.min(effort, roundEnd), cancelled);
      if (replication.completed() < flows && replication.effort() < effort) {
        return;
      }
      warmUpShares[index] = replication.completed() / (double) wantedWarmUp;
      warm[index] = true;
      replication.startMeasuring();
    }
    long all = reachableGoal();
    run(replication, all / count + (index < all % count ? 1 : 0), roundEnd, cancelled);
  }

  private static void run(Replication replication, long flows, long effort, BooleanSupplier stop) {
    while (replication.completed() < flows
        && replication.effort() < effort
        && !stop.getAsBoolean()) {
      replication.advance(flows, Math.min(effort, replication.effort() + EFFORT_BETWEEN_POLLS));
    }
  }
}
