package org.headroom.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;

/**
 * What one class gets, beside what it needs.
 *
 * @param traffic the class
 * @param result what it gets
 * @param verdict whether that is enough
 * @param requiredThroughput its throughput target in bit/s
 * @param nominalPeak the speed that its users expect, in bit/s
 */
public record Standing(
    TrafficClass traffic,
    ClassResult result,
    Verdict verdict,
    OptionalDouble requiredThroughput,
    double nominalPeak) {
  /** By verdict, then by how little is left before a target is missed. */
  public static final Comparator<Standing> WORST_FIRST =
      Comparator.comparing(Standing::verdict).reversed().thenComparingDouble(Standing::margin);

  /** The throughput that it can count on: the low end of an interval, 0 if it has none. */
  public double safeThroughput() {
    Metric metric = traffic.throughputMetric();
    Metrics metrics = result.metrics();
    return metrics.interval(metric).map(Interval::low).orElse(metrics.find(metric).orElse(0));
  }

  /** The congestion that it will not exceed: the high end of an interval, 1 if it has none. */
  public double safeCongestion() {
    Metric metric = traffic.congestionMetric();
    Metrics metrics = result.metrics();
    return metrics.interval(metric).map(Interval::high).orElse(metrics.find(metric).orElse(1));
  }

  /** How sure the verdict is. A method may bound the throughput, yet only estimate congestion. */
  public Accuracy accuracy() {
    boolean estimated =
        result.stable()
            && result.accuracy() == Accuracy.BOUNDED
            && traffic.targets().maxCongestion().isPresent()
            && result.metrics().interval(traffic.congestionMetric()).isEmpty();
    return estimated ? Accuracy.APPROXIMATE : result.accuracy();
  }

  /** What it gets and needs, as in "gets 40 Mbit/s, needs 80 Mbit/s". */
  public String describe() {
    if (!result.stable()) {
      return "has no steady state";
    }
    List<String> parts = new ArrayList<>();
    OptionalDouble allowed = traffic.targets().maxCongestion();
    if (requiredThroughput.isPresent() || allowed.isEmpty()) {
      String needs =
          requiredThroughput.isPresent()
              ? ", needs " + Units.rate(requiredThroughput.getAsDouble())
              : "";
      parts.add(value("gets ", traffic.throughputMetric()) + needs);
    }
    if (allowed.isPresent()) {
      String allows = ", allows " + Units.percent(allowed.getAsDouble());
      parts.add(value("has a congestion of ", traffic.congestionMetric()) + allows);
    }
    return String.join("; ", parts);
  }

  private String value(String verb, Metric metric) {
    String value = Units.result(result.metrics(), metric, result.accuracy());
    return value.isEmpty()
        ? "has no " + metric.key() + " under the method '" + result.method() + "'"
        : verb + value;
  }

  private double margin() {
    OptionalDouble allowed = traffic.targets().maxCongestion();
    if (requiredThroughput.isEmpty() && allowed.isPresent()) {
      return (1 - safeCongestion()) / Math.max(Double.MIN_NORMAL, 1 - allowed.getAsDouble());
    }
    return safeThroughput() / Math.max(Double.MIN_NORMAL, requiredThroughput.orElse(nominalPeak));
  }
}
