package org.headroom.answers.questions;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Words;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/** What each group gets, worst first. */
public final class GroupTable {
  /** These have a column of their own, which is the user's for subscribers. */
  private static final Set<Metric> MAIN =
      EnumSet.of(
          Metric.THROUGHPUT,
          Metric.USER_THROUGHPUT,
          Metric.CONGESTION,
          Metric.USER_CONGESTION,
          Metric.PASS_RATE);

  private GroupTable() {}

  /** Every group, with every metric among the details. */
  public static Table of(Assessment state, SimulatedValues simulated) {
    return columns(state, GroupColumns.worstFirst(state, c -> true), simulated).build();
  }

  /** What holds a group back most: a link's name, its own line, or nothing. */
  public static String heldBackBy(Assessment state, int group) {
    return state
        .bottleneck(group)
        .map(
            cause -> {
              Optional<Link> link =
                  cause.link().stream().mapToObj(state.problem().links()::get).findAny();
              return switch (cause.kind()) {
                case OWN_LINE -> "its own access line";
                case OWN_RATE -> "its own full speed";
                case SLOW_LINK ->
                    link.orElseThrow().label()
                        + (link.get().sector() ? " (slow radio)" : " (too small)");
                case OVERLOADED_LINK, BUSY_LINK -> link.orElseThrow().label();
              };
            })
        .orElse("");
  }

  /** A group's speed as a share of its full speed, marked where it is an estimate. */
  public static String share(GroupOutcome group) {
    return Words.rough(Units.percent(group.shareOfFullSpeed()), group.result().accuracy());
  }

  static TableBuilder<Integer> columns(
      Assessment state, List<Integer> rows, SimulatedValues simulated) {
    List<TrafficClass> classes = state.problem().classes();
    GroupColumns<Integer> columns =
        GroupColumns.table("Groups, worst first", state, rows).verdict("Verdict");
    TableBuilder<Integer> table = columns.table();
    table
        .count(
            "Users",
            "How many users it has, if they are counted",
            c -> classes.get(c).source().users().orElse(0))
        .number(
            "Full speed",
            "Its access or peak rate; without one, the least capacity on its route",
            c -> state.group(c).nominalPeak(),
            Units::rate);
    columns.hour();
    for (TargetKind kind : TargetKind.values()) {
      // On paper, pass rates have a table of their own.
      table.details(kind == TargetKind.PASS_RATE);
      columns.value(kind, kind.title());
      simulated.addColumn(table, kind.title(), kind.help(), c -> kind.metric(classes.get(c)));
    }
    table.details(false);
    columns.target();
    table.text(
        "Held back by",
        "The link that costs it most, by a quick estimate",
        c -> heldBackBy(state, c));
    columns.method();
    table
        .figure(
            "Of full speed",
            "Its speed as a share of its full speed",
            c -> state.group(c).speed().orElse(Double.NaN) / state.group(c).nominalPeak(),
            c -> share(state.group(c)))
        .number(
            "Test speed",
            "The speed that its tests must reach",
            c -> state.group(c).testSpeed().orElse(Double.NaN),
            Units::rate);
    MetricWords transfer = MetricWords.of(Metric.THROUGHPUT);
    table.result(
        transfer.title(),
        transfer.help(),
        c ->
            classes.get(c).source().hasAccessLines()
                ? Estimate.of(state.result().classes().get(c), Metric.THROUGHPUT)
                : Estimate.NONE);
    for (Metric metric : Metric.values()) {
      if (!MAIN.contains(metric) && !MetricWords.isOfLinks(metric)) {
        columns.metrics(metric);
        simulated.addColumn(
            table, MetricWords.of(metric).title(), MetricWords.of(metric).help(), c -> metric);
      }
    }
    return table;
  }
}
