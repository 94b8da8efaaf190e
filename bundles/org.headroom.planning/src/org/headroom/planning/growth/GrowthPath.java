package org.headroom.planning.growth;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;

/**
 * How traffic grows. A point on the path is the factor by which the fastest group has grown; below
 * 1, all traffic is scaled alike.
 */
final class GrowthPath {
  private static final double MOST_YEARS = 100;
  private static final double MOST_FACTOR = 1e9;

  private final OptionalDouble fallback;
  private final double fastest;
  private final boolean uniform;

  /** Today's traffic at each yearly rate. */
  private final Map<Double, Double> trafficByRate = new HashMap<>();

  private GrowthPath(OptionalDouble fallback, double fastest, boolean uniform) {
    this.fallback = fallback;
    this.fastest = fastest;
    this.uniform = uniform;
  }

  /** All groups alike, with no dates. */
  static GrowthPath undated() {
    return new GrowthPath(OptionalDouble.empty(), 0, true);
  }

  /** Each group at its own rate, else at the fallback, else not at all; undated if none grows. */
  static GrowthPath of(Problem problem, OptionalDouble fallback) {
    Headroom.Rates rates = rates(problem, fallback);
    double fastest = rates.highest().orElse(0);
    if (fastest <= 0) {
      return undated();
    }
    boolean uniform = rates.groupsWithout() == 0 && rates.lowest().equals(rates.highest());
    GrowthPath path = new GrowthPath(fallback, fastest, uniform);
    problem
        .classes()
        .forEach(
            c -> path.trafficByRate.merge(path.rate(c), c.source().offeredTraffic(), Double::sum));
    return path;
  }

  static Headroom.Rates rates(Problem problem, OptionalDouble fallback) {
    DoubleSummaryStatistics rates =
        problem.classes().stream()
            .map(c -> c.traits().growth().isPresent() ? c.traits().growth() : fallback)
            .flatMapToDouble(OptionalDouble::stream)
            .summaryStatistics();
    return rates.getCount() == 0
        ? new Headroom.Rates(OptionalDouble.empty(), OptionalDouble.empty(), 0)
        : new Headroom.Rates(
            OptionalDouble.of(rates.getMin()),
            OptionalDouble.of(rates.getMax()),
            problem.classes().size() - (int) rates.getCount());
  }

  boolean isUniform() {
    return uniform;
  }

  boolean hasDates() {
    return fastest > 0;
  }

  Problem at(Problem today, double point) {
    if (uniform || point <= 1) {
      return today.scaled(point);
    }
    return today.withClasses(
        today.classes().stream()
            .map(c -> c.withSource(c.source().scaled(factor(rate(c), point))))
            .toList());
  }

  OptionalDouble years(double point) {
    return hasDates() ? OptionalDouble.of(yearsUntil(point)) : OptionalDouble.empty();
  }

  /** By how much all traffic together has grown. */
  double factor(double point) {
    double today = trafficByRate.values().stream().mapToDouble(Double::doubleValue).sum();
    if (uniform || point <= 1 || today == 0 || Double.isInfinite(point)) {
      return point;
    }
    return trafficByRate.entrySet().stream()
            .mapToDouble(traffic -> traffic.getValue() * factor(traffic.getKey(), point))
            .sum()
        / today;
  }

  /** The farthest point worth looking at. */
  double end() {
    return uniform ? MOST_FACTOR : Math.min(MOST_FACTOR, Math.pow(1 + fastest, MOST_YEARS));
  }

  /** The first point, to 1 %, at which all traffic together has grown by a factor. */
  double reaching(double factor) {
    double point = factor;
    while (point < end() && factor(point) < factor) {
      point *= 1.01;
    }
    return Math.min(point, end());
  }

  private double yearsUntil(double point) {
    return point <= 1 ? 0 : Math.log(point) / Math.log1p(fastest);
  }

  private double rate(TrafficClass traffic) {
    return traffic.traits().growth().orElse(fallback.orElse(0));
  }

  /** Never 0, which a population cannot take. */
  private double factor(double rate, double point) {
    return Math.max(1 / MOST_FACTOR, Math.pow(1 + rate, yearsUntil(point)));
  }
}
