package org.headroom.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Words;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.LimitKind;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/** Turns the targets that a model misses, or may miss, into warnings. */
final class TargetFindings {
  private static final String OUT_OF_DATE = "Out of date: ";

  private TargetFindings() {}

  /** The findings of validation, then those of the targets. */
  static List<Finding> after(List<Finding> validation, Solved solved, String file) {
    Stream<Finding> targets =
        solved.state().unsafeClasses().stream()
            .filter(c -> !solved.model().problem().classes().get(c).targets().isEmpty())
            .map(c -> finding(solved, c, file));
    return Stream.concat(validation.stream(), targets).toList();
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

  private static Finding finding(Solved solved, int position, String file) {
    Assessment state = solved.state();
    GroupOutcome group = state.group(position);
    Traffic element = solved.model().classes().get(position);
    OptionalInt link = state.linkToBlame(position);
    String message =
        "'%s' %s its target%s: it %s.%s"
            .formatted(
                group.traffic().id(),
                group.verdict() == Verdict.UNCERTAIN ? "is not certain to meet" : "misses",
                Words.at(group.result().hour()),
                TargetKind.describe(group),
                link.isEmpty()
                    ? ""
                    : " Look first at link '"
                        + state.problem().links().get(link.getAsInt()).id()
                        + "'.");
    return new Finding(
        Severity.WARNING,
        Markers.MISSED_TARGET,
        file,
        ModelFiles.lineOf(element),
        element,
        Optional.of(targetAtRisk(state.problem(), group)),
        message,
        Optional.empty());
  }

  private static EStructuralFeature targetAtRisk(Problem problem, GroupOutcome group) {
    TrafficClass traffic = group.traffic();
    boolean slow = !Verdict.onThroughput(problem, traffic, group.result()).isSafe();
    return Stream.of(LimitKind.values())
        .filter(kind -> !slow && kind.limit(traffic).isPresent())
        .max(
            Comparator.comparingDouble(
                kind ->
                    kind.mostHarm(traffic, group.result())
                        / kind.harm(kind.limit(traffic).getAsDouble())))
        .map(kind -> NetworkPackage.Literals.TRAFFIC.getEStructuralFeature(kind.attribute()))
        .orElse(NetworkPackage.Literals.TRAFFIC__MIN_THROUGHPUT);
  }
}
