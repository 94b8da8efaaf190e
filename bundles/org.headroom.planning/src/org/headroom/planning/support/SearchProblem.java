package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;

/**
 * What a search works on: the problem itself, or where that is too costly, its merged form on a
 * coarse grid.
 *
 * @param problem with the links of the whole
 * @param assessor to solve it and its variants with
 * @param isCoarse whether its results are only estimates of the whole's
 */
public record SearchProblem(Problem problem, Assessor assessor, boolean isCoarse) {
  /** A method whose effort grows only with a network's size takes less than this many overheads. */
  public static final double MOST_OVERHEADS = 20;

  /** Beyond this many operations, the dozens of analyses in a search take too long. */
  private static final double COSTLY = 1e8;

  /** The cost of an exact method can explode with the load, so a trial gets a rougher one. */
  private static final double OPERATIONS_PER_TRIAL = 3e8;

  /** The problem itself, unless an analysis of it is costly. */
  public static SearchProblem of(Problem whole, Assessor assessor) {
    if (!isCostly(whole, assessor, 1)) {
      return new SearchProblem(whole, assessor.within(OPERATIONS_PER_TRIAL), false);
    }
    Problem merged = MergedProblem.of(whole, List.of()).problem();
    return new SearchProblem(merged, coarse(whole, assessor), true);
  }

  /** An assessor for the stand-ins of a problem, whose effort grows only with its size. */
  public static Assessor coarse(Problem whole, Assessor assessor) {
    return assessor
        .coarse()
        .within(OPERATIONS_PER_TRIAL + MOST_OVERHEADS * Assessor.overhead(whole));
  }

  /** Whether a search should use a stand-in, if it would wait this many times as long as most. */
  public static boolean isCostly(Problem problem, Assessor assessor, double patience) {
    return Assessor.overhead(problem) > COSTLY || assessor.operations(problem) > patience * COSTLY;
  }

  /** A problem with a capacity for each link. */
  public static Problem resized(Problem problem, double... capacities) {
    List<Link> links = new ArrayList<>(problem.links());
    for (int link = 0; link < capacities.length; link++) {
      links.set(link, links.get(link).withCapacity(capacities[link]));
    }
    return new Problem(links, problem.classes(), problem.sharing());
  }

  /** Solves a problem by its stand-in, and gives each of its groups an approximate result. */
  public static Assessment estimate(Problem whole, Assessor coarse, Progress progress) {
    MergedProblem merged = MergedProblem.of(whole, List.of());
    return coarse.judge(
        whole, merged.expand(coarse.assessQuietly(merged.problem(), progress).result()));
  }
}
