package org.headroom.planning.dimension;

import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Progress;

/**
 * The design of a region, or of all regions together.
 *
 * @param design a size per link
 * @param outcome what is proved about it
 * @param lowerBound no safe design costs less
 */
record RegionDesign(double[] design, Plan.Outcome outcome, double lowerBound) {

  /** A design from a few coarse analyses, which prove nothing but what the floors do. */
  static RegionDesign estimate(
      DesignSpace space, double[] floors, DesignTester tester, double share, Progress progress) {
    double least = space.cost(space.efficient().atLeast(floors));
    Optional<double[]> good =
        new CalibratedSearch(space, tester, floors, 0, progress).search(Optional.empty());
    Plan.Outcome outcome = good.isPresent() ? Plan.Outcome.HEURISTIC : Plan.Outcome.NOT_FOUND;
    if (good.isEmpty()) {
      tester.waiveFailing(space.tops());
      good =
          new CalibratedSearch(space, tester, floors, 0, progress)
              .search(Optional.of(space.tops()));
    }
    double[] design =
        new CapacityTrimming(space, tester, floors, good.orElseThrow(), share).lowest(progress);
    boolean atFloors =
        outcome == Plan.Outcome.HEURISTIC && !DesignSpace.isCheaper(least, space.cost(design));
    return new RegionDesign(design, atFloors ? Plan.Outcome.OPTIMAL : outcome, least);
  }

  /**
   * Searches heuristically, then tries to prove the result or to better it.
   *
   * @param share the share of the whole budget that this region may take
   */
  static RegionDesign find(
      DesignSpace space, double[] floors, DesignTester tester, double share, Progress progress) {
    double budget = share * tester.affordable(floors);
    Optional<CapacityTrimming> trimming =
        new CalibratedSearch(space, tester, floors, budget, progress.slice(0, 0.3))
            .search(Optional.empty())
            .map(start -> new CapacityTrimming(space, tester, floors, start, share));
    Optional<double[]> good = trimming.map(from -> from.lowest(progress.slice(0.3, 0.5)));
    double limit = good.map(space::cost).orElse(Double.POSITIVE_INFINITY);
    DesignEnumeration.EnumerationResult finding =
        new DesignEnumeration(space, limit, tester, share).search(floors, progress.slice(0.5, 1));
    if (finding.cheapest().isPresent()) {
      return new RegionDesign(finding.cheapest().get(), Plan.Outcome.OPTIMAL, finding.bound());
    }
    boolean proved = finding.bound() >= limit;
    if (good.isPresent()) {
      boolean minimal = space.isContinuous() && trimming.orElseThrow().isMinimal();
      Plan.Outcome unproved = minimal ? Plan.Outcome.MINIMAL : Plan.Outcome.HEURISTIC;
      return new RegionDesign(
          good.get(), proved ? Plan.Outcome.OPTIMAL : unproved, finding.bound());
    }
    double[] tops = space.tops();
    tester.waiveFailing(tops);
    Progress quiet = progress.quiet();
    double[] start =
        new CalibratedSearch(space, tester, floors, budget, quiet)
            .search(Optional.of(tops))
            .orElse(tops);
    double[] forTheRest = new CapacityTrimming(space, tester, floors, start, share).lowest(quiet);
    boolean impossible = proved && !space.isContinuous() && tester.accuracy() == Accuracy.EXACT;
    return new RegionDesign(
        forTheRest,
        impossible ? Plan.Outcome.IMPOSSIBLE : Plan.Outcome.NOT_FOUND,
        space.cost(space.efficient().atLeast(floors)));
  }
}
