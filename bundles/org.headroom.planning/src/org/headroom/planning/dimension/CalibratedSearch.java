package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.planning.support.DelayLimit;

/**
 * Finds a good design with few analyses. Each analysis calibrates the limits from which the next
 * {@link GreedyDesign} is made.
 */
final class CalibratedSearch {
  private static final int LEAST_DRAFTS = 4;
  private static final int MOST_DRAFTS = 12;
  private static final int MOST_REPAIRS = 10;

  private final DesignSpace space;
  private final DesignTester tester;
  private final double[] floors;
  private final double budget;
  private final Progress progress;
  private final List<double[]> examined = new ArrayList<>();
  private Optional<double[]> best = Optional.empty();

  CalibratedSearch(
      DesignSpace space, DesignTester tester, double[] floors, double budget, Progress progress) {
    this.space = space.efficient();
    this.tester = tester;
    this.floors = this.space.atLeast(floors);
    this.budget = budget;
    this.progress = progress;
  }

  /** The cheapest safe design that it finds, given one that is known to be safe, if any. */
  Optional<double[]> search(Optional<double[]> known) {
    best = known;
    DesignTester.Trial trial = examine(floors);
    double drafts = trial.safe() ? 0 : Math.max(LEAST_DRAFTS, Math.min(MOST_DRAFTS, budget / 4));
    for (int round = 0; round < drafts; round++) {
      double[] next = new GreedyDesign(space, trial.limits(), floors, progress).cheapest();
      if (!wouldImprove(next) || examined.stream().anyMatch(old -> Arrays.equals(old, next))) {
        break;
      }
      trial = examine(next);
      progress.report((round + 1.0) / MOST_DRAFTS);
    }
    repair(trial);
    if (best.isEmpty()) {
      examine(space.tops());
    }
    return best;
  }

  /** A safe design above floors that just miss, if a few raises find one. */
  Optional<double[]> repairFloors() {
    repair(examine(floors));
    return best;
  }

  /** Only raises links, by more each time, so it cannot go round in circles. */
  private void repair(DesignTester.Trial from) {
    DesignTester.Trial trial = from;
    for (int round = 0; round < MOST_REPAIRS && !trial.safe(); round++) {
      double caution = 1 + 0.002 * Math.pow(4, round);
      List<DelayLimit> tighter =
          trial.limits().stream()
              .map(limit -> limit.used() > 1 ? limit.tightened(caution) : limit)
              .toList();
      double[] next = new GreedyDesign(space, tighter, trial.design(), progress).cheapest();
      if (!wouldImprove(next) || Arrays.equals(next, trial.design())) {
        return;
      }
      trial = examine(next);
    }
  }

  private DesignTester.Trial examine(double[] design) {
    examined.add(design);
    DesignTester.Trial trial = tester.examine(design);
    if (trial.safe() && wouldImprove(design)) {
      best = Optional.of(design);
    }
    return trial;
  }

  private boolean wouldImprove(double[] design) {
    return best.isEmpty() || DesignSpace.isCheaper(space.cost(design), space.cost(best.get()));
  }
}
