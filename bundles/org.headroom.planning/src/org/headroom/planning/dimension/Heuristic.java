package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Progress;
import org.headroom.planning.support.Allowance;

/**
 * Finds a good design with few analyses. Each analysis calibrates the allowances from which the
 * next {@link Draft} is made; what is left of the budget then goes into lowering single links.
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
  private boolean minimal;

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
      progress.report(0.5 * (round + 1) / MOST_DRAFTS);
    }
    repair(trial);
    if (best.isEmpty()) {
      examine(ladders.tops());
    }
    best = best.map(this::polish);
    return best;
  }

  /** Whether every link of the result was tried one rung lower, and failed. */
  boolean isMinimal() {
    return minimal;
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

  private double[] polish(double[] start) {
    double[] design = start.clone();
    double stop = judge.tried() + budget;
    boolean lowered = true;
    while (lowered) {
      lowered = false;
      for (int link : dearestFirst(design)) {
        if (judge.tried() >= stop) {
          return design;
        }
        double rung =
            ladders.get(link).lowest(floors[link], design[link], c -> accepts(design, link, c));
        lowered |= rung < design[link];
        design[link] = rung;
        progress.report(Math.min(1, 1 - 0.5 * (stop - judge.tried()) / budget));
      }
    }
    minimal = true;
    return design;
  }

  private List<Integer> dearestFirst(double[] design) {
    return IntStream.range(0, design.length)
        .filter(link -> design[link] > floors[link])
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -ladders.get(link).cost(design[link])))
        .toList();
  }

  private boolean accepts(double[] design, int link, double rung) {
    double[] changed = design.clone();
    changed[link] = rung;
    return judge.accepts(changed);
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
