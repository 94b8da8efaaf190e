package org.headroom.planning.dimension;

import java.util.Collections;
import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Progress;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.support.SearchProblem;

/** One search for the cheapest design that an assessor finds safe in every case. */
final class DesignSearch {
  /** A coarse search gets so little of the budget that each phase takes its fewest analyses. */
  private static final double COARSE_SHARE = 0.01;

  /** Beyond this, a design is judged by a rougher method, and the plan says so. */
  private static final double OPERATIONS_PER_TRIAL = 3e9;

  private final DesignSpace space;
  private final List<DesignCase> cases;
  private final Assessor assessor;
  private final boolean coarse;
  private RegionDesign found;
  private boolean impossible;

  private Accuracy accuracy = Accuracy.EXACT;

  private DesignSearch(
      DesignSpace space, List<DesignCase> cases, Assessor assessor, boolean coarse) {
    this.space = space;
    this.cases = cases.stream().map(DesignCase::withoutWaivers).toList();
    this.assessor = assessor;
    this.coarse = coarse;
  }

  /** Searches the cases themselves, or if {@code coarse}, cheaper stand-ins for them. */
  static DesignSearch run(
      DesignSpace space,
      List<DesignCase> cases,
      Assessor assessor,
      boolean coarse,
      Progress progress) {
    DesignSearch search = new DesignSearch(space, cases, assessor, coarse);
    CapacityFloors floors = CapacityFloors.of(space, search.cases, progress);
    search.impossible = floors.provedImpossible();
    search.found = search.byRegion(floors.design(), progress);
    return search;
  }

  /** For a network that is known to be safe as it is, which costs nothing. */
  static DesignSearch unneeded(DesignSpace space, List<DesignCase> cases, Assessor assessor) {
    DesignSearch search = new DesignSearch(space, cases, assessor, false);
    search.found =
        new RegionDesign(
            cases.get(0).problem().links().stream().mapToDouble(Link::capacity).toArray(),
            Plan.Outcome.OPTIMAL,
            0);
    return search;
  }

  /** Raises links until the cases themselves pass, where only their stand-ins did. */
  void repair(Progress progress) {
    DesignTester tester = new DesignTester(assessor, cases, progress);
    new CalibratedSearch(space, tester, found.design(), 0, progress)
        .repairFloors()
        .ifPresent(
            design -> found = new RegionDesign(design, Plan.Outcome.HEURISTIC, found.lowerBound()));
  }

  /** What is proved, given whether the design passed its last check. */
  Plan.Outcome outcome(boolean passed) {
    if (!passed) {
      boolean proved = impossible || found.outcome() == Plan.Outcome.IMPOSSIBLE;
      return proved ? Plan.Outcome.IMPOSSIBLE : Plan.Outcome.NOT_FOUND;
    }
    // If a group that was given up on passes after all, the floors prove nothing.
    boolean gaveUp = impossible || found.outcome().compareTo(Plan.Outcome.HEURISTIC) > 0;
    return gaveUp ? Plan.Outcome.HEURISTIC : found.outcome();
  }

  double[] design() {
    return found.design();
  }

  double cost() {
    return space.cost(found.design());
  }

  double lowerBound() {
    return Math.min(found.lowerBound(), cost());
  }

  /** With the groups that it gave up on. */
  List<DesignCase> cases() {
    return cases;
  }

  Accuracy accuracy() {
    return accuracy;
  }

  /** Solves each region and joins the results. Links in no region get their cheapest size. */
  private RegionDesign byRegion(double[] floors, Progress progress) {
    double[] design = space.efficient().atLeast(floors);
    double least = space.cost(design);
    double bound = least;
    Plan.Outcome outcome = Plan.Outcome.OPTIMAL;
    Assessor by =
        coarse
            ? SearchProblem.coarse(cases.get(0).problem(), assessor)
            : assessor.within(OPERATIONS_PER_TRIAL);
    List<DesignRegion> regions =
        DesignRegion.of(coarse ? cases.stream().map(DesignCase::merged).toList() : cases);
    for (int r = 0; r < regions.size(); r++) {
      DesignRegion region = regions.get(r);
      DesignSpace own = space.select(region.links());
      DesignTester tester = new DesignTester(by, region.cases(), progress);
      double share = 1.0 / regions.size();
      Progress slice = progress.slice(r * share, (r + 1) * share);
      RegionDesign best =
          coarse
              ? RegionDesign.estimate(
                  own, region.select(floors), tester, share * COARSE_SHARE, slice)
              : RegionDesign.find(own, region.select(floors), tester, share, slice);
      bound += best.lowerBound() - own.cost(region.select(design));
      for (int link = 0; link < own.size(); link++) {
        design[region.links().get(link)] = best.design()[link];
      }
      outcome = Collections.max(List.of(outcome, best.outcome()));

      if (!own.isContinuous() && !coarse) {
        accuracy = Assessment.lessSure(accuracy, tester.accuracy());
      }
    }
    return new RegionDesign(design, outcome, bound);
  }
}
