package org.headroom.planning.dimension;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.Progress;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;
import org.headroom.planning.Confirmation;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.support.Parallel;

/**
 * A design, analysed in full in every case.
 *
 * @param intact its analysis with nothing failed
 * @param failed each group that fails, in the first case in which it does
 * @param accuracy how sure the least sure verdict is
 * @param hasIntervals whether a target was judged by an interval
 * @param confirmation of all the cases together
 */
record CheckedDesign(
    Assessment intact,
    List<Plan.Obstacle> failed,
    Accuracy accuracy,
    boolean hasIntervals,
    Optional<Confirmation> confirmation) {

  private record Failing(int designCase, Plan.Obstacle obstacle) {}

  private record CaseAccuracy(
      Accuracy accuracy, boolean hasIntervals, Optional<Confirmation> confirmation) {}

  /**
   * Keeps no whole result but that of the intact network. The analysis of a case is the caller's.
   */
  static CheckedDesign of(
      List<DesignCase> cases, IntFunction<Assessment> analysis, Progress progress) {
    Assessment intact = analysis.apply(0);
    Map<String, Failing> failing = new ConcurrentHashMap<>();
    List<CaseAccuracy> each =
        Parallel.map(
            cases.size(),
            progress,
            index -> {
              DesignCase one = cases.get(index);
              Assessment state = index == 0 ? intact : analysis.apply(index);
              for (int c : state.unsafeClasses()) {
                GroupOutcome group = state.group(c);
                failing.merge(
                    group.traffic().id(),
                    new Failing(
                        index,
                        new Plan.Obstacle(group, one.failure(), one.causeFor(group.traffic()))),
                    (old, next) -> old.designCase() < index ? old : next);
              }
              return new CaseAccuracy(state.accuracy(), hasIntervals(state), state.confirmation());
            });
    return new CheckedDesign(
        intact,
        failing.values().stream()
            .map(Failing::obstacle)
            .sorted(Comparator.comparing(Plan.Obstacle::outcome, GroupOutcome.RANKING))
            .toList(),
        each.stream().map(CaseAccuracy::accuracy).reduce(Accuracy.EXACT, Assessment::lessSure),
        each.stream().anyMatch(CaseAccuracy::hasIntervals),
        each.stream().flatMap(one -> one.confirmation().stream()).reduce(Confirmation::and));
  }

  /** The groups that fail though the search had not given up on them. */
  List<String> unexpected() {
    return failed.stream()
        .filter(obstacle -> obstacle.cause().kind() == Cause.Kind.FAILS)
        .map(Plan.Obstacle::id)
        .toList();
  }

  private static boolean hasIntervals(Assessment state) {
    return IntStream.range(0, state.groupCount())
        .anyMatch(
            c ->
                state.verdicts().get(c) != Verdict.NO_TARGET
                    && state.groupResult(c).metrics().hasIntervals());
  }
}
