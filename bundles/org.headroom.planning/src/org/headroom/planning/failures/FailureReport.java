package org.headroom.planning.failures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/**
 * The effects of every single failure.
 *
 * @param intact the network with nothing failed
 * @param cases one per failure
 * @param classes the worst case of each class, in the order of the study
 * @param links the worst case of each link, in the order of the study
 * @param warnings those of all the analyses
 */
public record FailureReport(
    Assessment intact,
    List<Case> cases,
    List<WorstForClass> classes,
    List<WorstForLink> links,
    List<String> warnings) {
  /** Copies the lists. */
  public FailureReport {
    cases = List.copyOf(cases);
    classes = List.copyOf(classes);
    links = List.copyOf(links);
    warnings = List.copyOf(warnings);
  }

  /** How a failure's effect on the groups that keep a path was found. */
  public enum Basis {
    /** By a full analysis. */
    ANALYSED,
    /** By a coarse analysis with like subscribers merged, since full ones would take too long. */
    ESTIMATED,
    /** It reroutes nothing in a large network, so they keep their verdicts of the intact one. */
    INTACT
  }

  /**
   * One failure.
   *
   * @param failure what fails
   * @param cutOff the positions of the classes that are left without a path
   * @param unsafe how many of the others are unstable, miss a target or may miss one
   * @param uncertain how many of those only may miss one
   * @param overloaded the positions of the overloaded links
   * @param highestLoad the load of the busiest link
   * @param basis how this was found
   */
  public record Case(
      Failure failure,
      List<Integer> cutOff,
      int unsafe,
      int uncertain,
      List<Integer> overloaded,
      double highestLoad,
      Basis basis) {
    /** Those that harm most classes first. */
    public static final Comparator<Case> WORST_FIRST =
        Comparator.<Case>comparingInt(one -> one.cutOff.size() + one.unsafe)
            .thenComparingDouble(Case::highestLoad)
            .reversed()
            .thenComparing(one -> one.failure.name());

    /** Wraps or copies the lists. */
    public Case {
      cutOff = Collections.unmodifiableList(cutOff);
      overloaded = List.copyOf(overloaded);
    }

    /** The same for another failure with the same effect. */
    Case of(Failure other) {
      return new Case(other, cutOff, unsafe, uncertain, overloaded, highestLoad, basis);
    }

    /** Whether every class keeps a path and gets what it must. */
    public boolean isHarmless() {
      return cutOff.isEmpty() && unsafe == 0 && overloaded.isEmpty();
    }
  }

  /**
   * The worst that a class gets while it has a path.
   *
   * @param outcome its result then
   * @param failure the failure; empty if none is worse than the intact network
   * @param cutOffBy the failures that leave it without a path
   */
  public record WorstForClass(
      GroupOutcome outcome, Optional<Failure> failure, List<Failure> cutOffBy) {
    /** Wraps the list, which may be large. */
    public WorstForClass {
      cutOffBy = Collections.unmodifiableList(cutOffBy);
    }
  }

  /** A link at its highest load; the failure is empty if none raises it. */
  public record WorstForLink(LinkResult result, Optional<Failure> failure) {}
}
