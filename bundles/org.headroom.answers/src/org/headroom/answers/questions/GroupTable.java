package org.headroom.answers.questions;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.headroom.answers.Estimate;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Words;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Bottleneck;
import org.headroom.planning.GroupOutcome;

/** What each group gets, worst first. */
public final class GroupTable {
  private GroupTable() {}

  /** Every group, with every metric among the details. */
  public static Table of(Assessment state, SimulatedValues simulated) {
    return columns(state, state.worstFirst(), metrics(state), simulated).build();
  }

  /** The metrics that any group has. */
  static Set<Metric> metrics(Assessment state) {
    return Estimate.present(state.groupCount(), c -> state.groupResult(c).metrics());
  }

  /** What holds a group back most: a link's name, its own line, or nothing. */
  static String heldBackBy(Assessment state, int group) {
    Optional<Bottleneck> cause = state.bottleneck(group);
    if (cause.isEmpty()) {
      return "";
    }
    Supplier<Link> link = () -> state.link(cause.get().link().orElseThrow());
    return switch (cause.get().kind()) {
      case OWN_LINE -> "its own access line";
      case OWN_RATE -> "its own full speed";
      case SLOW_LINK ->
          link.get().label() + (link.get().sector() ? " (slow radio)" : " (too small)");
      case OVERLOADED_LINK, BUSY_LINK -> link.get().label();
    };
  }

  /** A group's speed as a share of its full speed, marked where it is an estimate. */
  static String share(GroupOutcome group) {
    return Words.rough(Units.percent(group.shareOfFullSpeed()), group.result().accuracy());
  }

  /** Columns that would be empty are left out here, where that is cheap to tell. */
  static TableBuilder<Integer> columns(
      Assessment state, List<Integer> rows, Set<Metric> present, SimulatedValues simulated) {
    List<TrafficClass> classes = state.problem().classes();
    Set<Metric> beside =
        Estimate.present(simulated == SimulatedValues.NONE ? 0 : classes.size(), simulated.group());
    Predicate<Predicate<TrafficClass>> any = test -> classes.stream().anyMatch(test);
    GroupColumns<Integer> columns = GroupColumns.table("Groups, worst first", state, rows);
    TableBuilder<Integer> table = columns.verdict("Verdict").table();
    table
        .onlyIf(state.count(Verdict.NO_TARGET) < classes.size())
        .column("Users", "How many users it has, if they are counted")
        .count(c -> classes.get(c).source().users().orElse(0))
        .onlyIf(any.test(group -> group.source().users().isPresent()))
        .column(
            "Full speed", "Its access or peak rate; without one, the least capacity on its route")
        .number(c -> state.group(c).nominalPeak(), Units::rate);
    columns.hour().table().onlyIf(state.problem().hasProfiles());
    for (TargetKind kind : TargetKind.values()) {
      // On paper, pass rates have a table of their own.
      table.details(kind == TargetKind.PASS_RATE);
      columns.value(kind, kind.title());
      table.onlyIf(kind == TargetKind.SPEED || !Collections.disjoint(present, kind.metrics()));
      if (!Collections.disjoint(beside, kind.metrics())) {
        simulated.addColumn(table, kind.metrics().get(0), c -> kind.metric(classes.get(c)));
      }
    }
    table.details(false);
    columns.target().table().onlyIf(any.test(group -> !group.targets().isEmpty()));
    table
        .column("Held back by", "The link that costs it most, by a quick estimate")
        .text(c -> heldBackBy(state, c))
        .onlyIf(state.worst().stream().anyMatch(c -> state.bottleneck(c).isPresent()));
    Function<Integer, Estimate> perTransfer =
        c -> Estimate.of(state.groupResult(c), Metric.THROUGHPUT);
    columns
        .method()
        .column("Of full speed", "Its speed as a share of its full speed")
        .figure(
            c -> state.group(c).speed().orElse(Double.NaN) / state.group(c).nominalPeak(),
            c -> share(state.group(c)))
        .column("Test speed", "The speed that its tests must reach")
        .optional(c -> state.group(c).testSpeed(), Units::rate)
        .onlyIf(any.test(group -> group.traits().testSpeed().isPresent()))
        .column(Metric.THROUGHPUT)
        .result(
            c -> classes.get(c).source().hasAccessLines() ? perTransfer.apply(c) : Estimate.NONE)
        .onlyIf(present.contains(Metric.USER_THROUGHPUT));
    for (Metric metric : Metric.values()) {
      if (Stream.of(TargetKind.values()).noneMatch(kind -> kind.metrics().contains(metric))) {
        columns.metrics(metric).onlyIf(present.contains(metric));
        if (beside.contains(metric)) {
          simulated.addColumn(table, metric, c -> metric);
        }
      }
    }
    return table;
  }
}
