package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.methods.Comparison;

/** How far apart are the methods on this model? */
public final class MethodsAnswer {
  private static final int MOST_GROUPS = 5;
  private static final String DIFFERENCE = "Its speed over that of auto, less 1";

  private record Row(int group, Comparison.Entry entry) {}

  private MethodsAnswer() {}

  /** The methods, the worst served groups by each, what did not apply, then every group. */
  public static Answer of(Comparison comparison) {
    Assessment reference = Assessment.of(comparison.problem(), comparison.reference().result());
    String chosen =
        reference.result().classes().stream()
            .map(ClassResult::method)
            .distinct()
            .collect(Collectors.joining(" and "));
    if (chosen.isEmpty()) {
      return Answer.of("Methods", Tone.PLAIN, "There is no traffic on which to compare methods.")
          .build();
    }
    boolean sourceModels = comparison.entries().stream().anyMatch(Comparison.Entry::isSourceModel);
    return Answer.of(
            "Methods",
            Tone.PLAIN,
            "Differences in speed are from auto, which chose " + chosen + ".")
        .show(methods(comparison))
        .show(worstGroups(comparison, reference))
        .show(
            Table.of("Left out", comparison.refusals())
                .extent(Table.Extent.WHOLE)
                .text("Method", "A method that gave no answer", Comparison.Refusal::name)
                .text("Why", "Why it does not apply", Comparison.Refusal::reason)
                .build())
        .show(allGroups("Speed of each group", comparison, reference, TargetKind.SPEED))
        .show(allGroups("Congestion of each group", comparison, reference, TargetKind.CONGESTION))
        .footnote(
            "~ marks an estimate; ranges are bounds or, if simulated, 95 % confidence intervals.")
        .footnote(
            sourceModels
                ? "The source models give each subscriber one flow at a time, at the same load."
                : "")
        .warnings(warnings(comparison))
        .build();
  }

  /** Every warning, each after the names of the methods that gave it. */
  public static List<String> warnings(Comparison comparison) {
    Map<String, List<String>> givers = new LinkedHashMap<>();
    for (Comparison.Entry entry : comparison.entries()) {
      entry
          .result()
          .warnings()
          .forEach(
              warning ->
                  givers.computeIfAbsent(warning, key -> new ArrayList<>()).add(entry.name()));
    }
    return givers.entrySet().stream()
        .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
        .toList();
  }

  private static Table methods(Comparison comparison) {
    return Table.of("Methods", comparison.entries())
        .extent(Table.Extent.WHOLE)
        .toned(entry -> Tone.DOUBTFUL.when(!entry.result().warnings().isEmpty()))
        .text("Method", "Every method that applies", Comparison.Entry::name)
        .text(
            "Accuracy",
            Words.ACCURACY_HELP,
            entry -> entry.isSourceModel() ? "another model" : entry.accuracy().key())
        .number(
            "Largest difference",
            DIFFERENCE + ", for the group where that is farthest from 0",
            entry ->
                entry == comparison.reference()
                    ? Double.NaN
                    : comparison.largestDifference(entry).orElse(Double.NaN),
            Words::difference)
        .number("Time", "How long it took here", Comparison.Entry::seconds, Units::time)
        .details(true)
        .text(
            "Warnings",
            "What the method says of its results",
            entry -> String.join(" ", entry.result().warnings()))
        .build();
  }

  private static Table worstGroups(Comparison comparison, Assessment reference) {
    List<Row> rows =
        reference.worstFirst(MOST_GROUPS).stream()
            .flatMap(c -> comparison.entries().stream().map(entry -> new Row(c, entry)))
            .toList();
    return Table.of("The worst served groups, by method", rows)
        .extent(Table.Extent.WHOLE)
        .about(row -> Subject.group(row.group))
        .text(
            "Group", Words.NAME_HELP, row -> comparison.problem().classes().get(row.group).label())
        .text("Method", "The method that gave this row", row -> row.entry.name())
        .result("Speed", Words.SPEED_HELP, row -> estimate(comparison, row, TargetKind.SPEED))
        .number("Difference", DIFFERENCE, row -> difference(comparison, row), Words::difference)
        .result(
            "Congested",
            TargetKind.CONGESTION.help(),
            row -> estimate(comparison, row, TargetKind.CONGESTION))
        .build();
  }

  private static Table allGroups(
      String title, Comparison comparison, Assessment reference, TargetKind kind) {
    TableBuilder<Integer> table =
        GroupColumns.table(title, reference, GroupColumns.worstFirst(reference))
            .table()
            .extent(Table.Extent.NONE);
    for (Comparison.Entry entry : comparison.entries()) {
      table.result(entry.name(), kind.help(), c -> estimate(comparison, new Row(c, entry), kind));
      if (kind == TargetKind.SPEED) {
        table.number(
            "Δ " + entry.name(),
            DIFFERENCE,
            c -> difference(comparison, new Row(c, entry)),
            Words::difference);
      }
    }
    return table.build();
  }

  private static double difference(Comparison comparison, Row row) {
    return row.entry == comparison.reference()
        ? Double.NaN
        : comparison.difference(row.entry, row.group).orElse(Double.NaN);
  }

  private static Estimate estimate(Comparison comparison, Row row, TargetKind kind) {
    ClassResult result = row.entry.result().classes().get(row.group);
    // Another source model is exact only for sources that the model does not have.
    return Estimate.of(
        row.entry.isSourceModel() ? result.withAccuracy(Accuracy.APPROXIMATE) : result,
        kind.metric(comparison.problem().classes().get(row.group)));
  }
}
