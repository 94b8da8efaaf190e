package org.headroom.planning.support;

import java.util.Optional;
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
 * @param merged how its groups stand for those of the whole, if they are not the same
 * @param isCoarse whether its results are only estimates of the whole's
 */
public record SearchProblem(
    Problem problem, Assessor assessor, Optional<MergedProblem> merged, boolean isCoarse) {
  /** Beyond this many operations, the dozens of analyses in a search take too long. */
  private static final double COSTLY = 1e8;

  /** The problem itself, unless an analysis of it is costly. */
  public static SearchProblem of(Problem whole, Assessor assessor) {
    return isCostly(whole, assessor)
        ? coarse(whole, assessor)
        : new SearchProblem(whole, assessor, Optional.empty(), false);
  }

  /** The cheapest stand-in. */
  public static SearchProblem coarse(Problem whole, Assessor assessor) {
    Optional<MergedProblem> merged = MergedProblem.of(whole);
    return new SearchProblem(
        merged.map(MergedProblem::problem).orElse(whole), assessor.coarse(), merged, true);
  }

  /** Whether a search should use a stand-in. */
  public static boolean isCostly(Problem problem, Assessor assessor) {
    return problem.classes().size() * Assessor.OPERATIONS_PER_GROUP > COSTLY
        || assessor.operations(problem) > COSTLY;
  }

  /** The position in the whole of a group of this problem, or of its typical member. */
  public int original(int position) {
    return merged.map(groups -> groups.representative(position)).orElse(position);
  }

  /** The position in this problem of a group of the whole. */
  public int standIn(int position) {
    return merged.map(groups -> groups.mergedInto(position)).orElse(position);
  }

  /** Solves a problem by its stand-in, and gives each of its groups an approximate result. */
  public static Assessment estimate(Problem whole, Assessor coarse, Progress progress) {
    return MergedProblem.of(whole)
        .map(
            m ->
                coarse.judge(whole, m.expand(coarse.assessQuietly(m.problem(), progress).result())))
        .orElseGet(() -> coarse.assessQuietly(whole, progress));
  }
}
