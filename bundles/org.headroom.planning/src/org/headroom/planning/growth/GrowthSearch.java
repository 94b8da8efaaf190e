package org.headroom.planning.growth;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.IntervalEnd;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.growth.EdgeSearch.Edge;
import org.headroom.planning.support.GrowthBottlenecks;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.SearchProblem;

/** Finds by what factor traffic can grow, and the order in which links give way. */
public final class GrowthSearch {
  private static final double HORIZON = 10;
  private static final double PRECISION = 1e-6;
  private static final double COARSE_PRECISION = 0.01;

  /** A second full result for more groups would not fit beside today's in a 1 GB heap. */
  private static final int MOST_GROUPS_VERIFIED = 300_000;

  private final Study study;
  private final Assessment today;
  private final Assessor exact;
  private final SearchProblem search;
  private final boolean onEstimates;

  private GrowthSearch(Study study, Assessment today, Assessor assessor) {
    this.study = study;
    this.today = today;
    // Where simulation has shown an interval to be too cautious, the estimate leads from there on.
    Set<String> confirmed = Set.copyOf(today.confirmation().map(c -> c.met()).orElse(List.of()));
    onEstimates = !confirmed.isEmpty();
    exact =
        !onEstimates
            ? assessor
            : assessor.countingOn(
                c -> confirmed.contains(c.id()) ? IntervalEnd.ESTIMATE : IntervalEnd.WORSE);
    search = SearchProblem.of(study.problem(), exact);
  }

  /**
   * The headroom of a study.
   *
   * @param yearlyGrowth that of the groups that state none, where 0.2 is 20 %
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Headroom headroom(
      Study study, OptionalDouble yearlyGrowth, Assessor assessor, Progress progress) {
    Assessor reusing = assessor.remembering();
    Assessment today = reusing.assess(study.problem(), progress.slice(0, 0.05));
    List<Plan.Change> purchases =
        Dimensioner.purchases(study, today, reusing, progress.slice(0.05, 0.3));
    return new GrowthSearch(study, today, reusing)
        .find(purchases, yearlyGrowth, progress.slice(0.3, 1));
  }

  /** The same for a caller who has the study's plan already, which spares finding it again. */
  public static Headroom headroom(
      Study study, Plan plan, OptionalDouble yearlyGrowth, Assessor assessor, Progress progress) {
    if (plan.options().greenfield() || plan.options().survive()) {
      return headroom(study, yearlyGrowth, assessor, progress);
    }
    return new GrowthSearch(study, plan.before(), assessor.remembering())
        .find(plan.changes(), yearlyGrowth, progress);
  }

  private Headroom find(List<Plan.Change> purchases, OptionalDouble yearly, Progress progress) {
    GrowthPath path = GrowthPath.of(study.problem(), yearly);
    GrowthPath alike = path.isUniform() ? path : GrowthPath.undated();
    Optional<Edge> edge = edge(alike, progress);
    Optional<Headroom.Limit> limit = edge.map(first -> limit(first, alike, progress));
    Optional<Headroom.Limit> dated = limit.filter(any -> path.hasDates());
    if (!path.isUniform()) {
      edge = today.isSafe() ? edge(path, progress) : edge;
      dated = edge.map(first -> limit(first, path, progress));
    }
    progress.report(0.25);
    double end = path.reaching(HORIZON);
    Deadlines deadlines = new Deadlines(search, path, end, progress.slice(0.25, 0.7));
    if (!today.isSafe() || !purchases.isEmpty()) {
      deadlines.dueNow(today, purchases);
    }
    deadlines.follow(today.isSafe() && purchases.isEmpty() ? edge : Optional.empty());
    return new Headroom(
        today,
        limit,
        dated,
        deadlines.found(),
        path.isUniform() ? HORIZON : path.factor(end),
        new SiteRoom(today, search).find(study, !onEstimates, progress.slice(0.7, 1)),
        GrowthPath.rates(study.problem(), yearly),
        onEstimates || deadlines.areEstimates());
  }

  private Optional<Edge> edge(GrowthPath path, Progress progress) {
    Optional<Edge> edge = edge(path, search.assessor(), today, progress);
    if (!search.isCoarse() || !verifies()) {
      return edge;
    }
    EdgeSearch whole = searchOn(study.problem(), path, exact, progress);
    return edge.map(coarse -> whole.confirm(coarse, today.isSafe() ? 1 : 0, COARSE_PRECISION));
  }

  private Optional<Edge> edge(GrowthPath path, Assessor by, Assessment now, Progress progress) {
    return searchOn(search.problem(), path, by, progress)
        .first(now, path.end(), search.isCoarse() ? COARSE_PRECISION : PRECISION);
  }

  private static EdgeSearch searchOn(
      Problem problem, GrowthPath path, Assessor by, Progress progress) {
    return new EdgeSearch(
        point -> by.assessQuietly(path.at(problem, point), progress),
        state -> state.verdicts().stream().allMatch(Verdict::isSafe));
  }

  private Headroom.Limit limit(Edge edge, GrowthPath path, Progress progress) {
    Assessment state = edge.beyond();
    int first = Collections.min(state.unsafeClasses(), state.groupOrder());
    OptionalInt link =
        OwnLimits.apply(state.traffic(first))
            ? OptionalInt.empty()
            : edge.unsafe() > 1
                ? GrowthBottlenecks.of(state, first).stream()
                    .mapToInt(Integer::intValue)
                    .findFirst()
                : state.linkToBlame(first);
    OptionalDouble estimate = OptionalDouble.empty();
    if (state.verdicts().get(first) == Verdict.UNCERTAIN) {
      Assessor by = search.assessor().countingOn(any -> IntervalEnd.ESTIMATE);
      Assessment now = by.judge(today.problem(), today.result());
      double point =
          Math.max(
              edge.safe(),
              edge(path, by, now, progress).map(Edge::safe).orElse(Double.POSITIVE_INFINITY));
      estimate = OptionalDouble.of(path.factor(point));
    }
    return new Headroom.Limit(
        path.factor(edge.safe()),
        path.years(edge.safe()),
        state.group(first),
        link,
        estimate,
        verifies() && !onEstimates);
  }

  private boolean verifies() {
    return study.problem().classes().size() <= MOST_GROUPS_VERIFIED;
  }
}
