package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Words;
import org.headroom.core.LinkResult;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.check.CheckResult;
import org.headroom.planning.check.Drift;
import org.headroom.planning.check.Reading;

/**
 * One reason why a model fails its check.
 *
 * @param test the test that it fails
 * @param id that of a link or group; empty for the model as a whole
 * @param message what is wrong; several lines only if the model cannot be read
 * @param certain false where a target is only not certain
 */
public record CheckFinding(Test test, String id, String message, boolean certain) {
  /** The tests that a model takes. */
  public enum Test {
    INPUT,
    OVERLOAD,
    TARGETS,
    DRIFT;

    /** Its name in every output. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The findings of every test, the worst of each first. They are worded as they are read. */
  public static Stream<CheckFinding> of(CheckResult check) {
    return Stream.of(Test.values()).flatMap(test -> of(check, test));
  }

  /** The findings of one test. */
  public static Stream<CheckFinding> of(CheckResult check, Test test) {
    return switch (test) {
      case INPUT -> check.error().stream().map(error -> new CheckFinding(test, "", error, true));
      case OVERLOAD -> check.overloaded().stream().map(CheckFinding::overload);
      case TARGETS -> check.failing().stream().map(CheckFinding::target);
      case DRIFT ->
          check.baseline() == CheckResult.BaselineState.MISSING
              ? Stream.of(new CheckFinding(test, "", "there is no baseline", true))
              : check.drifts().stream().map(CheckFinding::drift);
    };
  }

  /** The first findings of a test, a line each, and a count of the rest. */
  public static List<String> lines(CheckResult check, Test test, int most) {
    List<String> lines = new ArrayList<>();
    for (CheckFinding one : of(check, test).limit(most).toList()) {
      lines.addAll(test == Test.INPUT ? one.message.lines().toList() : List.of(one.message));
    }
    long all = of(check, test).count();
    if (all > most) {
      lines.add("and " + Units.count(all - most) + " more");
    }
    return lines;
  }

  private static CheckFinding overload(LinkResult link) {
    String asked = " is asked for " + Units.rate(link.used()) + Words.at(link.hour());
    String capacity = ", with a capacity of " + Units.rate(link.capacity());
    return new CheckFinding(Test.OVERLOAD, link.id(), "link " + link.id() + asked + capacity, true);
  }

  private static CheckFinding target(GroupOutcome group) {
    String id = group.traffic().id();
    boolean certain = group.verdict() != Verdict.UNCERTAIN;
    String gets = TargetKind.describe(group) + (certain ? "" : " (not certain)");
    String message = "group " + id + Words.at(group.result().hour()) + " " + gets;
    return new CheckFinding(Test.TARGETS, id, message, certain);
  }

  private static CheckFinding drift(Drift drift) {
    String subject = drift.subject() == Drift.Subject.LINK ? "link " : "group ";
    String change =
        drift instanceof Drift.Moved moved
            ? movement(moved)
            : switch (((Drift.Changed) drift).event()) {
              case ADDED -> "is new";
              case REMOVED -> "is gone";
              case STEADY -> "is no longer overloaded";
              case UNSTEADY -> "is now overloaded";
            };
    return new CheckFinding(Test.DRIFT, drift.id(), subject + drift.id() + ": " + change, true);
  }

  private static String movement(Drift.Moved moved) {
    Reading reading = moved.reading();
    if (moved.is().isEmpty()) {
      return reading.key() + " was " + reading.format(moved.was()) + " and is no longer computed";
    }
    double now = moved.is().getAsDouble();
    return "%s %s from %s to %s%s"
        .formatted(
            reading.key(),
            now > moved.was() ? "rose" : "fell",
            reading.format(moved.was()),
            reading.format(now),
            moved.size() < 1 ? ", by " + Units.percent(moved.size()) : "");
  }
}
