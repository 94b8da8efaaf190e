package org.headroom.answers.questions;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.TableBuilder;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/** Speed tests, downloads over TCP and completion times, for the groups that have them. */
final class TransferTables {
  private TransferTables() {}

  static Answer addTo(Answer start, Assessment state, Set<Metric> present) {
    Answer answer = start;
    List<Integer> tested = having(state, present, Metric.PASS_RATE, Metric.TEST_SPEED_50);
    if (!tested.isEmpty()) {
      String passRate = "Pass rate is the share of speed tests that get the test speed at once. ";
      if (state.result().completedFlows().isEmpty()) {
        passRate += "It is always an estimate (~), for equal shares between active users.";
      }
      String timed = "Timed pass rate is the share of timed tests whose mean reaches it.";
      answer = answer.show(tests(state, tested)).footnote(passRate);
      answer = answer.footnoteIf(present.contains(Metric.TIMED_PASS_RATE), timed);
    }
    List<Integer> slowest = having(state, present, Metric.TCP_DURATION);
    if (!slowest.isEmpty()) {
      answer = answer.note(download(state.group(slowest.get(0)))).show(downloads(state, slowest));
    }
    List<Integer> timed = having(state, present, Metric.DURATION_P50);
    Metric[] times = {Metric.DURATION_P50, Metric.DURATION_P95, Metric.DURATION_P99};
    return timed.isEmpty()
        ? answer
        : answer.show(GroupColumns.table("Transfer times", state, timed).metrics(times));
  }

  private static TableBuilder<Integer> tests(Assessment state, List<Integer> rows) {
    GroupColumns<Integer> tests = GroupColumns.table("Speed tests by group", state, rows);
    TableBuilder<Integer> table = tests.table();
    table
        .column("Test speed", "The speed that a test must reach")
        .optional(c -> state.group(c).testSpeed(), Units::rate);
    tests
        .metrics(Metric.PASS_RATE)
        .column("Target", "The least pass rate that it must have")
        .optional(
            c -> state.traffic(c).targets().minPassRate(), share -> "≥ " + Units.percent(share));
    tests.metrics(Metric.TIMED_PASS_RATE);
    for (Metric metric : EnumSet.range(Metric.TEST_SPEED_50, Metric.TEST_SPEED_95)) {
      Function<Integer, Estimate> speed = c -> Estimate.of(state.groupResult(c), metric);
      table.column(metric).figure(c -> speed.apply(c).value(), speed.andThen(Estimate::brief));
    }
    return table;
  }

  private static TableBuilder<Integer> downloads(Assessment state, List<Integer> rows) {
    GroupColumns<Integer> tcp =
        GroupColumns.table("Downloads on a new TCP connection", state, rows);
    tcp.table()
        .column("Size", "The mean size of a download")
        .optional(c -> state.traffic(c).meanSize(), Units::size)
        .column("Round trip", "Its round-trip time")
        .optional(c -> state.traffic(c).traits().rtt(), Units::time);
    tcp.metrics(Metric.TCP_DURATION)
        .column("Starting up", "The part of that time which no upgrade shortens")
        .number(c -> startUp(state.group(c)), seconds -> "~" + Units.time(seconds));
    return tcp.metrics(Metric.TCP_THROUGHPUT);
  }

  private static String download(GroupOutcome group) {
    return "For %s, a %s download takes about %s, of which %s is starting up, and no upgrade shortens that."
        .formatted(
            group.traffic().label(),
            Units.size(group.traffic().meanSize().orElseThrow()),
            Units.time(group.result().metrics().get(Metric.TCP_DURATION)),
            Units.time(startUp(group)));
  }

  private static double startUp(GroupOutcome group) {
    Metrics metrics = group.result().metrics();
    return Math.max(0, metrics.get(Metric.TCP_DURATION) - metrics.get(Metric.MEAN_DURATION));
  }

  /** The groups with any of these metrics, worst first. */
  private static List<Integer> having(Assessment state, Set<Metric> present, Metric... any) {
    List<Metric> wanted = Stream.of(any).filter(present::contains).toList();
    int[] chosen =
        IntStream.range(0, wanted.isEmpty() ? 0 : state.groupCount())
            .filter(c -> wanted.stream().anyMatch(state.groupResult(c).metrics()::has))
            .toArray();
    return chosen.length == state.groupCount()
        ? state.worstFirst()
        : IntStream.of(chosen).boxed().sorted(state.groupOrder()).toList();
  }
}
