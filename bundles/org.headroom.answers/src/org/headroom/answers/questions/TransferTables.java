package org.headroom.answers.questions;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.TargetKind;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/** Speed tests, downloads over TCP and completion times, for the groups that have them. */
final class TransferTables {
  private TransferTables() {}

  static void addTo(Answer.Builder answer, Assessment state, Set<Metric> present) {
    List<Integer> tested = having(state, present, Metric.PASS_RATE, Metric.TEST_SPEED_50);
    if (!tested.isEmpty()) {
      GroupColumns<Integer> tests = GroupColumns.table("Speed tests by group", state, tested);
      tests
          .table()
          .number(
              "Test speed",
              "The speed that a test must reach",
              c -> state.group(c).testSpeed().orElse(Double.NaN),
              Units::rate);
      tests
          .metrics(Metric.PASS_RATE)
          .table()
          .number(
              "Target",
              "The least pass rate that it must have",
              c -> TargetKind.PASS_RATE.target(state.group(c)).orElse(Double.NaN),
              share -> "≥ " + Units.percent(share));
      tests.metrics(Metric.TIMED_PASS_RATE);
      for (Metric metric :
          List.of(Metric.TEST_SPEED_50, Metric.TEST_SPEED_80, Metric.TEST_SPEED_95)) {
        Function<Integer, Estimate> speed =
            c -> Estimate.of(state.result().classes().get(c), metric);
        tests
            .table()
            .figure(
                MetricWords.of(metric).title(),
                MetricWords.of(metric).help(),
                c -> speed.apply(c).value(),
                speed.andThen(Estimate::brief));
      }
      answer
          .show(tests.build())
          .footnote(
              "Pass rate is the share of speed tests that get the test speed at once. "
                  + (state.result().completedFlows().isPresent()
                      ? ""
                      : "It is always an estimate (~), for equal shares between active users."))
          .footnote(
              present.contains(Metric.TIMED_PASS_RATE)
                  ? "Timed pass rate is the share of timed tests whose mean reaches it."
                  : "");
    }
    List<Integer> downloads = having(state, present, Metric.TCP_DURATION);
    if (!downloads.isEmpty()) {
      answer.note(download(state.group(downloads.get(0))));
      GroupColumns<Integer> tcp =
          GroupColumns.table("Downloads on a new TCP connection", state, downloads);
      List<TrafficClass> classes = state.problem().classes();
      tcp.table()
          .number(
              "Size",
              "The mean size of a download",
              c -> classes.get(c).meanSize().orElse(Double.NaN),
              Units::size)
          .number(
              "Round trip",
              "Its round-trip time",
              c -> classes.get(c).traits().rtt().orElse(Double.NaN),
              Units::time);
      tcp.metrics(Metric.TCP_DURATION)
          .table()
          .number(
              "Starting up",
              "The part of that time which no upgrade shortens",
              c -> startUp(state.group(c)),
              seconds -> "~" + Units.time(seconds));
      answer.show(tcp.metrics(Metric.TCP_THROUGHPUT).build());
    }
    List<Integer> timed = having(state, present, Metric.DURATION_P50);
    if (!timed.isEmpty()) {
      answer.show(
          GroupColumns.table("Transfer times", state, timed)
              .metrics(Metric.DURATION_P50, Metric.DURATION_P95, Metric.DURATION_P99)
              .build());
    }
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

  private static List<Integer> having(Assessment state, Set<Metric> present, Metric... any) {
    List<Metric> wanted = Stream.of(any).filter(present::contains).toList();
    return wanted.isEmpty()
        ? List.of()
        : GroupColumns.worstFirst(
            state, c -> wanted.stream().anyMatch(state.result().classes().get(c).metrics()::has));
  }
}
