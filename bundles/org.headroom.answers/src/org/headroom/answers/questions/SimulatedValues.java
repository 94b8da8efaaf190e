package org.headroom.answers.questions;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.TableBuilder;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;

/**
 * The results of a simulation, to be shown beside those of an analysis.
 *
 * @param heading turns the heading of a simulated column into the one to show
 * @param group the metrics of the group at a position; {@link Metrics#NONE} if it has none
 * @param link the same for a link
 */
public record SimulatedValues(
    UnaryOperator<String> heading, IntFunction<Metrics> group, IntFunction<Metrics> link) {
  /** No simulation, whose empty columns vanish. */
  public static final SimulatedValues NONE =
      new SimulatedValues(heading -> heading, c -> Metrics.NONE, link -> Metrics.NONE);

  /** Adds the simulated column of a metric, which each row may choose. */
  void addColumn(
      TableBuilder<Integer> table, String title, String help, IntFunction<Metric> metric) {
    if (this != NONE) {
      table.result(
          heading.apply(title + ", simulated"),
          help,
          row -> {
            Metric shown = metric.apply(row);
            return new Estimate(
                (MetricWords.isOfLinks(shown) ? link : group).apply(row),
                shown,
                Accuracy.SIMULATED,
                false);
          });
    }
  }
}
