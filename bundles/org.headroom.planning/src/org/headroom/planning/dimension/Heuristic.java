package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.planning.support.Allowance;

/**
 * Finds a good design with few analyses. Each analysis calibrates the allowances from which the
 * next {@link Draft} is made.
 */
final class Heuristic {
  private static final int LEAST_DRAFTS = 4;
  private static final int MOST_DRAFTS = 12;
  private static final int MOST_REPAIRS = 10;

  private final Ladders ladders;
  private final Judge judge;
  private final double[] floors;
  private final double budget;
  private final Progress progress;
  private final List<double[]> examined = new ArrayList<>();
  private Optional<double[]> best = Optional.empty();

  Heuristic(Ladders ladders, Judge judge, double[] floors, double budget, Progress progress) {
    this.ladders = ladders.efficient();
    this.judge = judge;
    this.floors = this.ladders.atLeast(floors);
    this.budget = budget;
    this.progress = progress;
  }

  /** The cheapest safe design that it finds, given one that is known to be safe, if any. */
  Optional<double[]> search(Optional<double[]> known) {
    best = known;
    Judge.Trial trial = examine(floors);
    double drafts = trial.safe() ? 0 : Math.max(LEAST_DRAFTS, Math.min(MOST_DRAFTS, budget / 4));
    for (int round = 0; round < drafts; round++) {
      double[] next = new Draft(ladders, trial.allowances(), floors).cheapest(progress);
      if (!wouldImprove(next) || examined.stream().anyMatch(old -> Arrays.equals(old, next))) {
        break;
      }
      trial = examine(next);
      progress.report((round + 1.0) / MOST_DRAFTS);
    }
    repair(trial);
    if (best.isEmpty()) {
      examine(ladders.tops());
    }
    return best;
  }

  /** Only raises links, by more each time, so it cannot go round in circles. */
  private void repair(Judge.Trial from) {
    Judge.Trial trial = from;
    for (int round = 0; round < MOST_REPAIRS && !trial.safe(); round++) {
      double caution = 1 + 0.002 * Math.pow(4, round);
      List<Allowance> tighter =
          trial.allowances().stream()
              .map(allowance -> allowance.used() > 1 ? allowance.tightened(caution) : allowance)
              .toList();
      double[] next = new Draft(ladders, tighter, trial.design()).cheapest(progress);
      if (!wouldImprove(next) || Arrays.equals(next, trial.design())) {
        return;
      }
      trial = examine(next);
    }
  }

  private Judge.Trial examine(double[] design) {
    examined.add(design);
    Judge.Trial trial = judge.examine(design);
    if (trial.safe() && wouldImprove(design)) {
      best = Optional.of(design);
    }
    return trial;
  }

  private boolean wouldImprove(double[] design) {
    return best.isEmpty() || Ladders.isCheaper(ladders.cost(design), ladders.cost(best.get()));
  }
}
