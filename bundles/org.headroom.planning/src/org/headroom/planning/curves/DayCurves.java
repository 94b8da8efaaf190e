package org.headroom.planning.curves;

import java.util.List;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.reduction.HourSelection;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.support.MergedProblem;
import org.headroom.planning.support.Parallel;
import org.headroom.planning.support.SearchProblem;

/**
 * Some groups and links through the 24 hours.
 *
 * @param groups the positions of the groups that were asked for
 * @param links those of the links
 * @param hours one for each hour from 00:00
 * @param estimated whether coarse analyses stood in for full ones, which would take too long
 */
public record DayCurves(
    List<Integer> groups, List<Integer> links, List<Hour> hours, boolean estimated) {
  private static final double MOST_OPERATIONS = 3e9;

  /** One hour, with an entry for each group and each link that was asked for. */
  public record Hour(List<GroupOutcome> groups, List<LinkResult> links) {
    /** Copies the lists. */
    public Hour {
      groups = List.copyOf(groups);
      links = List.copyOf(links);
    }
  }

  /** Copies the lists. */
  public DayCurves {
    groups = List.copyOf(groups);
    links = List.copyOf(links);
    hours = List.copyOf(hours);
  }

  /**
   * Solves each hour whose traffic differs from the others'.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static DayCurves of(
      Problem problem,
      List<Integer> groups,
      List<Integer> links,
      Assessor assessor,
      Progress progress) {
    List<Integer> alike = HourSelection.firstAlike(problem);
    List<Integer> distinct = alike.stream().distinct().toList();
    boolean estimated =
        distinct.size() > 1
            && distinct.size() * assessor.operations(problem.atHour(0)) > MOST_OPERATIONS;
    Assessor by = (estimated ? SearchProblem.coarse(problem, assessor) : assessor).remembering();
    MergedProblem merged =
        estimated ? MergedProblem.of(problem, groups) : MergedProblem.none(problem);
    List<Hour> solved =
        Parallel.map(
            distinct.size(),
            progress,
            k -> {
              Problem then = merged.problem().atHour(distinct.get(k));
              Assessment state = by.assessQuietly(then, progress);
              return new Hour(
                  groups.stream().map(c -> merged.outcome(state, c)).toList(),
                  links.stream().map(state::linkResult).toList());
            });
    return new DayCurves(
        groups,
        links,
        alike.stream().map(hour -> solved.get(distinct.indexOf(hour))).toList(),
        estimated);
  }

  /** What the group at this index of {@link #groups} gets, hour by hour. */
  public List<GroupOutcome> ofGroup(int index) {
    return hours.stream().map(hour -> hour.groups().get(index)).toList();
  }

  /** What the link at this index of {@link #links} sees, hour by hour. */
  public List<LinkResult> ofLink(int index) {
    return hours.stream().map(hour -> hour.links().get(index)).toList();
  }
}
