package org.headroom.core;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What one class gets.
 *
 * @param id the class's id
 * @param stable false where its flows pile up without end; it then has no throughput
 * @param method the name of the solver
 * @param accuracy how far to trust the metrics
 * @param metrics those that apply
 * @param hour the hour of its lowest speed, if the traffic varies through the day
 */
public record ClassResult(
    String id,
    boolean stable,
    String method,
    Accuracy accuracy,
    Metrics metrics,
    OptionalInt hour) {

  /** The result for traffic that does not vary. */
  public ClassResult(String id, boolean stable, String method, Accuracy accuracy, Metrics metrics) {
    this(id, stable, method, accuracy, metrics, OptionalInt.empty());
  }

  /** A class whose flows pile up without end. */
  public static ClassResult unstable(String id, String method, Accuracy accuracy) {
    return new ClassResult(id, false, method, accuracy, Metrics.NONE);
  }

  /** The same class with other metrics. */
  public ClassResult withMetrics(Metrics others) {
    return new ClassResult(id, stable, method, accuracy, others, hour);
  }

  /** The same result under another label. */
  public ClassResult withAccuracy(Accuracy other) {
    return new ClassResult(id, stable, method, other, metrics, hour);
  }

  /** The same result as that of one hour. */
  public ClassResult atHour(int other) {
    return new ClassResult(id, stable, method, accuracy, metrics, OptionalInt.of(other));
  }

  /** The {@link Metrics#range} of one of its metrics. */
  public Optional<Interval> range(Metric metric) {
    return metrics.range(metric);
  }
}
