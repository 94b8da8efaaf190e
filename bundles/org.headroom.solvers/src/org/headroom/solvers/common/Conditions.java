package org.headroom.solvers.common;

import java.util.Optional;
import java.util.function.Predicate;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/** What several methods ask of a problem. Each check gives a refusal that names the culprit. */
public final class Conditions {
  private Conditions() {}

  /** Every class is of Poisson flows. */
  public static Optional<Fit> onlyFlows(Problem problem) {
    return none(
        problem,
        traffic -> !SourceRates.isFlows(traffic.source()),
        "it takes flows only, and '%s' is a group of users");
  }

  /** No class is a population. */
  public static Optional<Fit> noPopulation(Problem problem) {
    return none(
        problem, traffic -> !traffic.source().isOpen(), "it takes no populations, and '%s' is one");
  }

  /** No class splits over equal-cost paths. */
  public static Optional<Fit> singlePaths(Problem problem) {
    return none(
        problem,
        traffic -> !traffic.route().isSinglePath(),
        "it needs one path for each class, and '%s' splits over several");
  }

  /** Every class is of flows on one path that only the links limit. */
  public static Optional<Fit> unlimitedFlows(Problem problem) {
    return onlyFlows(problem)
        .or(() -> singlePaths(problem))
        .or(
            () ->
                none(
                    problem,
                    traffic -> hasRateLimit(problem, traffic),
                    "it takes no rate limits, and '%s' has a peak rate below its links' capacity"));
  }

  /** Whether a class's own peak is below what its links allow. */
  public static boolean hasRateLimit(Problem problem, TrafficClass traffic) {
    double own = traffic.source().peakRate();
    return Double.isFinite(own)
        && own < problem.effectivePeak(traffic.withSource(new Source.Flows(0)));
  }

  /** No class has the fault; the reason has a {@code %s} for the id of one that does. */
  public static Optional<Fit> none(Problem problem, Predicate<TrafficClass> fault, String reason) {
    return problem.classes().stream()
        .filter(fault)
        .findFirst()
        .map(traffic -> new Fit.Refuses(reason.formatted(traffic.id())));
  }

  /** The number of hops of all routes together. */
  public static double hops(Problem problem) {
    return problem.classes().stream().mapToDouble(traffic -> traffic.route().size()).sum();
  }
}
