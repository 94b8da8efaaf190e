package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;

/** The intact network or one failure of it, in which a design must hold. */
final class DesignCase {
  private final Optional<String> failure;
  private final Supplier<Problem> problem;
  private final Map<String, String> waivers;

  DesignCase(Optional<String> failure, Supplier<Problem> problem) {
    this(failure, problem, new LinkedHashMap<>());
  }

  private DesignCase(
      Optional<String> failure, Supplier<Problem> problem, Map<String, String> waivers) {
    this.failure = failure;
    this.problem = problem;
    this.waivers = waivers;
  }

  /** An independent part of this designCase, which shares its waivers. */
  DesignCase restrictedTo(Problem part) {
    return new DesignCase(failure, () -> part, waivers);
  }

  Optional<String> failure() {
    return failure;
  }

  /** The problem, with the capacities of the model. */
  Problem problem() {
    return problem.get();
  }

  Problem with(double[] design) {
    return resized(problem(), design);
  }

  static Problem resized(Problem problem, double[] design) {
    List<Link> links = new ArrayList<>(problem.links());
    for (int link = 0; link < design.length; link++) {
      links.set(link, links.get(link).withCapacity(design[link]));
    }
    return new Problem(links, problem.classes(), problem.sharing());
  }

  /** Gives up on a class, so that the others still get a plan. */
  void waive(TrafficClass traffic, String reason) {
    waivers.putIfAbsent(traffic.id(), reason);
  }

  boolean isWaived(TrafficClass traffic) {
    return waivers.containsKey(traffic.id());
  }

  Optional<String> reasonFor(TrafficClass traffic) {
    return Optional.ofNullable(waivers.get(traffic.id()));
  }

  /** The classes that fail and are not waived. */
  List<Standing> failing(Assessment assessment) {
    return assessment.unsafeClasses().stream()
        .map(assessment::standing)
        .filter(standing -> !isWaived(standing.traffic()))
        .toList();
  }
}
