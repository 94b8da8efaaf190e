package org.headroom.answers.questions;

import java.util.List;
import java.util.function.Function;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/** The columns that say what a group gets, for any table whose rows each have a group. */
record GroupColumns<R>(TableBuilder<R> table, Function<R, GroupOutcome> group) {
  /** Starts a table with a row for each of these groups, and their names. */
  static GroupColumns<Integer> table(String title, Assessment state, List<Integer> rows) {
    TableBuilder<Integer> table =
        Table.of(title, rows).about(Subject::group).toned(c -> Tone.of(state.verdicts().get(c)));
    return new GroupColumns<>(table.names("Group", c -> state.traffic(c).label()), state::group);
  }

  /** Columns of the same table about the groups in another state. */
  GroupColumns<R> in(Function<R, GroupOutcome> other) {
    return new GroupColumns<>(table, other);
  }

  GroupColumns<R> hour() {
    table.column("Hour", "The hour in which it is slowest").hour(row -> result(row).hour());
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
    table.column(heading, kind.help()).result(group.andThen(kind::estimate));
    return this;
  }

  /** The speed, and whatever else a group has a target for; {@code when} ends each heading. */
  GroupColumns<R> service(String when) {
    for (TargetKind kind : TargetKind.values()) {
      table.column(kind.title() + when, kind.help()).result(group.andThen(kind::ifRelevant));
    }
    MetricWords timed = MetricWords.of(Metric.TIMED_PASS_RATE);
    table
        .column(timed.title() + when, timed.help())
        .result(row -> Estimate.of(result(row), Metric.TIMED_PASS_RATE));
    return this;
  }

  TableBuilder<R> metrics(Metric... metrics) {
    for (Metric metric : metrics) {
      table.column(metric).result(row -> Estimate.of(result(row), metric));
    }
    return table;
  }

  /** The method and its accuracy, as details. */
  TableBuilder<R> method() {
    table.details(true);
    table.column("Method", "The method that gave this row").text(row -> result(row).method());
    return table.column("Accuracy", Words.ACCURACY_HELP).text(row -> result(row).accuracy().key());
  }

  private ClassResult result(R row) {
    return group.apply(row).result();
  }
}
