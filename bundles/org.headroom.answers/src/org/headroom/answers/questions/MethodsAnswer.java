package org.headroom.answers.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.headroom.core.Metric;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.methods.Comparison;
import org.headroom.planning.methods.Comparison.Entry;

/** How far apart are the methods on this model? */
public final class MethodsAnswer {
  private static final int MOST_GROUPS = 5;
  private static final String DIFFERENCE = "Its speed over that of auto, less 1";

  private record Row(int group, Entry entry) {}

  private final Comparison comparison;
  private final Assessment reference;

  private MethodsAnswer(Comparison comparison) {
    this.comparison = comparison;
    reference = Assessment.of(comparison.problem(), comparison.reference().result());
  }

  /** The methods, the worst served groups by each, what did not apply, then every group. */
  public static Answer of(Comparison comparison) {
    return new MethodsAnswer(comparison).build();
  }

  private Answer build() {
    if (reference.groupCount() == 0) {
      String nothing = "There is no traffic on which to compare methods.";
      return Answer.of("Methods", Tone.PLAIN, nothing);
    }
    Stream<String> used = reference.result().classes().stream().map(ClassResult::method).distinct();
    String chosen = "which chose " + used.collect(Collectors.joining(" and "));
    return Answer.of("Methods", Tone.PLAIN, "Differences in speed are from auto, " + chosen + ".")
        .show(methods())
        .show(worstGroups())
        .show(refusals())
        .show(allGroups("Speed of each group", TargetKind.SPEED))
        .show(allGroups("Congestion of each group", TargetKind.CONGESTION))
        .footnote(
            "~ marks an estimate; ranges are bounds or, if simulated, 95 % confidence intervals.")
        .footnoteIf(
            comparison.entries().stream().anyMatch(Entry::isSourceModel),
            "The source models give each subscriber one flow at a time, at the same load.")
        .warnings(warnings());
  }

  /** Every warning, each after the names of the methods that gave it. */
  private List<String> warnings() {
    Map<String, String> givers = new LinkedHashMap<>();
    for (Entry entry : comparison.entries()) {
      for (String warning : entry.result().warnings()) {
        givers.merge(warning, entry.name(), (names, name) -> names + ", " + name);
      }
    }
    return givers.keySet().stream().map(warning -> givers.get(warning) + ": " + warning).toList();
  }

  private TableBuilder<?> methods() {
    return Table.of("Methods", comparison.entries())
        .extent(Table.Extent.WHOLE)
        .toned(entry -> Tone.DOUBTFUL.when(!entry.result().warnings().isEmpty()))
        .text("Method", "Every method that applies", Entry::name)
        .column("Accuracy", Words.ACCURACY_HELP)
        .text(entry -> entry.isSourceModel() ? "another model" : entry.accuracy().key())
        .column("Largest difference", DIFFERENCE + ", for the group where that is farthest from 0")
        .number(entry -> unlessAuto(entry, comparison.largestDifference(entry)), Words::difference)
        .column("Time", "How long it took here")
        .number(Entry::seconds, Units::time)
        .details(true)
        .column("Warnings", "What the method says of its results")
        .text(entry -> String.join(" ", entry.result().warnings()));
  }

  private TableBuilder<?> worstGroups() {
    List<Row> rows =
        reference.worstFirst(MOST_GROUPS).stream()
            .flatMap(c -> comparison.entries().stream().map(entry -> new Row(c, entry)))
            .toList();
    return Table.of("The worst served groups, by method", rows)
        .extent(Table.Extent.WHOLE)
        .about(row -> Subject.group(row.group))
        .names("Group", row -> reference.traffic(row.group).label())
        .text("Method", "The method that gave this row", row -> row.entry.name())
        .column(Metric.USER_THROUGHPUT)
        .result(row -> estimate(row.entry, row.group, TargetKind.SPEED))
        .column("Difference", DIFFERENCE)
        .number(row -> difference(row.entry, row.group), Words::difference)
        .column(Metric.USER_CONGESTION)
        .result(row -> estimate(row.entry, row.group, TargetKind.CONGESTION));
  }

  private TableBuilder<?> refusals() {
    return Table.of("Left out", comparison.refusals())
        .extent(Table.Extent.WHOLE)
        .text("Method", "A method that gave no answer", Comparison.Refusal::name)
        .text("Why", "Why it does not apply", Comparison.Refusal::reason);
  }

  private TableBuilder<?> allGroups(String title, TargetKind kind) {
    TableBuilder<Integer> table =
        GroupColumns.table(title, reference, reference.worstFirst()).table();
    for (Entry entry : comparison.entries()) {
      table.column(entry.name(), kind.help()).result(c -> estimate(entry, c, kind));
      if (kind == TargetKind.SPEED) {
        table
            .column("Δ " + entry.name(), DIFFERENCE)
            .number(c -> difference(entry, c), Words::difference);
      }
    }
    return table.extent(Table.Extent.NONE);
  }

  private double difference(Entry entry, int group) {
    return unlessAuto(entry, comparison.difference(entry, group));
  }

  private double unlessAuto(Entry entry, OptionalDouble difference) {
    return entry == comparison.reference() ? Double.NaN : difference.orElse(Double.NaN);
  }

  private Estimate estimate(Entry entry, int group, TargetKind kind) {
    ClassResult result = entry.result().classes().get(group);
    // Another source model is exact only for sources that the model does not have.
    return Estimate.of(
        entry.isSourceModel() ? result.withAccuracy(Accuracy.APPROXIMATE) : result,
        kind.metric(reference.traffic(group)));
  }
}
