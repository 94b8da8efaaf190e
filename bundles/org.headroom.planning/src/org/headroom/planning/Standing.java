package org.headroom.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;

/** Replaced by {@link GroupOutcome}. */
public sealed interface Standing permits GroupOutcome {
  /** See {@link GroupOutcome#RANKING}. */
  Comparator<Standing> WORST_FIRST =
      (a, b) -> GroupOutcome.RANKING.compare(a.outcome(), b.outcome());

  /** Itself. */
  GroupOutcome outcome();

  /** The class. */
  TrafficClass traffic();

  /** What it gets. */
  ClassResult result();

  /** Whether that is enough. */
  Verdict verdict();

  /** Its target. */
  OptionalDouble requiredThroughput();

  /** Its full speed. */
  double nominalPeak();

  /** The low end. */
  double safeThroughput();

  /** The high end. */
  double safeCongestion();

  /** How sure. */
  Accuracy accuracy();

  /** What it gets and needs, as in "gets 40 Mbit/s, needs 80 Mbit/s". */
  default String describe() {
    if (!result().stable()) {
      return "has no steady state";
    }
    List<String> parts = new ArrayList<>();
    OptionalDouble allowed = traffic().targets().maxCongestion();
    if (requiredThroughput().isPresent() || allowed.isEmpty()) {
      String needs =
          requiredThroughput().isPresent()
              ? ", needs " + Units.rate(requiredThroughput().getAsDouble())
              : "";
      parts.add(value("gets ", traffic().throughputMetric()) + needs);
    }
    if (allowed.isPresent()) {
      String allows = ", allows " + Units.percent(allowed.getAsDouble());
      parts.add(value("has a congestion of ", traffic().congestionMetric()) + allows);
    }
    return String.join("; ", parts);
  }

  private String value(String verb, Metric metric) {
    String value = Units.result(result().metrics(), metric, result().accuracy());
    return value.isEmpty()
        ? "has no " + metric.key() + " under the method '" + result().method() + "'"
        : verb + value;
  }
}
