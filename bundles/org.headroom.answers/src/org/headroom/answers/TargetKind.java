package org.headroom.answers;

import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.GroupOutcome;

/** The kinds of target. Tables, sentences and charts list them from here. */
public enum TargetKind {
  SPEED("Speed", "≥ %s", "gets %s, needs %s"),
  CONGESTION("Congested", "≤ %s congested", "is congested %s of the time, allows %s"),
  PASS_RATE("Pass rate", "≥ %s pass", "passes %s of its speed tests, needs %s");

  private final String title;
  private final String goal;
  private final String comparison;

  TargetKind(String title, String goal, String comparison) {
    this.title = title;
    this.goal = goal;
    this.comparison = comparison;
  }

  /** What a group must get, as "≥ 80 Mbit/s, ≤ 5 % congested". */
  public static String targets(GroupOutcome group) {
    return stated(group)
        .map(kind -> kind.goal.formatted(kind.limit(group)))
        .collect(Collectors.joining(", "));
  }

  /** What a group gets and needs, to follow its name: "gets 40 Mbit/s, needs 80 Mbit/s". */
  public static String describe(GroupOutcome group) {
    if (!group.result().stable()) {
      return "is " + Words.OVERLOADED;
    }
    if (group.traffic().targets().isEmpty()) {
      return "gets " + SPEED.estimate(group).text();
    }
    return stated(group).map(kind -> kind.compare(group)).collect(Collectors.joining("; "));
  }

  /** The heading of a column of its values. */
  public String title() {
    return title;
  }

  /** What its values mean. */
  public String help() {
    return MetricWords.of(
            switch (this) {
              case SPEED -> Metric.USER_THROUGHPUT;
              case CONGESTION -> Metric.USER_CONGESTION;
              case PASS_RATE -> Metric.PASS_RATE;
            })
        .help();
  }

  /** The metric that it refers to. */
  public Metric metric(TrafficClass group) {
    return switch (this) {
      case SPEED -> group.throughputMetric();
      case CONGESTION -> group.congestionMetric();
      case PASS_RATE -> Metric.PASS_RATE;
    };
  }

  /** The value that a group must reach or stay under, if it has such a target. */
  public OptionalDouble target(GroupOutcome group) {
    return switch (this) {
      case SPEED -> group.requiredThroughput();
      case CONGESTION -> group.traffic().targets().maxCongestion();
      case PASS_RATE -> group.traffic().targets().minPassRate();
    };
  }

  /** What a group gets. */
  public Estimate estimate(GroupOutcome group) {
    return this == SPEED
        ? Estimate.speed(group.traffic(), group.result())
        : Estimate.of(group.result(), metric(group.traffic()));
  }

  /** The same if it is the speed or the group has such a target, and otherwise an empty cell. */
  public Estimate ifRelevant(GroupOutcome group) {
    return this == SPEED || target(group).isPresent() ? estimate(group) : Estimate.NONE;
  }

  private static Stream<TargetKind> stated(GroupOutcome group) {
    return Stream.of(values()).filter(kind -> kind.target(group).isPresent());
  }

  private String limit(GroupOutcome group) {
    return Units.value(metric(group.traffic()), target(group).orElseThrow());
  }

  private String compare(GroupOutcome group) {
    String value = Estimate.of(group.result(), metric(group.traffic())).text();
    if (value.isEmpty()) {
      return "has no %s under the method '%s'"
          .formatted(metric(group.traffic()).key(), group.result().method());
    }
    boolean slowTest = this == PASS_RATE && group.safeThroughput() < group.testSpeed().orElse(0);
    String caution =
        slowTest
            ? ", and a long test may stay below " + Units.rate(group.testSpeed().getAsDouble())
            : "";
    return comparison.formatted(value, limit(group)) + caution;
  }
}
