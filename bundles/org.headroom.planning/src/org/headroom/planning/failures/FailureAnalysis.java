package org.headroom.planning.failures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.headroom.core.LinkResult;
import org.headroom.core.MethodException;
import org.headroom.core.Progress;
import org.headroom.core.Verdict;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.LimitKind;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.support.Parallel;
import org.headroom.planning.support.SearchProblem;

/** Fails each link, site and risk group in turn, reroutes, and keeps only the worst cases. */
public final class FailureAnalysis {
  /** A failure must change a value by more than rounding to be named as its worst case. */
  private static final double NOISE = 1e-9;

  private static final double NOISE_OF_ESTIMATES = 0.01;

  /** Operations for all failures that reroute; beyond them each is only estimated. */
  private static final double OPERATIONS_FOR_DETOURS = 2e10;

  private static final int INTACT = -1;

  private record Worst<T>(T value, int failure) {}

  private final Study study;
  private final Assessor assessor;
  private final Assessment intact;
  private final List<Failure> failures;
  private final Map<Integer, Worst<GroupOutcome>> classes = new HashMap<>();
  private final List<Worst<LinkResult>> links = new ArrayList<>();
  private final Set<String> warnings = new TreeSet<>();

  private FailureAnalysis(Study study, Assessor assessor, Assessment intact) {
    this.study = study;
    this.assessor = assessor;
    this.intact = intact;
    failures = Failure.all(study);
    intact.result().links().forEach(link -> links.add(new Worst<>(link, INTACT)));
    warnings.addAll(intact.result().warnings());
  }

  /**
   * Analyses every single failure in every hour, in parallel.
   *
   * @throws MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static FailureReport run(Study study, Assessor assessor, Progress progress) {
    Assessor reusing = assessor.remembering();
    return run(study, reusing.assessQuietly(study.problem(), progress), reusing, progress);
  }

  /** The same for a caller who has analysed the intact network already. */
  public static FailureReport run(
      Study study, Assessment intact, Assessor assessor, Progress progress) {
    return new FailureAnalysis(study, assessor.remembering(), intact).run(progress);
  }

  private FailureReport run(Progress progress) {
    Map<Rerouting.RouteChanges, List<Integer>> byEffect =
        new Rerouting(study).effects(failures, progress);
    List<Map.Entry<Rerouting.RouteChanges, List<Integer>>> effects =
        List.copyOf(byEffect.entrySet());
    double each = assessor.operations(study.problem());
    boolean solveCuts = Rerouting.canSolveCuts(byEffect.keySet(), each);
    long detours = byEffect.keySet().stream().filter(effect -> !effect.moved().isEmpty()).count();
    Optional<Assessor> coarse =
        Optional.of(SearchProblem.coarse(study.problem(), assessor))
            .filter(any -> detours * each > OPERATIONS_FOR_DETOURS);
    Assessment reference =
        coarse.map(by -> SearchProblem.estimate(study.problem(), by, progress)).orElse(intact);
    CutOnlyEffects cuts = new CutOnlyEffects(intact);
    List<FailureReport.Case> distinct =
        Parallel.map(
            effects.size(),
            progress,
            index -> {
              Rerouting.RouteChanges effect = effects.get(index).getKey();
              int first = effects.get(index).getValue().get(0);
              return effect.isNone() || effect.moved().isEmpty() && !solveCuts
                  ? cuts.summary(failures.get(first), effect.cutOff())
                  : solve(first, effect, coarse, reference, progress);
            });
    FailureReport.Case[] cases = new FailureReport.Case[failures.size()];
    for (int index = 0; index < effects.size(); index++) {
      for (int failure : effects.get(index).getValue()) {
        cases[failure] = distinct.get(index).of(failures.get(failure));
      }
    }
    return report(Arrays.asList(cases));
  }

