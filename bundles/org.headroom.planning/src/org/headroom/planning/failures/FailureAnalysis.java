package org.headroom.planning.failures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.headroom.core.LinkResult;
import org.headroom.core.MethodException;
import org.headroom.core.Progress;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Standing;
import org.headroom.planning.support.Parallel;

/** Fails each link, node and risk group in turn, reroutes, and keeps the worst cases. */
public final class FailureAnalysis {
  /** A failure must change a value by more than rounding to be named as its worst case. */
  private static final double NOISE = 1e-9;

  private static final int INTACT = -1;

  private record Worst<T>(T value, int failure) {}

  private final Study study;
  private final Assessor assessor;
  private final Assessment intact;
  private final List<Failure> failures;
  private final List<Worst<Standing>> classes = new ArrayList<>();
  private final List<Worst<LinkResult>> links = new ArrayList<>();
  private final Set<String> warnings = new TreeSet<>();

  private FailureAnalysis(Study study, Assessor assessor, Progress progress) {
    this.study = study;
    this.assessor = assessor;
    this.failures = Failure.all(study);
    this.intact = assessor.assessQuietly(study.problem(), progress);
    for (int c = 0; c < intact.verdicts().size(); c++) {
      classes.add(new Worst<>(intact.standing(c), INTACT));
    }
    intact.result().links().forEach(link -> links.add(new Worst<>(link, INTACT)));
    warnings.addAll(intact.result().warnings());
  }

  /**
   * Analyses every single failure, in parallel.
   *
   * @throws MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static FailureReport run(Study study, Assessor assessor, Progress progress) {
    FailureAnalysis analysis = new FailureAnalysis(study, assessor.remembering(), progress);
    return analysis.report(
        Parallel.map(analysis.failures.size(), progress, index -> analysis.fail(index, progress)));
  }

  private FailureReport.Case fail(int index, Progress progress) {
    Failure failure = failures.get(index);
    if (!failure.touches(study.problem())) {
      return summary(failure, List.of(), intact);
    }
    Failure.Outage outage = failure.applyTo(study);
    try {
      Assessment state = assessor.assessQuietly(outage.problem(), progress);
      keepWorst(index, outage.survivors(), state);
      return summary(failure, outage.cutOff(), state);
    } catch (MethodException e) {
      throw new MethodException("When " + failure.name() + " fails: " + e.getMessage());
    }
  }

  private static FailureReport.Case summary(
      Failure failure, List<Integer> cutOff, Assessment state) {
    double load = state.result().links().stream().mapToDouble(LinkResult::load).max().orElse(0);
    return new FailureReport.Case(
        failure, cutOff, state.unsafeClasses().size(), state.overloadedLinks(), load);
  }

  private synchronized void keepWorst(int failure, List<Integer> survivors, Assessment state) {
    warnings.addAll(state.result().warnings());
    for (int c = 0; c < survivors.size(); c++) {
      Standing now = state.standing(c);
      int position = survivors.get(c);
      Worst<Standing> worst = classes.get(position);
      int order = now.verdict().compareTo(worst.value().verdict());
      if (order > 0 || (order == 0 && beats(harm(now), harm(worst.value()), failure, worst))) {
        classes.set(position, new Worst<>(now, failure));
      }
    }
    for (int link = 0; link < links.size(); link++) {
      LinkResult now = state.result().links().get(link);
      if (beats(now.load(), links.get(link).value().load(), failure, links.get(link))) {
        links.set(link, new Worst<>(now, failure));
      }
    }
  }

  private static double harm(Standing standing) {
    boolean congestionOnly =
        standing.requiredThroughput().isEmpty()
            && standing.traffic().targets().maxCongestion().isPresent();
    return congestionOnly ? standing.safeCongestion() : -standing.safeThroughput();
  }

  /** Of equals the earlier failure wins, in whatever order the threads finish. */
  private static boolean beats(double harm, double worstHarm, int failure, Worst<?> worst) {
    if (Math.abs(harm - worstHarm) <= NOISE * Math.abs(worstHarm)) {
      return failure < worst.failure();
    }
    return harm > worstHarm;
  }

  private synchronized FailureReport report(List<FailureReport.Case> cases) {
    List<List<Failure>> cutOffBy = new ArrayList<>();
    classes.forEach(worst -> cutOffBy.add(new ArrayList<>()));
    cases.forEach(one -> one.cutOff().forEach(c -> cutOffBy.get(c).add(one.failure())));
    List<FailureReport.WorstForClass> perClass = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      Worst<Standing> worst = classes.get(c);
      perClass.add(new FailureReport.WorstForClass(worst.value(), cause(worst), cutOffBy.get(c)));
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
