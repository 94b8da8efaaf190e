package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Progress;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Confirmation;
import org.headroom.planning.IntervalEnd;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.support.SearchProblem;

/** Finds the cheapest capacities that meet every group's targets in every hour. */
public final class Dimensioner {
  /** How many cheaper designs are simulated before the one that needs no simulation stands. */
  private static final int MOST_CONFIRMED_DESIGNS = 4;

  /** Only a search on the network itself proves a plan, so it is worth a longer wait. */
  private static final double PATIENCE = 10;

  /** A search, and the check of its design. */
  private record CheckedSearch(DesignSearch search, CheckedDesign checked) {}

  private final Study study;
  private final Assessor searching;
  private final Assessment before;
  private final DesignSpace space;
  private final List<DesignCase> cases;
  private final boolean unneeded;
  private final boolean coarse;

  private Dimensioner(
      Study study,
      DimensionOptions options,
      List<DesignCase> cases,
      Assessor searching,
      Assessment before) {
    this.study = study;
    this.searching = searching;
    this.before = before;
    this.cases = cases;
    space = DesignSpace.of(study, options);
    boolean spared = before.confirmation().filter(any -> any.flows() > 0).isPresent();
    unneeded = before.isSafe() && !spared && !options.greenfield() && cases.size() == 1;
    coarse = !unneeded && SearchProblem.isCostly(study.problem(), searching, PATIENCE);
  }

  /**
   * Plans a study. The design is verified by a full analysis that shares nothing with the search.
   * If the assessor {@link Assessor#confirms}, a purchase is spared where simulation shows that the
   * targets hold without it.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Plan plan(
      Study study, DimensionOptions options, Assessor assessor, Progress progress) {
    Assessor searching = assessor.remembering();
    Assessment before = searching.assess(study.problem(), progress.slice(0, 0.05));
    List<Failure> failures = options.survive() ? Failure.all(study) : List.of();
    List<DesignCase> cases = DesignCase.all(study, failures, assessor, progress);
    return new Dimensioner(study, options, cases, searching, before)
        .plan(options, failures.size(), assessor, progress);
  }

  /** Only the purchases of the plan of upgrades for the intact network, given its analysis. */
  public static List<Plan.Change> purchases(
      Study study, Assessment today, Assessor assessor, Progress progress) {
    if (today.isSafe()) {
      return List.of();
    }
    List<DesignCase> cases = DesignCase.all(study, List.of(), assessor, progress);
    Dimensioner dimensioner =
        new Dimensioner(study, DimensionOptions.UPGRADE, cases, assessor, today);
    CheckedSearch safe = dimensioner.find(assessor, progress.slice(0, 0.5));
    CheckedSearch best = dimensioner.confirmed(safe, new ArrayList<>(), progress.slice(0.5, 1));
    return dimensioner.changes(best.search().design());
  }

  private Plan plan(
      DimensionOptions options, int failureCases, Assessor verifying, Progress progress) {
    CheckedSearch safe = find(verifying, progress.slice(0.05, 0.6));
    List<Confirmation> simulated = new ArrayList<>();
    CheckedSearch best = confirmed(safe, simulated, progress.slice(0.6, 0.8));
    DesignSearch search = best.search();
    boolean passed = best.checked().failed().isEmpty();
    Plan.Outcome outcome = search.outcome(passed);
    // A later design was held to estimates or bounds, so a cheaper one may be safe in truth.
    boolean held = best != safe && simulated.size() > 1 && passed;
    return new Plan(
        options,
        held ? Plan.Outcome.HEURISTIC : outcome,
        Assessment.lessSure(search.accuracy(), best.checked().accuracy()),
        !study.offers().isEmpty(),
        study.currency(),
        changes(search.design()),
        held ? 0 : search.lowerBound(),
        best.checked().failed(),
        before,
        best.checked().intact(),
        ruleOfThumb(progress.slice(0.8, 0.85)),
        failureCases,
        best == safe ? byEstimate(safe, progress.slice(0.85, 1)) : Optional.empty(),
        simulated.isEmpty()
            ? before.confirmation()
            : Optional.of(simulated.get(simulated.size() - 1)),
        best == safe ? Optional.empty() : Optional.of(changes(safe.search().design())));
  }

