package org.headroom.core;

import java.util.OptionalDouble;

/**
 * What a class must get. For subscribers they refer to the user's throughput and congestion.
 *
 * @param minThroughput in bit/s
 * @param minShareOfPeak a fraction of the class's own peak or access rate; of the least capacity on
 *     its route where it has neither
 * @param maxCongestion a probability
 * @param minPassRate the least share of speed tests that reach the class's test speed
 */
public record Targets(
    OptionalDouble minThroughput,
    OptionalDouble minShareOfPeak,
    OptionalDouble maxCongestion,
    OptionalDouble minPassRate) {
  /** No target. */
  public static final Targets NONE =
      new Targets(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** Targets that ask nothing of speed tests. */
  public Targets(
      OptionalDouble minThroughput, OptionalDouble minShareOfPeak, OptionalDouble maxCongestion) {
    this(minThroughput, minShareOfPeak, maxCongestion, OptionalDouble.empty());
  }

  /** Whether nothing is asked. */
  public boolean isEmpty() {
    return minThroughput.isEmpty()
        && minShareOfPeak.isEmpty()
        && maxCongestion.isEmpty()
        && minPassRate.isEmpty();
  }

  /** These targets and a least throughput in bit/s. */
  public Targets withMinThroughput(double bitsPerSecond) {
    return new Targets(
        OptionalDouble.of(bitsPerSecond), minShareOfPeak, maxCongestion, minPassRate);
  }

  /** These targets and a least share of the peak rate. */
  public Targets withMinShareOfPeak(double share) {
    return new Targets(minThroughput, OptionalDouble.of(share), maxCongestion, minPassRate);
  }

  /** These targets and a greatest congestion. */
  public Targets withMaxCongestion(double probability) {
    return new Targets(minThroughput, minShareOfPeak, OptionalDouble.of(probability), minPassRate);
  }

  /** These targets and a least pass rate. */
  public Targets withMinPassRate(double probability) {
    return new Targets(
        minThroughput, minShareOfPeak, maxCongestion, OptionalDouble.of(probability));
  }
}
