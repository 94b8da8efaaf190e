package org.headroom.core;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** When a simulation stops, and how it runs. Immutable: start from {@link #DEFAULT}. */
public final class SimulationOptions {
  /** The most flows that a run may be asked for. */
  public static final long MOST_FLOWS = 10_000_000_000L;

  /** A precision of 1 %, seed 1, every core, and the simulator's own limit. */
  public static final SimulationOptions DEFAULT = new SimulationOptions();

  /**
   * A speed test of a fixed length.
   *
   * @param seconds its length
   * @param connections the parallel flows that share the tester's peak or access rate
   */
  public record TimedTest(double seconds, int connections) {
    /** The most connections that a test may open. */
    public static final int MOST_CONNECTIONS = 64;

    /** Checks the ranges. */
    public TimedTest {
      Require.positive("the length of a test", seconds);
      boolean allowed = connections >= 1 && connections <= MOST_CONNECTIONS;
      Require.that(allowed, "connections", "from 1 to " + MOST_CONNECTIONS, connections);
    }
  }

  private final double precision;
  private final OptionalLong flows;
  private final OptionalLong limit;
  private final long seed;
  private final int threads;
  private final Optional<TimedTest> test;
  private final Optional<Predicate<Result>> stopCondition;

  private SimulationOptions() {
    this(
        0.01, OptionalLong.empty(), OptionalLong.empty(), 1, 0, Optional.empty(), Optional.empty());
  }

  private SimulationOptions(
      double precision,
      OptionalLong flows,
      OptionalLong limit,
      long seed,
      int threads,
      Optional<TimedTest> test,
      Optional<Predicate<Result>> stopCondition) {
    this.precision = precision;
    this.flows = flows;
    this.limit = limit;
    this.seed = seed;
    this.threads = threads;
    this.test = test;
    this.stopCondition = stopCondition;
  }

  /**
   * Runs until the 95 % interval of every throughput reaches at most this fraction from it. For a
   * pass rate it is a fraction of all tests, and for the speed of tests one of the effective peak.
   */
  public SimulationOptions withPrecision(double fraction) {
    Require.that(fraction > 0 && fraction < 1, "precision", "between 0 and 1", fraction);
    return new SimulationOptions(
        fraction, OptionalLong.empty(), limit, seed, threads, test, stopCondition);
  }

  /** Runs for this many flows after the warm-up, whatever the precision. */
  public SimulationOptions withFlows(long count) {
    return new SimulationOptions(
        precision, flowCount("flows", count), limit, seed, threads, test, stopCondition);
  }

  /** Gives up on the precision after this many flows. */
  public SimulationOptions withLimit(long count) {
    return new SimulationOptions(
        precision, flows, flowCount("limit", count), seed, threads, test, stopCondition);
  }

  /** The same seed gives the same result, whatever the number of threads. */
  public SimulationOptions withSeed(long other) {
    return new SimulationOptions(precision, flows, limit, other, threads, test, stopCondition);
  }

  /** Uses at most this many threads. */
  public SimulationOptions withThreads(int count) {
    Require.positive("threads", count);
    return new SimulationOptions(precision, flows, limit, seed, count, test, stopCondition);
  }

  /** Also runs timed speed tests for every class, which disturb no other result. */
  public SimulationOptions withTest(double seconds, int connections) {
    Optional<TimedTest> timed = Optional.of(new TimedTest(seconds, connections));
    return new SimulationOptions(precision, flows, limit, seed, threads, timed, stopCondition);
  }

  /**
   * Also stops once the results so far satisfy a condition, which is asked each time that the
   * precision is looked at. Reaching the limit then gives no warning. A class has no metrics while
   * it has too few flows, or if the limit cut its warm-up short.
   */
  public SimulationOptions withStopCondition(Predicate<Result> isEnough) {
    return new SimulationOptions(
        precision, flows, limit, seed, threads, test, Optional.of(isEnough));
  }

  /** The timed speed test, if any. */
  public Optional<TimedTest> test() {
    return test;
  }

  /** What ends the run before it has its precision, if anything. */
  public Optional<Predicate<Result>> stopCondition() {
    return stopCondition;
  }

  /** The relative half-width to reach, unless {@link #flows()} is present. */
  public double precision() {
    return precision;
  }

  /** The fixed number of flows to complete, if any. */
  public OptionalLong flows() {
    return flows;
  }

  /** The flows after which to give up; when absent, about a minute's work for one core. */
  public OptionalLong limit() {
    return limit;
  }

  /** Where the random numbers start. */
  public long seed() {
    return seed;
  }

  /** The most threads to use. */
  public int threads() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  private static OptionalLong flowCount(String what, long count) {
    Require.that(count > 0 && count <= MOST_FLOWS, what, "from 1 to " + MOST_FLOWS, count);
    return OptionalLong.of(count);
  }
}
