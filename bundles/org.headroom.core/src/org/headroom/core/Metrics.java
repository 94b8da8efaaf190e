package org.headroom.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;

/** The finite values, and any intervals, of the metrics that apply to one class or link. */
public final class Metrics {
  private static final Metric[] ALL = Metric.values();

  /** No metric at all. */
  public static final Metrics NONE = builder().build();

  // Indexed by ordinal, because there can be a million of these. NaN marks an absent value.
  private final double[] values;
  private final Interval[] intervals;

  private Metrics(double[] values, Interval[] intervals) {
    this.values = values;
    this.intervals = intervals;
  }

  /** An empty builder. */
  public static Builder builder() {
    double[] absent = new double[ALL.length];
    Arrays.fill(absent, Double.NaN);
    return new Builder(absent, null);
  }

  /** A builder that starts from these metrics. */
  public Builder toBuilder() {
    return new Builder(values.clone(), intervals == null ? null : intervals.clone());
  }

  /** Whether the metric has a value. */
  public boolean has(Metric metric) {
    return !Double.isNaN(values[metric.ordinal()]);
  }

  /** The value of a metric that must be present. */
  public double get(Metric metric) {
    if (!has(metric)) {
      throw new NoSuchElementException("no " + metric.key() + " in " + this);
    }
    return values[metric.ordinal()];
  }

  /** The value of a metric, if it applies. */
  public OptionalDouble find(Metric metric) {
    return has(metric) ? OptionalDouble.of(get(metric)) : OptionalDouble.empty();
  }

  /** The bounds or confidence interval of a metric, which may have one without a value. */
  public Optional<Interval> interval(Metric metric) {
    return intervals == null ? Optional.empty() : Optional.ofNullable(intervals[metric.ordinal()]);
  }

  /** The values that verdicts and plans must allow for: a metric's interval, else its value. */
  public Optional<Interval> range(Metric metric) {
    Optional<Interval> interval = interval(metric);
    return interval.isPresent() || !has(metric)
        ? interval
        : Optional.of(new Interval(get(metric), get(metric)));
  }

  /** Whether any metric has an interval. */
  public boolean hasIntervals() {
    return intervals != null;
  }

  /** The same values with no claim on how far off they are. */
  public Metrics withoutErrorClaims() {
    double[] kept = values.clone();
    kept[Metric.ESTIMATED_ERROR.ordinal()] = Double.NaN;
    return new Metrics(kept, null);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Metrics metrics
        && Arrays.equals(values, metrics.values)
        && Arrays.equals(intervals, metrics.intervals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    List<String> present = new ArrayList<>();
    for (Metric metric : ALL) {
      if (has(metric)) {
        present.add(metric.key() + "=" + get(metric));
      }
    }
    return present.toString();
  }

  /** Collects metrics. */
  public static final class Builder {
    private final double[] values;
    private Interval[] intervals;

    private Builder(double[] values, Interval[] intervals) {
      this.values = values;
      this.intervals = intervals;
    }

    /** Sets a value, which must be finite. */
    public Builder set(Metric metric, double value) {
      Require.that(Double.isFinite(value), metric.key(), "finite", value);
      values[metric.ordinal()] = value;
      return this;
    }

    /** Removes a value and its interval. */
    public Builder clear(Metric metric) {
      values[metric.ordinal()] = Double.NaN;
      if (intervals != null) {
        intervals[metric.ordinal()] = null;
      }
      return this;
    }

    /** Sets an interval. */
    public Builder interval(Metric metric, double low, double high) {
      if (intervals == null) {
        intervals = new Interval[ALL.length];
      }
      intervals[metric.ordinal()] = new Interval(low, high);
      return this;
    }

    /** Sets the throughput and the carried traffic, and what Little's law derives from them. */
    public Builder throughput(TrafficClass of, double carriedTraffic, double throughput) {
      set(Metric.THROUGHPUT, throughput);
      set(Metric.TRAFFIC, carriedTraffic);
      set(Metric.MEAN_FLOWS, carriedTraffic / throughput);
      if (of.meanSize().isPresent()) {
        set(Metric.MEAN_DURATION, of.meanSize().getAsDouble() / throughput);
      }
      return this;
    }

    /** The metrics set so far. */
    public Metrics build() {
      return new Metrics(values.clone(), intervals == null ? null : intervals.clone());
    }
  }
}
