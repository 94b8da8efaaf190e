package org.headroom.core;

import java.util.OptionalLong;

/** When a simulation stops, and how it runs. Immutable: start from {@link #DEFAULT}. */
public final class SimulationOptions {
  /** The most flows that a run may be asked for. */
  public static final long MOST_FLOWS = 10_000_000_000L;

  /** A precision of 1 %, seed 1, every core, and the simulator's own limit. */
  public static final SimulationOptions DEFAULT =
      new SimulationOptions(0.01, OptionalLong.empty(), OptionalLong.empty(), 1, 0);

  private final double precision;
  private final OptionalLong flows;
  private final OptionalLong limit;
  private final long seed;
  private final int threads;

  private SimulationOptions(
      double precision, OptionalLong flows, OptionalLong limit, long seed, int threads) {
    this.precision = precision;
    this.flows = flows;
    this.limit = limit;
    this.seed = seed;
    this.threads = threads;
  }

  /** Runs until the 95 % interval of every throughput reaches at most this fraction from it. */
  public SimulationOptions withPrecision(double fraction) {
    Require.that(fraction > 0 && fraction < 1, "precision", "between 0 and 1", fraction);
    return new SimulationOptions(fraction, OptionalLong.empty(), limit, seed, threads);
  }

  /** Runs for this many flows after the warm-up, whatever the precision. */
  public SimulationOptions withFlows(long count) {
    return new SimulationOptions(precision, flowCount("flows", count), limit, seed, threads);
  }

  /** Gives up on the precision after this many flows. */
  public SimulationOptions withLimit(long count) {
    return new SimulationOptions(precision, flows, flowCount("limit", count), seed, threads);
  }

  /** The same seed gives the same result, whatever the number of threads. */
  public SimulationOptions withSeed(long other) {
    return new SimulationOptions(precision, flows, limit, other, threads);
  }

  /** Uses at most this many threads. */
  public SimulationOptions withThreads(int count) {
    Require.positive("threads", count);
    return new SimulationOptions(precision, flows, limit, seed, count);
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
