package org.headroom.core;

import java.util.OptionalInt;
import java.util.function.Function;

/** How a class makes its flows. Rates are in bit/s; an unlimited peak rate is infinite. */
public sealed interface Source {
  /** The most that one flow (for subscribers, one user) can take, whatever the links allow. */
  double peakRate();

  /** The bit rate offered. For a population, which slows down, it is that of an idle network. */
  double offeredTraffic();

  /** The same users with {@code factor} times the demand; a population thinks for less long. */
  Source scaled(double factor);

  /** The same users with another peak or access rate. */
  default Source withPeakRate(double peak) {
    return match(
        flows -> new Flows(flows.traffic(), peak),
        s -> new Subscribers(s.count(), peak, s.trafficEach()),
        p -> new Population(p.count(), p.meanSize(), p.thinkTime(), peak));
  }

  /** Applies the function for its kind: an exhaustive switch, which Java 17 lacks for types. */
  <T> T match(
      Function<Flows, T> flows,
      Function<Subscribers, T> subscribers,
      Function<Population, T> population);

  /** How many users it has, if they are counted. */
  OptionalInt users();

  /** Whether its traffic arrives however slow the network is, so that it can overload a link. */
  boolean isOpen();

  /** Whether the parallel flows of one user share the peak rate. */
  boolean hasAccessLines();

  /** The bit rate that one user offers; all of it where users are not counted. */
  default double trafficEach() {
    return offeredTraffic() / users().orElse(1);
  }

  /** Whether each user's traffic overloads her own access line, whatever the links. */
  default boolean fillsOwnLine() {
    return hasAccessLines() && trafficEach() >= peakRate();
  }

  /** Poisson arrivals from infinitely many users. */
  record Flows(double traffic, double peakRate) implements Source {
    /** Checks the ranges. */
    public Flows {
      Require.nonNegative("traffic", traffic);
      Require.that(peakRate > 0, "peakRate", "positive", peakRate);
    }

    /** Flows that only the links limit. */
    public Flows(double traffic) {
      this(traffic, Double.POSITIVE_INFINITY);
    }

    @Override
    public double offeredTraffic() {
      return traffic;
    }

    @Override
    public <T> T match(
        Function<Flows, T> flows,
        Function<Subscribers, T> subscribers,
        Function<Population, T> population) {
      return flows.apply(this);
    }

    @Override
    public OptionalInt users() {
      return OptionalInt.empty();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public boolean hasAccessLines() {
      return false;
    }

    @Override
    public Flows scaled(double factor) {
      return new Flows(traffic * factor, peakRate);
    }
  }

  /** Users who are each a Poisson source of parallel flows that share an access line. */
  record Subscribers(int count, double accessRate, double trafficEach) implements Source {
    /** Checks the ranges. */
    public Subscribers {
      Require.positive("count", count);
      Require.positive("accessRate", accessRate);
      Require.nonNegative("trafficEach", trafficEach);
    }

    @Override
    public double peakRate() {
      return accessRate;
    }

    @Override
    public double offeredTraffic() {
      return count * trafficEach;
    }

    @Override
    public <T> T match(
        Function<Flows, T> flows,
        Function<Subscribers, T> subscribers,
        Function<Population, T> population) {
      return subscribers.apply(this);
    }

    @Override
    public OptionalInt users() {
      return OptionalInt.of(count);
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public boolean hasAccessLines() {
      return true;
    }

    @Override
    public Subscribers scaled(double factor) {
      return new Subscribers(count, accessRate, trafficEach * factor);
    }
  }

  /** Users who alternate one flow (mean size in bits) and a think time (mean in seconds). */
  record Population(int count, double meanSize, double thinkTime, double peakRate)
      implements Source {
    /** Checks the ranges. */
    public Population {
      Require.positive("count", count);
      Require.positive("meanSize", meanSize);
      Require.positive("thinkTime", thinkTime);
      Require.that(peakRate > 0, "peakRate", "positive", peakRate);
    }

    @Override
    public double offeredTraffic() {
      return count * meanSize / (thinkTime + meanSize / peakRate);
    }

    @Override
    public <T> T match(
        Function<Flows, T> flows,
        Function<Subscribers, T> subscribers,
        Function<Population, T> population) {
      return population.apply(this);
    }

    @Override
    public OptionalInt users() {
      return OptionalInt.of(count);
    }

    @Override
    public boolean isOpen() {
      return false;
    }

    @Override
    public boolean hasAccessLines() {
      return false;
    }

    @Override
    public Population scaled(double factor) {
      return new Population(count, meanSize, thinkTime / factor, peakRate);
    }
  }
}
