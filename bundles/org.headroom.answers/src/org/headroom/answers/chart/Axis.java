package org.headroom.answers.chart;

import org.headroom.core.Metric;

/**
 * What one direction of a chart measures. Values are in base units; the chart picks the prefix.
 *
 * @param title without the unit
 * @param unit what the values are
 * @param logarithmic whether equal steps are equal factors; values up to zero are then left out
 */
public record Axis(String title, Unit unit, boolean logarithmic) {
  /** What values are given in. */
  public enum Unit {
    /** Bit/s. */
    RATE,
    /** Bits, shown as bytes. */
    SIZE,
    /** Seconds. */
    TIME,
    /** A fraction, shown as a percentage. */
    PERCENT,
    /** A plain number. */
    NUMBER,
    /** An hour of the day, from 0 to 24. */
    HOUR
  }

  /** A linear axis. */
  public Axis(String title, Unit unit) {
    this(title, unit, false);
  }

  /** An axis in the unit of a metric. */
  public static Axis of(String title, Metric metric, boolean logarithmic) {
    Unit unit =
        switch (metric.unit()) {
          case BITS_PER_SECOND -> Unit.RATE;
          case BITS -> Unit.SIZE;
          case SECONDS -> Unit.TIME;
          case COUNT -> Unit.NUMBER;
          case PROBABILITY, RATIO -> Unit.PERCENT;
        };
    return new Axis(title, unit, logarithmic);
  }

  /** Whether a value has a place on it. */
  public boolean canShow(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}
