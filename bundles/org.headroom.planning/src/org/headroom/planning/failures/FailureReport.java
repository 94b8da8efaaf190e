package org.headroom.planning.failures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;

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

  /**
   * One failure.
   *
   * @param failure what fails
   * @param cutOff the positions of the classes that are left without a path
   * @param unsafe how many of the others are unstable, miss a target or may miss one
   * @param overloaded the positions of the overloaded links
   * @param highestLoad the load of the busiest link
   */
  public record Case(
      Failure failure,
      List<Integer> cutOff,
      int unsafe,
      List<Integer> overloaded,
      double highestLoad) {
    /** Those that harm most classes first. */
    public static final Comparator<Case> WORST_FIRST =
        Comparator.<Case>comparingInt(one -> one.cutOff.size() + one.unsafe)
            .thenComparingDouble(Case::highestLoad)
            .reversed();

    /** Copies the lists. */
    public Case {
      cutOff = List.copyOf(cutOff);
      overloaded = List.copyOf(overloaded);
    }

    /** Whether every class keeps a path and gets what it must. */
    public boolean isHarmless() {
      return cutOff.isEmpty() && unsafe == 0 && overloaded.isEmpty();
    }
  }

  /**
   * The worst that a class gets while it has a path.
   *
   * @param standing its result then
   * @param failure the failure; empty if none is worse than the intact network
   * @param cutOffBy the failures that leave it without a path
   */
  public record WorstForClass(
      Standing standing, Optional<Failure> failure, List<Failure> cutOffBy) {
    /** Copies the list. */
    public WorstForClass {
      cutOffBy = List.copyOf(cutOffBy);
    }
  }

  /** A link at its highest load; the failure is empty if none raises it. */
  public record WorstForLink(LinkResult result, Optional<Failure> failure) {}
}
