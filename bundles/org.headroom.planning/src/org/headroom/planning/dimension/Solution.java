package org.headroom.planning.dimension;

import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Progress;
import org.headroom.planning.support.Parallel;

/**
 * The design of a region, or of all regions together.
 *
 * @param design a rung per link
 * @param outcome what is proved about it
 * @param lowerBound no safe design costs less
 */
record Solution(double[] design, Plan.Outcome outcome, double lowerBound) {

  /**
   * Searches heuristically, then tries to prove the result or to better it.
   *
   * @param share the share of the whole effort that this region may take
   */
  static Solution find(
      Ladders ladders, double[] floors, Judge judge, double share, Progress progress) {
    double budget = share * judge.affordable(floors);
    Optional<Descent> descent =
        new Heuristic(ladders, judge, floors, budget, progress.slice(0, 0.3))
            .search(Optional.empty())
            .map(start -> new Descent(ladders, judge, floors, start, share));
    Optional<double[]> good = descent.map(from -> from.lowest(progress.slice(0.3, 0.5)));
    double limit = good.map(ladders::cost).orElse(Double.POSITIVE_INFINITY);
    Enumeration.Finding finding =
        new Enumeration(ladders, limit, judge, share).search(floors, progress.slice(0.5, 1));
    if (finding.cheapest().isPresent()) {
      return new Solution(finding.cheapest().get(), Plan.Outcome.OPTIMAL, finding.bound());
    }
    boolean proved = finding.bound() >= limit;
    if (good.isPresent()) {
      boolean minimal = ladders.isContinuous() && descent.orElseThrow().isMinimal();
      Plan.Outcome unproved = minimal ? Plan.Outcome.MINIMAL : Plan.Outcome.HEURISTIC;
      return new Solution(good.get(), proved ? Plan.Outcome.OPTIMAL : unproved, finding.bound());
    }
    double[] tops = ladders.tops();
    judge.waiveFailing(tops, "even with the largest capacities it ");
    Progress quiet = Parallel.cancellationOf(progress);
    double[] start =
        new Heuristic(ladders, judge, floors, budget, quiet).search(Optional.of(tops)).orElse(tops);
    double[] forTheRest = new Descent(ladders, judge, floors, start, share).lowest(quiet);
    boolean impossible = proved && !ladders.isContinuous() && judge.accuracy() == Accuracy.EXACT;
    return new Solution(
        forTheRest,
        impossible ? Plan.Outcome.IMPOSSIBLE : Plan.Outcome.NOT_FOUND,
        ladders.cost(ladders.efficient().atLeast(floors)));
  }
}
