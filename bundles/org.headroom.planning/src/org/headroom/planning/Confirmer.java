package org.headroom.planning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.LimitKind;
import org.headroom.core.support.Part;

/** Settles verdicts that are not certain, by simulating the parts of the network that hold them. */
final class Confirmer {
  /**
   * A run is looked at up to about ten times, and each look is a chance of a wrong verdict. With 95
   * % intervals this much wider, all the chances add up to under 2.5 % (Bonferroni's inequality).
   */
  private static final double WIDENING = 1.7;

  /** The intervals of a shorter run are not to be trusted. */
  private static final long LEAST_FLOWS = 50_000;

  /** A group with no result after so many flows is idle in the hour that is being simulated. */
  private static final long FLOWS_TO_SHOW_UP = 2_000_000;

  /** So fine that only a verdict or the limit ends a run. */
  private static final double PRECISION = 1e-5;

  /** One metric of one group of a part, and the values that settle it. */
  private record Doubt(int group, Metric metric, double... thresholds) {
    boolean isSettledBy(Interval range) {
      for (double threshold : thresholds) {
        if (range.low() < threshold && threshold < range.high()) {
          return false;
        }
      }
      return true;
    }
  }

  private final Assessor assessor;
  private final ConfirmOptions options;
  private final Assessment analysed;
  private final List<ClassResult> results;
  private final Set<Sharing> policies = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean replacedBalanced;
  private boolean reachedLimit;
  private long flows;

  Confirmer(Assessor assessor, ConfirmOptions options, Assessment analysed) {
    this.assessor = assessor;
    this.options = options;
    this.analysed = analysed;
    results = new ArrayList<>(analysed.result().classes());
  }

  Assessment run(Progress progress) {
    List<Part> parts = PartsInDoubt.of(analysed, assessor, progress);
    for (int p = 0; p < parts.size(); p++) {
      long share = Math.max(LEAST_FLOWS, (options.limit() - flows) / (parts.size() - p));
      if (flows >= options.limit()) {
        reachedLimit = true;
        break;
      }
      double all = parts.size();
      settle(
          parts.get(p), Math.min(share, options.limit()), progress.slice(p / all, (p + 1) / all));
    }
    return conclude();
  }

  private boolean isInDoubt(int position) {
    return analysed.verdicts().get(position) == Verdict.UNCERTAIN;
  }

  private void settle(Part part, long limit, Progress progress) {
    List<Doubt> ofMeans = new ArrayList<>();
    List<Doubt> ofTests = new ArrayList<>();
    for (int c = 0; c < part.classes().size(); c++) {
      if (isInDoubt(part.classes().get(c))) {
        addDoubts(c, analysed.group(part.classes().get(c)), ofMeans, ofTests);
      }
    }
    Sharing own = part.problem().sharing();
    if (own.policy() != Sharing.Policy.BALANCED) {
      ofMeans.addAll(ofTests);
      simulate(part, own, ofMeans, limit, progress);
      return;
    }
    try {
      simulate(part, own, ofMeans, limit, progress.slice(0, 0.5));
    } catch (MethodException e) {
      simulate(part, Sharing.MAX_MIN, ofMeans, limit, progress.slice(0, 0.5));
      replacedBalanced = true;
    }
    // The analysis takes pass rates under equal shares for active users, so the simulation does.
    simulate(part, Sharing.USER_MAX_MIN, ofTests, limit, progress.slice(0.5, 1));
  }

  private void addDoubts(int c, GroupOutcome group, List<Doubt> ofMeans, List<Doubt> ofTests) {
    TrafficClass traffic = group.traffic();
    double required = group.requiredThroughput().orElse(0);
    double test = traffic.targets().minPassRate().isPresent() ? group.testSpeed().orElse(0) : 0;
    Doubt speed = new Doubt(c, traffic.throughputMetric(), required, test);
    if (required + test > 0 && isOpen(speed, group)) {
      ofMeans.add(speed);
    }
    for (LimitKind kind : LimitKind.values()) {
      double limit = kind.limit(traffic).orElse(Double.NaN);
      Doubt doubt = new Doubt(c, kind.metric(traffic), limit);
      // Timed tests can fail by a low mean speed, though the pass rate is beyond doubt.
      boolean longTest =
          kind == LimitKind.PASS_RATE
              && options.testSeconds().isPresent()
              && group.on(kind) == Verdict.UNCERTAIN;
      if (Double.isNaN(limit) || !isOpen(doubt, group) && !longTest) {
        continue;
      }
      if (kind == LimitKind.PASS_RATE) {
        ofTests.add(new Doubt(c, passMetric(), limit));
      } else {
        ofMeans.add(doubt);
      }
    }
  }

  private static boolean isOpen(Doubt doubt, GroupOutcome group) {
    return group.result().range(doubt.metric()).filter(doubt::isSettledBy).isEmpty();
  }

  private Metric passMetric() {
    return options.testSeconds().isPresent() ? Metric.TIMED_PASS_RATE : Metric.PASS_RATE;
  }

