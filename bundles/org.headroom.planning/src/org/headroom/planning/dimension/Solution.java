package org.headroom.planning.dimension;

import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.planning.support.Parallel;

/**
 * The design of one region.
 *
 * @param design a rung per link
 * @param outcome what is proved about it
 * @param lowerBound no safe design costs less
 */
record Solution(double[] design, Plan.Outcome outcome, double lowerBound) {
  /** Enough for a bisection to the last digit. */
  private static final int LEAST_FOR_FEW_LINKS = 40;

  private static final int LEAST_ANALYSES = 6;

  /**
   * Searches heuristically, then tries to prove the result or to better it.
   *
   * @param share the share of the whole effort that this region may take
   */
  static Solution find(
      Ladders ladders, double[] floors, Judge judge, double share, Progress progress) {
    int least = ladders.size() <= 2 ? LEAST_FOR_FEW_LINKS : LEAST_ANALYSES;
    int budget = (int) Math.max(least, share * judge.affordable(floors));
    Heuristic heuristic = new Heuristic(ladders, judge, floors, budget, progress.slice(0, 0.5));
    Optional<double[]> good = heuristic.search(Optional.empty());
    double limit = good.map(ladders::cost).orElse(Double.POSITIVE_INFINITY);
    Enumeration.Finding finding =
        new Enumeration(ladders, limit, budget).search(floors, judge, progress.slice(0.5, 1));
    if (finding.cheapest().isPresent()) {
      return new Solution(finding.cheapest().get(), Plan.Outcome.OPTIMAL, finding.bound());
    }
    boolean proved = finding.bound() >= limit;
    if (good.isPresent()) {
      boolean minimal = ladders.isContinuous() && heuristic.isMinimal();
      Plan.Outcome unproved = minimal ? Plan.Outcome.MINIMAL : Plan.Outcome.HEURISTIC;
      return new Solution(good.get(), proved ? Plan.Outcome.OPTIMAL : unproved, finding.bound());
    }
    double[] tops = ladders.tops();
    judge.waiveFailing(tops, "even with the largest capacities it ");
    double[] forTheRest =
        new Heuristic(ladders, judge, floors, budget, Parallel.cancellationOf(progress))
            .search(Optional.of(tops))
            .orElse(tops);
    boolean impossible = proved && !ladders.isContinuous();
    return new Solution(
        forTheRest,
        impossible ? Plan.Outcome.IMPOSSIBLE : Plan.Outcome.NOT_FOUND,
        ladders.cost(ladders.efficient().atLeast(floors)));
  }
}