  /** The cheapest design that is safe by the worse end of every interval. */
  private CheckedSearch find(Assessor verifying, Progress progress) {
    DesignSearch search =
        unneeded
            ? DesignSearch.unneeded(space, cases, searching)
            : DesignSearch.run(space, cases, searching, coarse, progress.slice(0, 0.8));
    CheckedDesign checked = check(search, verifying, false, progress.slice(0.8, 0.9));
    if (coarse && !checked.unexpected().isEmpty()) {
      search.repair(progress.slice(0.9, 0.95));
      checked = check(search, verifying, false, progress.slice(0.95, 1));
    }

    return new CheckedSearch(search, checked);
  }

  /**
   * Searches by the better end of every interval and simulates the design. A group that does not
   * pass is held to its estimate in the next search, and after that to the worse end.
   */
  private CheckedSearch confirmed(
      CheckedSearch safe, List<Confirmation> simulated, Progress progress) {
    if (!searching.confirms() || !mayImprove(safe)) {
      return safe;
    }
    Map<String, IntervalEnd> ends = new HashMap<>();
    double[] last = {};
    CheckedDesign checked = safe.checked();
    for (double round = 0; round < MOST_CONFIRMED_DESIGNS; round++) {
      Progress slice =
          progress.slice(round / MOST_CONFIRMED_DESIGNS, (round + 1) / MOST_CONFIRMED_DESIGNS);
      Assessor hopeful = searching.countingOn(c -> ends.getOrDefault(c.id(), IntervalEnd.BETTER));
      DesignSearch search = DesignSearch.run(space, cases, hopeful, coarse, slice.slice(0, 0.2));

      if (!promisesMore(search, safe)) {
        break;
      }
      if (!Arrays.equals(last, search.design())) {
        last = search.design();
        checked = check(search, searching, true, slice.slice(0.2, 1));
      }
      checked.confirmation().ifPresent(simulated::add);
      if (checked.unexpected().isEmpty()) {
        return new CheckedSearch(search, checked);
      }
      checked
          .unexpected()
          .forEach(id -> ends.merge(id, IntervalEnd.ESTIMATE, (old, next) -> IntervalEnd.WORSE));
    }
    return safe;
  }

  private Optional<List<Plan.Change>> byEstimate(CheckedSearch safe, Progress progress) {
    if (!mayImprove(safe)) {
      return Optional.empty();
    }
    Assessor estimating = searching.countingOn(any -> IntervalEnd.ESTIMATE);
    DesignSearch search = DesignSearch.run(space, cases, estimating, coarse, progress);
    return promisesMore(search, safe) ? Optional.of(changes(search.design())) : Optional.empty();
  }

  private boolean mayImprove(CheckedSearch safe) {
    boolean doubts =
        !coarse && safe.checked().hasIntervals() || before.count(Verdict.UNCERTAIN) > 0;
    return doubts && (safe.search().cost() > 0 || !safe.checked().failed().isEmpty());
  }

  /** Whether a search gave up on fewer groups than another, or on as many for less money. */
  private static boolean promisesMore(DesignSearch search, CheckedSearch than) {
    int order = Integer.compare(waivers(search), waivers(than.search()));
    return order < 0 || order == 0 && DesignSpace.isCheaper(search.cost(), than.search().cost());
  }

  private static int waivers(DesignSearch search) {
    return search.cases().stream().mapToInt(one -> one.waivers().size()).sum();
  }

  private Plan.RuleOfThumb ruleOfThumb(Progress progress) {
    double[] needed =
        before.result().links().stream()
            .mapToDouble(link -> link.used() / Plan.RuleOfThumb.LOAD * (1 - 1e-12))
            .map(capacity -> Math.max(capacity, Double.MIN_NORMAL))
            .toArray();
    double[] design = space.efficient().atLeast(needed);
    CheckedDesign checked = check(design, cases, searching, false, progress);
    return new Plan.RuleOfThumb(changes(design), checked.intact(), checked.failed());
  }

  private CheckedDesign check(
      DesignSearch search, Assessor by, boolean confirm, Progress progress) {
    return check(search.design(), search.cases(), by, confirm, progress);
  }

  private CheckedDesign check(
      double[] design, List<DesignCase> in, Assessor by, boolean confirm, Progress progress) {
    boolean unchanged =
        IntStream.range(0, design.length)
            .allMatch(link -> design[link] == study.problem().links().get(link).capacity());
    Progress quiet = progress.quiet();
    return CheckedDesign.of(
        in,
        index -> {
          if (index == 0 && unchanged) {
            return before;
          }
          Assessment state = by.assessQuietly(in.get(index).with(design), progress);
          return confirm ? by.confirm(state, quiet) : state;
        },
        progress);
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
