package org.headroom.core;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Flows that share a source model and a route. Start from {@link #of}.
 *
 * @param id unique in its problem
 * @param label a name for people; the id where there is none
 * @param source how flows arise
 * @param route the links that they cross
 * @param meanSize in bits; always that of the source for a population
 * @param sizeLaw the shape of the size distribution
 * @param weight used by alpha-fair sharing only
 * @param targets what the class must get
 * @param traits its hours, growth, round trip, speed test and radio
 */
public record TrafficClass(
    String id,
    String label,
    Source source,
    Route route,
    OptionalDouble meanSize,
    SizeLaw sizeLaw,
    double weight,
    Targets targets,
    Traits traits) {

  /** Checks the ranges. */
  public TrafficClass {
    Objects.requireNonNull(id);
    Objects.requireNonNull(label);
    Objects.requireNonNull(source);
    Objects.requireNonNull(route);
    Objects.requireNonNull(sizeLaw);
    Objects.requireNonNull(targets);
    Objects.requireNonNull(traits);
    Require.positive("weight", weight);
    if (source instanceof Source.Population population) {
      meanSize = OptionalDouble.of(population.meanSize());
    } else if (meanSize.isPresent()) {
      Require.positive("meanSize", meanSize.getAsDouble());
    }
  }

  /** A class with no traits. */
  public TrafficClass(
      String id,
      String label,
      Source source,
      Route route,
      OptionalDouble meanSize,
      SizeLaw sizeLaw,
      double weight,
      Targets targets) {
    this(id, label, source, route, meanSize, sizeLaw, weight, targets, Traits.NONE);
  }

  /** A class with exponential sizes of no stated mean, weight 1 and no target. */
  public static TrafficClass of(String id, Source source, Route route) {
    return new TrafficClass(
        id, id, source, route, OptionalDouble.empty(), SizeLaw.EXPONENTIAL, 1, Targets.NONE);
  }

  /** The same class with another source. */
  public TrafficClass withSource(Source other) {
    return new TrafficClass(id, label, other, route, meanSize, sizeLaw, weight, targets, traits);
  }

  /** The same class on another route. */
  public TrafficClass withRoute(Route other) {
    return new TrafficClass(id, label, source, other, meanSize, sizeLaw, weight, targets, traits);
  }

  /** The same class with flows of this mean size in bits and this shape. */
  public TrafficClass withSizes(double meanBits, SizeLaw law) {
    return new TrafficClass(
        id, label, source, route, OptionalDouble.of(meanBits), law, weight, targets, traits);
  }

  /** The same class with another weight. */
  public TrafficClass withWeight(double other) {
    return new TrafficClass(id, label, source, route, meanSize, sizeLaw, other, targets, traits);
  }

  /** The same class with other targets. */
  public TrafficClass withTargets(Targets other) {
    return new TrafficClass(id, label, source, route, meanSize, sizeLaw, weight, other, traits);
  }

  /** The same class with other traits. */
  public TrafficClass withTraits(Traits other) {
    return new TrafficClass(id, label, source, route, meanSize, sizeLaw, weight, targets, other);
  }

  /** The same class with the traffic of one hour all day. */
  TrafficClass atHour(int hour) {
    if (traits.profile().isFlat()) {
      return this;
    }
    // A population cannot think for ever.
    double share = Math.max(traits.profile().at(hour), source.isOpen() ? 0 : 1e-9);
    Traits flat = traits.withProfile(Profile.FLAT);
    return new TrafficClass(
        id, label, source.scaled(share), route, meanSize, sizeLaw, weight, targets, flat);
  }

  /** The metric that a throughput target refers to. */
  public Metric throughputMetric() {
    return source.hasAccessLines() ? Metric.USER_THROUGHPUT : Metric.THROUGHPUT;
  }

  /** The metric that a congestion target refers to. */
  public Metric congestionMetric() {
    return source.hasAccessLines() ? Metric.USER_CONGESTION : Metric.CONGESTION;
  }
}
