package org.headroom.answers;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.LimitKind;
import org.headroom.core.support.Units;
import org.headroom.planning.GroupOutcome;

/** The kinds of target. Tables, sentences and charts list them from here. */
public enum TargetKind {
  SPEED(Metric.USER_THROUGHPUT, Metric.THROUGHPUT, "≥ %s", "gets %s, needs %s"),
  CONGESTION(
      Metric.USER_CONGESTION,
      Metric.CONGESTION,
      "≤ %s congested",
      "is congested %s of the time, allows %s"),
  PASS_RATE(
      Metric.PASS_RATE, Metric.PASS_RATE, "≥ %s pass", "passes %s of its speed tests, needs %s");

  private final Metric ofSubscribers;
  private final Metric ofOthers;
  private final String goal;
  private final String comparison;

  TargetKind(Metric ofSubscribers, Metric ofOthers, String goal, String comparison) {
    this.ofSubscribers = ofSubscribers;
    this.ofOthers = ofOthers;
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
    // A target that is met is no reason why a group is at risk.
    boolean atRisk = stated(group).anyMatch(kind -> !kind.verdict(group).isSafe());
    return stated(group)
        .filter(kind -> !(atRisk && kind.verdict(group).isSafe()))
        .map(kind -> kind.compare(group))
        .collect(Collectors.joining("; "));
  }

  /** The heading of a column of its values. */
  public String title() {
    return MetricWords.of(ofSubscribers).title();
  }

  /** What its values mean. */
  public String help() {
    return MetricWords.of(ofSubscribers).help();
  }

  /** The metrics that it refers to, for one kind of group or another. */
  public List<Metric> metrics() {
    return List.of(ofSubscribers, ofOthers);
  }

  /** The metric that it refers to. */
  public Metric metric(TrafficClass group) {
    return group.source().hasAccessLines() ? ofSubscribers : ofOthers;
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

  private Verdict verdict(GroupOutcome group) {
    return switch (this) {
      case SPEED -> group.onSpeed();
      case CONGESTION -> group.on(LimitKind.CONGESTION);
      case PASS_RATE -> group.on(LimitKind.PASS_RATE);
    };
  }

  private String limit(GroupOutcome group) {
    return Units.value(metric(group.traffic()), target(group).orElseThrow());
  }

  private String compare(GroupOutcome group) {
    String value = Estimate.of(group.result(), metric(group.traffic())).text();
    if (value.isEmpty()) {
      return "has no figure for \"%s\" from the method '%s'"
          .formatted(title(), group.result().method());
    }
    return comparison.formatted(value, limit(group)) + (this == PASS_RATE ? longTests(group) : "");
  }

  /** A long test tends to the mean speed, so it may fail where one that is read at once passes. */
  private static String longTests(GroupOutcome group) {
    String timed = Estimate.of(group.result(), Metric.TIMED_PASS_RATE).text();
    if (!timed.isEmpty()) {
      return ", and passes " + timed + " of timed tests";
    }
    double needed = group.testSpeed().orElse(0);
    return group.safeThroughput() < needed
        ? ", and a long test may stay below " + Units.rate(needed)
        : "";
  }
}