  private void simulate(
      Part part, Sharing policy, List<Doubt> doubts, long limit, Progress progress) {
    if (doubts.isEmpty()) {
      return;
    }
    SimulationOptions run =
        SimulationOptions.DEFAULT
            .withPrecision(PRECISION)
            .withLimit(limit)
            .withSeed(options.seed())
            .withStopCondition(interim -> doubts.stream().allMatch(d -> canStop(d, interim)));
    if (doubts.stream().anyMatch(doubt -> doubt.metric() == Metric.TIMED_PASS_RATE)) {
      run = run.withTest(options.testSeconds().orElseThrow(), 1);
    }
    Result result = assessor.analysis().simulate(part.problem().withSharing(policy), run, progress);
    progress.checkCancelled();
    policies.add(policy);
    flows += result.completedFlows().orElse(0);
    warnings.addAll(result.warnings());
    for (Doubt doubt : doubts) {
      Optional<Interval> range = settled(doubt, result);
      reachedLimit |= range.isEmpty();
      range.ifPresent(found -> adopt(part.classes().get(doubt.group()), doubt, result, found));
    }
  }

  private static boolean canStop(Doubt doubt, Result interim) {
    return settled(doubt, interim).isPresent()
        || interim.completedFlows().orElse(0) >= FLOWS_TO_SHOW_UP
            && !interim.classes().get(doubt.group()).metrics().has(Metric.THROUGHPUT);
  }

  /** The widened interval, if it settles the doubt. */
  private static Optional<Interval> settled(Doubt doubt, Result result) {
    Metrics metrics = result.classes().get(doubt.group()).metrics();
    if (result.completedFlows().orElse(0) < LEAST_FLOWS || !metrics.has(doubt.metric())) {
      return Optional.empty();
    }
    double value = metrics.get(doubt.metric());
    double most = doubt.metric().unit() == Metric.Unit.PROBABILITY ? 1 : Double.MAX_VALUE;
    return metrics
        .interval(doubt.metric())
        .map(
            range ->
                new Interval(
                    Math.max(0, value - WIDENING * (value - range.low())),
                    Math.min(most, value + WIDENING * (range.high() - value))))
        .filter(doubt::isSettledBy);
  }

  /** Only what was in doubt is replaced: the rest of an analysis is surer than a short run. */
  private void adopt(int position, Doubt doubt, Result result, Interval range) {
    ClassResult old = results.get(position);
    ClassResult found = result.classes().get(doubt.group());
    Metrics metrics =
        old.metrics().toBuilder()
            .set(doubt.metric(), found.metrics().get(doubt.metric()))
            .interval(doubt.metric(), range.low(), range.high())
            .build();
    TrafficClass traffic = analysed.traffic(position);
    if (doubt.metric() != traffic.throughputMetric()) {
      results.set(position, old.withMetrics(metrics));
      return;
    }
    Metrics.Builder whole = metrics.toBuilder();
    if (doubt.metric() == Metric.THROUGHPUT && metrics.has(Metric.TRAFFIC)) {
      whole.throughput(traffic, metrics.get(Metric.TRAFFIC), metrics.get(Metric.THROUGHPUT));
    }
    results.set(
        position,
        new ClassResult(
            old.id(), true, found.method(), Accuracy.SIMULATED, whole.build(), found.hour()));
  }

  private Assessment conclude() {
    Problem problem = analysed.problem();
    List<Verdict> verdicts = new ArrayList<>(analysed.verdicts());
    List<Integer> doubted =
        IntStream.range(0, verdicts.size()).filter(this::isInDoubt).boxed().toList();
    for (int c : doubted) {
      verdicts.set(c, Verdict.of(problem, problem.classes().get(c), byTimedTests(results.get(c))));
    }
    Confirmation confirmation =
        new Confirmation(
            options,
            List.copyOf(policies),
            replacedBalanced,
            flows,
            ids(doubted, verdicts, Verdict.MET),
            ids(doubted, verdicts, Verdict.MISSED),
            ids(doubted, verdicts, Verdict.UNCERTAIN),
            reachedLimit,
            List.copyOf(warnings));
    Result old = analysed.result();
    Result result = new Result(old.links(), results, old.warnings(), old.completedFlows());
    return new Assessment(problem, result, verdicts, Optional.of(confirmation));
  }

  /** Where timed tests were run, it is they that must pass. */
  private static ClassResult byTimedTests(ClassResult result) {
    Metrics metrics = result.metrics();
    return metrics
        .interval(Metric.TIMED_PASS_RATE)
        .map(timed -> metrics.toBuilder().interval(Metric.PASS_RATE, timed.low(), timed.high()))
        .map(builder -> result.withMetrics(builder.build()))
        .orElse(result);
  }

  private List<String> ids(List<Integer> groups, List<Verdict> verdicts, Verdict wanted) {
    return groups.stream()
        .filter(c -> verdicts.get(c) == wanted)
        .map(c -> results.get(c).id())
        .toList();
  }
}
