package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Standing;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.support.Parallel;

/** Finds the cheapest capacities that meet every class's targets. */
public final class Dimensioner {
  /** Beyond this many classes in all failures together, each is rerouted when it is needed. */
  private static final long MOST_CLASSES_KEPT = 2_000_000;

  private final Study study;
  private final DimensionOptions options;
  private final Assessor assessor;
  private final DesignSpace space;
  private final List<DesignCase> cases = new ArrayList<>();
  private final AtomicInteger tried = new AtomicInteger();
  private Accuracy accuracy = Accuracy.EXACT;

  private record Verification(Assessment intact, List<Plan.Obstacle> failed, Accuracy accuracy) {}

  private Dimensioner(Study study, DimensionOptions options, Assessor assessor) {
    this.study = study;
    this.options = options;
    this.assessor = assessor;
    this.space = DesignSpace.of(study, options);
    cases.add(new DesignCase(Optional.empty(), study::problem));
  }

  /**
   * Plans a study. The design is verified by a full analysis that shares nothing with the search.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Plan plan(
      Study study, DimensionOptions options, Assessor assessor, Progress progress) {
    Dimensioner dimensioner = new Dimensioner(study, options, assessor);
    List<Failure> failures = options.survive() ? Failure.all(study) : List.of();
    dimensioner.add(failures, progress);
    return dimensioner.plan(failures.size(), progress);
  }

  private void add(List<Failure> failures, Progress progress) {
    boolean keep = (long) failures.size() * study.problem().classes().size() <= MOST_CLASSES_KEPT;
    for (Failure failure : failures) {
      progress.checkCancelled();
      if (failure.touches(study.problem())) {
        Supplier<Problem> rerouted = () -> failure.applyTo(study).problem();
        Problem kept = keep ? rerouted.get() : null;
        cases.add(new DesignCase(Optional.of(failure.name()), keep ? () -> kept : rerouted));
      }
    }
  }

  private Plan plan(int failureCases, Progress progress) {
    Assessor searching = assessor.remembering();
    Assessment before = searching.assess(study.problem(), progress.slice(0, 0.05));
    CapacityFloors floors = CapacityFloors.of(space, cases, progress);
    RegionDesign solution = search(floors.design(), searching, progress.slice(0.05, 0.9));
    double[] design = solution.design();
    Plan.Outcome outcome = solution.outcome();
    Verification verified = verify(design, assessor, true, progress.slice(0.9, 0.95));
    if (!verified.failed().isEmpty()) {
      boolean proved = floors.provedImpossible() || outcome == Plan.Outcome.IMPOSSIBLE;
      outcome = proved ? Plan.Outcome.IMPOSSIBLE : Plan.Outcome.NOT_FOUND;
    } else if (floors.provedImpossible() || outcome.compareTo(Plan.Outcome.HEURISTIC) > 0) {
      // A class that was given up on passes after all, so the floors prove nothing.
      outcome = Plan.Outcome.HEURISTIC;
    }
    return new Plan(
        options,
        outcome,
        Assessment.lessSure(accuracy, verified.accuracy()),
        !study.offers().isEmpty(),
        changes(design),
        Math.min(solution.lowerBound(), space.cost(design)),
        verified.failed(),
        before,
        verified.intact(),
        ruleOfThumb(before, searching, progress.slice(0.95, 1)),
        failureCases,
        tried.get());
  }

  /** Solves each region and joins the results. Links in no region get their cheapest size. */
  private RegionDesign search(double[] floors, Assessor by, Progress progress) {
    double[] design = space.efficient().atLeast(floors);
    double bound = space.cost(design);
    Plan.Outcome outcome = Plan.Outcome.OPTIMAL;
    List<DesignRegion> regions = DesignRegion.of(cases);
    for (int r = 0; r < regions.size(); r++) {
      DesignRegion region = regions.get(r);
      DesignSpace own = space.select(region.links());
      DesignTester tester = new DesignTester(by, region.cases(), progress);
      double share = 1.0 / regions.size();
      Progress slice = progress.slice(r * share, (r + 1) * share);
      RegionDesign solution = RegionDesign.find(own, region.select(floors), tester, share, slice);
      bound += solution.lowerBound() - own.cost(region.select(design));
      for (int link = 0; link < own.size(); link++) {
        design[region.links().get(link)] = solution.design()[link];
      }
      outcome = Collections.max(List.of(outcome, solution.outcome()));
      tried.addAndGet(tester.tried());
      if (!own.isContinuous()) {
        accuracy = Assessment.lessSure(accuracy, tester.accuracy());
      }
    }
    return new RegionDesign(design, outcome, bound);
  }

  private Plan.RuleOfThumb ruleOfThumb(Assessment before, Assessor by, Progress progress) {
    double[] needed =
        before.result().links().stream()
            .mapToDouble(link -> link.traffic() / Plan.RuleOfThumb.LOAD * (1 - 1e-12))
            .map(capacity -> Math.max(capacity, Double.MIN_NORMAL))
            .toArray();
    double[] design = space.efficient().atLeast(needed);
    Verification verified = verify(design, by, false, progress);
    return new Plan.RuleOfThumb(changes(design), verified.intact(), verified.failed());
  }

  /** Names each class that fails once, in the first designCase in which it does. */
  private Verification verify(double[] design, Assessor by, boolean explain, Progress progress) {
    Assessment intact = by.assessQuietly(cases.get(0).with(design), progress);
    Map<String, Plan.Obstacle> failed = new LinkedHashMap<>();
    Map<String, Integer> firstSituation = new HashMap<>();
    List<Accuracy> accuracies =
        Parallel.map(
            cases.size(),
            progress,
            index -> {
              DesignCase designCase = cases.get(index);
              Assessment state =
                  index == 0 ? intact : by.assessQuietly(designCase.with(design), progress);
              synchronized (failed) {
                for (int c : state.unsafeClasses()) {
                  Standing standing = state.standing(c);
                  String id = standing.traffic().id();
                  if (firstSituation.merge(id, index, Math::min) == index) {
                    Optional<String> known = designCase.reasonFor(standing.traffic());
                    String reason =
                        known.filter(text -> explain).orElseGet(() -> "it " + standing.describe());
                    failed.put(id, new Plan.Obstacle(id, designCase.failure(), reason));
                  }
                }
              }
              return state.accuracy();
            });
    return new Verification(
        intact,
        study.problem().classes().stream()
            .map(traffic -> failed.get(traffic.id()))
            .filter(Objects::nonNull)
            .toList(),
        Collections.max(accuracies));
  }

  private List<Plan.Change> changes(double[] design) {
    List<Plan.Change> changes = new ArrayList<>();
    for (int link = 0; link < design.length; link++) {
      Link present = study.problem().links().get(link);
      double cost = space.get(link).cost(design[link]);
      if (design[link] != present.capacity() || cost > 0) {
        changes.add(new Plan.Change(link, present.id(), present.capacity(), design[link], cost));
      }
    }
    return changes;
  }
}