  private FailureReport.Case solve(
      int index,
      Rerouting.RouteChanges effect,
      Optional<Assessor> coarse,
      Assessment reference,
      Progress progress) {
    Failure failure = failures.get(index);
    Failure.Outage outage = effect.applyTo(study.problem());
    Assessment state;
    try {
      state =
          coarse
              .map(by -> SearchProblem.estimate(outage.problem(), by, progress))
              .orElseGet(() -> assessor.assessQuietly(outage.problem(), progress));
    } catch (MethodException e) {
      throw new MethodException("When " + failure.name() + " fails: " + e.getMessage());
    }
    keepWorst(
        index,
        outage.survivors(),
        state,
        reference,
        coarse.isPresent() ? NOISE_OF_ESTIMATES : NOISE);
    return new FailureReport.Case(
        failure,
        effect.cutOff(),
        state.unsafeClasses().size(),
        state.count(Verdict.UNCERTAIN),
        state.overloadedLinks(),
        state.result().links().stream().mapToDouble(LinkResult::load).max().orElse(0),
        coarse.isPresent() ? FailureReport.Basis.ESTIMATED : FailureReport.Basis.ANALYSED);
  }

  /** A group must fare worse than in the intact network, solved in the same way. */
  private synchronized void keepWorst(
      int failure, List<Integer> survivors, Assessment state, Assessment reference, double noise) {
    warnings.addAll(state.result().warnings());
    for (int c = 0; c < survivors.size(); c++) {
      GroupOutcome now = state.group(c);
      int position = survivors.get(c);
      if (beats(now, failure, new Worst<>(reference.group(position), INTACT), noise)
          && now.verdict().compareTo(intact.verdicts().get(position)) >= 0) {
        classes.merge(
            position,
            new Worst<>(now, failure),
            (old, next) -> beats(now, failure, old, NOISE) ? next : old);
      }
    }
    for (int link = 0; link < links.size(); link++) {
      LinkResult now = state.linkResult(link);
      if (beats(now.load(), links.get(link).value().load(), failure, links.get(link), NOISE)) {
        links.set(link, new Worst<>(now, failure));
      }
    }
  }

  private static boolean beats(
      GroupOutcome now, int failure, Worst<GroupOutcome> worst, double noise) {
    int order = now.verdict().compareTo(worst.value().verdict());
    return order > 0 || order == 0 && beats(harm(now), harm(worst.value()), failure, worst, noise);
  }

  /** Of equals the earlier failure wins, in whatever order the threads finish. */
  private static boolean beats(
      double harm, double worstHarm, int failure, Worst<?> worst, double noise) {
    if (Math.abs(harm - worstHarm) <= noise * Math.abs(worstHarm)) {
      return failure < worst.failure();
    }
    return harm > worstHarm;
  }

  private static double harm(GroupOutcome group) {
    for (LimitKind kind : LimitKind.values()) {
      if (group.requiredThroughput().isEmpty() && kind.limit(group.traffic()).isPresent()) {
        return kind.mostHarm(group.traffic(), group.result());
      }
    }
    return -group.safeThroughput();
  }

  private synchronized FailureReport report(List<FailureReport.Case> cases) {
    int[] counts = new int[intact.groupCount()];
    cases.forEach(one -> one.cutOff().forEach(c -> counts[c]++));
    int[][] cutOffBy = new int[counts.length][];
    Arrays.setAll(cutOffBy, c -> new int[counts[c]]);
    for (int failure = cases.size() - 1; failure >= 0; failure--) {
      for (int c : cases.get(failure).cutOff()) {
        cutOffBy[c][--counts[c]] = failure;
      }
    }
    List<FailureReport.WorstForClass> perClass = new ArrayList<>();
    for (int c = 0; c < counts.length; c++) {
      Worst<GroupOutcome> worst =
          classes.containsKey(c) ? classes.get(c) : new Worst<>(intact.group(c), INTACT);
      int[] cuts = cutOffBy[c];
      perClass.add(
          new FailureReport.WorstForClass(
              worst.value(),
              cause(worst),
              new IndexedList<>(cuts.length, k -> failures.get(cuts[k]))));
    }
    List<FailureReport.WorstForLink> perLink =
        links.stream()
            .map(worst -> new FailureReport.WorstForLink(worst.value(), cause(worst)))
            .toList();
    return new FailureReport(intact, cases, perClass, perLink, List.copyOf(warnings));
  }

  private Optional<Failure> cause(Worst<?> worst) {
    return worst.failure() == INTACT
        ? Optional.empty()
        : Optional.of(failures.get(worst.failure()));
  }
}
