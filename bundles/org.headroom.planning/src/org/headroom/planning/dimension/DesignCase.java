package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Lazy;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.Rerouting;
import org.headroom.planning.support.MergedProblem;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.SearchProblem;

/**
 * The intact network or one failure of it, in which a design must hold.
 *
 * @param failure empty for the intact network
 * @param source gives the problem, with the capacities of the model
 * @param waivers by id, the groups that a search has given up on so that the others get a plan
 */
record DesignCase(Optional<Failure> failure, Supplier<Problem> source, Map<String, Cause> waivers) {
  /** Beyond this many groups in all failures together, each is rerouted when it is needed. */
  private static final long MOST_CLASSES_KEPT = 1_000_000;

  DesignCase(Optional<Failure> failure, Supplier<Problem> source) {
    this(failure, source, new HashMap<>());
  }

  /** The intact network, then one of the failures for each effect that needs an analysis. */
  static List<DesignCase> all(
      Study study, List<Failure> failures, Assessor assessor, Progress progress) {
    List<DesignCase> cases = new ArrayList<>();
    cases.add(new DesignCase(Optional.empty(), study::problem));
    if (failures.isEmpty()) {
      return cases;
    }
    Map<Rerouting.RouteChanges, List<Integer>> effects =
        new Rerouting(study).effects(failures, progress);
    boolean cuts = Rerouting.canSolveCuts(effects.keySet(), assessor.operations(study.problem()));
    effects.keySet().removeIf(effect -> effect.isNone() || effect.moved().isEmpty() && !cuts);
    boolean keep = (long) effects.size() * study.problem().classes().size() <= MOST_CLASSES_KEPT;
    effects.forEach(
        (effect, same) -> {
          Supplier<Problem> rerouted = () -> effect.applyTo(study.problem()).problem();
          cases.add(
              new DesignCase(
                  Optional.of(failures.get(same.get(0))), keep ? new Lazy<>(rerouted) : rerouted));
        });
    return cases;
  }

  /** The same case for a new search. */
  DesignCase withoutWaivers() {
    return new DesignCase(failure, source);
  }

  /** A stand-in for this case or a part of it, which shares its waivers. */
  DesignCase replacedBy(Problem other) {
    return new DesignCase(failure, () -> other, waivers);
  }

  /** With like subscribers merged. Those who were given up on ask for nothing. */
  DesignCase merged() {
    Problem whole = problem();
    List<TrafficClass> classes =
        whole.classes().stream()
            .map(c -> isWaived(c) && !OwnLimits.apply(c) ? c.withTargets(Targets.NONE) : c)
            .toList();
    return replacedBy(MergedProblem.of(whole.withClasses(classes), List.of()).problem());
  }

  Problem problem() {
    return source.get();
  }

  Problem with(double[] design) {
    return SearchProblem.resized(problem(), design);
  }

  void waive(TrafficClass traffic, Cause cause) {
    waivers.putIfAbsent(traffic.id(), cause);
  }

  boolean isWaived(TrafficClass traffic) {
    return waivers.containsKey(traffic.id());
  }

  Cause causeFor(TrafficClass traffic) {
    return waivers.getOrDefault(traffic.id(), Cause.of(Cause.Kind.FAILS));
  }

  /** The groups that fail and are not waived. */
  List<TrafficClass> failing(Assessment assessment) {
    return assessment.unsafeClasses().stream()
        .map(assessment.problem().classes()::get)
        .filter(traffic -> !isWaived(traffic))
        .toList();
  }
}
