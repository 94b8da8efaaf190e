package org.headroom.answers;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;

/**
 * One metric of one result, to be shown as certain as it is.
 *
 * @param metrics all that the result has
 * @param metric the one in question
 * @param accuracy how far to trust it
 * @param overloaded whether it is a speed that overload leaves without a value
 */
public record Estimate(Metrics metrics, Metric metric, Accuracy accuracy, boolean overloaded) {
  /** An empty cell. */
  public static final Estimate NONE =
      new Estimate(Metrics.NONE, Metric.THROUGHPUT, Accuracy.EXACT, false);

  /** A metric of a group. */
  public static Estimate of(ClassResult result, Metric metric) {
    boolean estimated =
        result.accuracy() == Accuracy.EXACT && MetricWords.isAlwaysEstimated(metric);
    boolean speed = metric == Metric.THROUGHPUT || metric == Metric.USER_THROUGHPUT;
    Accuracy accuracy = estimated ? Accuracy.APPROXIMATE : result.accuracy();
    return new Estimate(result.metrics(), metric, accuracy, speed && !result.stable());
  }

  /** A group's speed: for subscribers the user's, if the method gives it. */
  public static Estimate speed(TrafficClass group, ClassResult result) {
    Metric own = group.throughputMetric();
    return of(result, result.range(own).isPresent() ? own : Metric.THROUGHPUT);
  }

  /** The metrics of which any of so many results has a value or a range. */
  public static Set<Metric> present(int count, IntFunction<Metrics> results) {
    Set<Metric> found = EnumSet.noneOf(Metric.class);
    Metric[] all = Metric.values();
    for (int k = 0; k < count; k++) {
      Metrics metrics = results.apply(k);
      for (Metric metric : all) {
        if (metrics.has(metric) || metrics.interval(metric).isPresent()) {
          found.add(metric);
        }
      }
    }
    return found;
  }

  /** Its value; NaN if it has none. */
  public double value() {
    return metrics.has(metric) ? metrics.get(metric) : Double.NaN;
  }

  /** "47 Mbit/s", "~47 Mbit/s (45 to 50 Mbit/s)", "overloaded", or nothing. */
  public String text() {
    return overloaded ? Words.OVERLOADED : Units.result(metrics, metric, accuracy);
  }

  /** The same without its interval, where room is short. */
  public String brief() {
    return metrics.has(metric) ? Words.rough(Units.value(metric, value()), accuracy) : text();
  }

  /** Its value, else the low end of its interval; 0 if overloaded, and NaN if there is nothing. */
  public double sortKey() {
    if (overloaded) {
      return 0;
    }
    return metrics.has(metric)
        ? value()
        : metrics.interval(metric).map(Interval::low).orElse(Double.NaN);
  }
}
