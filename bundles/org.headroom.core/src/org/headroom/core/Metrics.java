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

  // There can be millions of these, so only what is present takes room: a bit for each ordinal says
  // which metrics the array holds, in their order.
  private final long withValue;
  private final double[] values;
  private final long withInterval;
  private final Interval[] intervals;

  private Metrics(long withValue, double[] values, long withInterval, Interval[] intervals) {
    this.withValue = withValue;
    this.values = values;
    this.withInterval = withInterval;
    this.intervals = intervals;
  }

  /** An empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these metrics. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    for (long left = withValue, k = 0; left != 0; left &= left - 1) {
      builder.values[Long.numberOfTrailingZeros(left)] = values[(int) k++];
    }
    builder.withValue = withValue;
    for (long left = withInterval, k = 0; left != 0; left &= left - 1) {
      builder.interval(ALL[Long.numberOfTrailingZeros(left)], intervals[(int) k++]);
    }
    return builder;
  }

  /** Whether the metric has a value. */
  public boolean has(Metric metric) {
    return (withValue & bit(metric)) != 0;
  }

  /** The value of a metric that must be present. */
  public double get(Metric metric) {
    if (!has(metric)) {
      throw new NoSuchElementException("no " + metric.key() + " in " + this);
    }
    return values[Long.bitCount(withValue & (bit(metric) - 1))];
  }

  /** The value of a metric, if it applies. */
  public OptionalDouble find(Metric metric) {
    return has(metric) ? OptionalDouble.of(get(metric)) : OptionalDouble.empty();
  }

  /** The bounds or confidence interval of a metric, which may have one without a value. */
  public Optional<Interval> interval(Metric metric) {
    return (withInterval & bit(metric)) == 0
        ? Optional.empty()
        : Optional.of(intervals[Long.bitCount(withInterval & (bit(metric) - 1))]);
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
    return withInterval != 0;
  }

  /** The same values with no claim on how far off they are. */
  public Metrics withoutErrorClaims() {
    return new Metrics(withValue, values, 0, null)
        .toBuilder().clear(Metric.ESTIMATED_ERROR).build();
  }

  private static long bit(Metric metric) {
    return 1L << metric.ordinal();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Metrics metrics
        && withValue == metrics.withValue
        && withInterval == metrics.withInterval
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
    private final double[] values = new double[ALL.length];
    private Interval[] intervals;
    private long withValue;
    private long withInterval;

    private Builder() {}

    /** Sets a value, which must be finite. */
    public Builder set(Metric metric, double value) {
      Require.that(Double.isFinite(value), metric.key(), "finite", value);
      values[metric.ordinal()] = value;
      withValue |= bit(metric);
      return this;
    }

    /** Removes a value and its interval. */
    public Builder clear(Metric metric) {
      withValue &= ~bit(metric);
      withInterval &= ~bit(metric);
      return this;
    }

    /** Sets an interval. */
    public Builder interval(Metric metric, double low, double high) {
      return interval(metric, new Interval(low, high));
    }

    private Builder interval(Metric metric, Interval range) {
      if (intervals == null) {
        intervals = new Interval[ALL.length];
      }
      intervals[metric.ordinal()] = range;
      withInterval |= bit(metric);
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
      double[] kept = new double[Long.bitCount(withValue)];
      for (long left = withValue, k = 0; left != 0; left &= left - 1) {
        kept[(int) k++] = values[Long.numberOfTrailingZeros(left)];
      }
      Interval[] ranges = withInterval == 0 ? null : new Interval[Long.bitCount(withInterval)];
      for (long left = withInterval, k = 0; left != 0; left &= left - 1) {
        ranges[(int) k++] = intervals[Long.numberOfTrailingZeros(left)];
      }
      return new Metrics(withValue, kept, withInterval, ranges);
    }
  }
}
