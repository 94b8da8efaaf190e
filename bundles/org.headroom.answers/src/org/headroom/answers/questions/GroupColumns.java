package org.headroom.answers.questions;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Metric;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/** The columns that say what a group gets, for any table whose rows each have a group. */
record GroupColumns<R>(TableBuilder<R> table, Function<R, GroupOutcome> group) {
  /** No more than this many rows are read unless the user scrolls or asks. */
  private static final int FIRST_ROWS = 64;

  /** Every group, worst first. Of very many, only the first are sorted at once. */
  static List<Integer> worstFirst(Assessment state) {
    int size = state.verdicts().size();
    List<Integer> first = state.worstFirst(FIRST_ROWS);
    return new AbstractList<>() {
      @Override
      public Integer get(int row) {
        return row < first.size() ? first.get(row) : state.worstFirst().get(row);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** The same for the groups that pass a test. */
  static List<Integer> worstFirst(Assessment state, IntPredicate wanted) {
    int[] chosen = IntStream.range(0, state.verdicts().size()).filter(wanted).toArray();
    return chosen.length == state.verdicts().size()
        ? worstFirst(state)
        : IntStream.of(chosen).boxed().sorted(state.groupOrder()).toList();
  }

  /** Starts a table with a row for each of these groups, and their names. */
  static GroupColumns<Integer> table(String title, Assessment state, List<Integer> rows) {
    TableBuilder<Integer> table =
        Table.of(title, rows).about(Subject::group).toned(c -> Tone.of(state.verdicts().get(c)));
    return new GroupColumns<>(table, state::group).name();
  }

  /** Columns of the same table about the groups in another state. */
  GroupColumns<R> in(Function<R, GroupOutcome> other) {
    return new GroupColumns<>(table, other);
  }

  GroupColumns<R> name() {
    table.text("Group", Words.NAME_HELP, row -> group.apply(row).traffic().label());
    return this;
  }

  GroupColumns<R> hour() {
    table.number(
        "Hour",
        "The hour in which it is slowest",
        row -> Words.orNaN(group.apply(row).result().hour()),
        Words::hour);
    return this;
  }

  GroupColumns<R> target() {
    table.text("Target", "What it must get, in every hour", group.andThen(TargetKind::targets));
    return this;
  }

  GroupColumns<R> verdict(String heading) {
    table.verdict(heading, group.andThen(GroupOutcome::verdict));
    return this;
  }

  GroupColumns<R> value(TargetKind kind, String heading) {
    table.result(heading, kind.help(), group.andThen(kind::estimate));
    return this;
  }

  /** The speed, and whatever else a group has a target for; {@code when} ends each heading. */
  GroupColumns<R> service(String when) {
    for (TargetKind kind : TargetKind.values()) {
      table.result(kind.title() + when, kind.help(), group.andThen(kind::ifRelevant));
    }
    MetricWords timed = MetricWords.of(Metric.TIMED_PASS_RATE);
    table.result(
        timed.title() + when,
        timed.help(),
        row -> Estimate.of(group.apply(row).result(), Metric.TIMED_PASS_RATE));
    return this;
  }

  GroupColumns<R> metrics(Metric... metrics) {
    for (Metric metric : metrics) {
      MetricWords words = MetricWords.of(metric);
      table.result(
          words.title(), words.help(), row -> Estimate.of(group.apply(row).result(), metric));
    }
    return this;
  }

  /** The method and its accuracy, as details. */
  GroupColumns<R> method() {
    table
        .details(true)
        .text("Method", "The method that gave this row", row -> group.apply(row).result().method())
        .text("Accuracy", Words.ACCURACY_HELP, row -> group.apply(row).result().accuracy().key());
    return this;
  }

  Table build() {
    return table.build();
  }
}
