package org.headroom.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;
import org.headroom.planning.Bottlenecks;

/** Turns the targets that a model misses, or may miss, into warnings. */
final class TargetFindings {
  private static final String OUT_OF_DATE = "Out of date: ";

  private final List<Finding> findings = new ArrayList<>();
  private final Solved solved;
  private final Problem problem;
  private final Bottlenecks blame;
  private final String file;

  private TargetFindings(Solved solved, String file) {
    this.solved = solved;
    this.file = file;
    problem = solved.model().problem();
    blame = new Bottlenecks(problem, solved.result());
  }

  /** The findings of validation, then those of the targets. */
  static List<Finding> after(List<Finding> validation, Solved solved, String file) {
    TargetFindings targets = new TargetFindings(solved, file);
    targets.findings.addAll(validation);
    for (int position = 0; position < solved.result().classes().size(); position++) {
      targets.judge(position);
    }
    return List.copyOf(targets.findings);
  }

  /** New findings of validation, then earlier ones of the targets, which stand until disproved. */
  static List<Finding> outdated(List<Finding> validation, List<Finding> earlier) {
    Stream<Finding> targets =
        earlier.stream()
            .filter(old -> old.rule().equals(Markers.MISSED_TARGET))
            .filter(old -> old.element().eContainer() != null)
            .map(old -> old.message().startsWith(OUT_OF_DATE) ? old : dated(old));
    return Stream.concat(validation.stream(), targets).toList();
  }

  private static Finding dated(Finding old) {
    return new Finding(
        old.severity(),
        old.rule(),
        old.file(),
        old.line(),
        old.element(),
        old.feature(),
        OUT_OF_DATE + old.message(),
        old.fix());
  }

  private void judge(int position) {
    TrafficClass traffic = problem.classes().get(position);
    ClassResult result = solved.result().classes().get(position);
    Verdict speed = Verdict.onThroughput(problem, traffic, result);
    Verdict congestion = Verdict.onCongestion(traffic, result);
    if (!speed.isSafe() && problem.requiredThroughput(traffic).isPresent()) {
      String target =
          "throughput target of " + Units.rate(problem.requiredThroughput(traffic).getAsDouble());
      add(
          position,
          NetworkPackage.Literals.TRAFFIC__MIN_THROUGHPUT,
          speed,
          target + ": " + outcome(result, "it gets ", traffic.throughputMetric()));
    }
    if (!congestion.isSafe() && traffic.targets().maxCongestion().isPresent()) {
      String target =
          "congestion target of " + Units.percent(traffic.targets().maxCongestion().getAsDouble());
      add(
          position,
          NetworkPackage.Literals.TRAFFIC__MAX_CONGESTION,
          congestion,
          target + ": " + outcome(result, "it sees ", traffic.congestionMetric()));
    }
  }

  private static String outcome(ClassResult result, String verb, Metric metric) {
    if (!result.stable()) {
      return "it is overloaded";
    }
    String value = Units.result(result.metrics(), metric, result.accuracy());
    return value.isEmpty() ? "the method '" + result.method() + "' cannot tell" : verb + value;
  }

  private void add(int position, EStructuralFeature feature, Verdict verdict, String story) {
    TrafficClass traffic = problem.classes().get(position);
    Traffic element = solved.model().classes().get(position);
    String verb = verdict == Verdict.UNCERTAIN ? "may miss" : "misses";
    String cause =
        Bottlenecks.fillsOwnLine(traffic)
            ? ""
            : " Look first at link '" + problem.links().get(blame.of(traffic)).id() + "'.";
    findings.add(
        new Finding(
            Severity.WARNING,
            Markers.MISSED_TARGET,
            file,
            ModelFiles.lineOf(element),
            element,
            Optional.of(feature),
            "'%s' %s its %s.%s".formatted(traffic.id(), verb, story, cause),
            Optional.empty()));
  }
}
