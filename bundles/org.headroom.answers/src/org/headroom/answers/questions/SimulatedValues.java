package org.headroom.answers.questions;

import java.util.function.IntFunction;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.TableBuilder;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;

/**
 * The results of a simulation, to be shown beside those of an analysis.
 *
 * @param remark ends the heading of each simulated column; may be empty
 * @param group the metrics of the group at a position; {@link Metrics#NONE} if it has none
 * @param link the same for a link
 */
public record SimulatedValues(
    String remark, IntFunction<Metrics> group, IntFunction<Metrics> link) {
  /** No simulation, whose empty columns vanish. */
  public static final SimulatedValues NONE =
      new SimulatedValues("", c -> Metrics.NONE, link -> Metrics.NONE);

  /** Adds the simulated column of a metric, which each row may choose. */
  void addColumn(TableBuilder<Integer> table, Metric named, IntFunction<Metric> metric) {
    if (this != NONE) {
      MetricWords words = MetricWords.of(named);
      IntFunction<Metrics> values = MetricWords.isOfLinks(named) ? link : group;
      table
          .column(words.title() + ", simulated" + remark, words.help())
          .result(k -> new Estimate(values.apply(k), metric.apply(k), Accuracy.SIMULATED, false));
    }
  }
}
