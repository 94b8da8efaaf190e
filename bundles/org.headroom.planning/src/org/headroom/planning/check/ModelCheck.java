package org.headroom.planning.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;

/**
 * The regression check of one model.
 *
 * @param name the model's file
 * @param findings what is wrong; none if it passes
 * @param baseline what became of its baseline
 */
public record ModelCheck(String name, List<Finding> findings, BaselineUse baseline) {
  /** The relative drift that passes unless another is asked for. */
  public static final double DEFAULT_TOLERANCE = 1e-3;

  /** Copies the list. */
  public ModelCheck {
    findings = List.copyOf(findings);
  }

  /** The tests that a model takes. */
  public enum Test {
    /** The model and its baseline can be read, and a method applies. */
    INPUT,
    /** No link is overloaded. */
    OVERLOAD,
    /** Every class is stable and surely meets its targets. */
    TARGETS,
    /** Nothing has moved from the baseline. */
    DRIFT;

    /** Its name in every output. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What became of a baseline. */
  public enum BaselineUse {
    NONE,
    COMPARED,
    UPDATED;

    /** Its name in every output. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One fault; the id is that of a link or class, and empty for the model as a whole. */
  public record Finding(Test test, String id, String message) {}

  /** Tests overload and targets, and drift if there is a baseline. */
  public static ModelCheck of(
      String name, Assessment now, Optional<Baseline> baseline, double tolerance) {
    List<Finding> findings = new ArrayList<>();
    for (int position : now.overloadedLinks()) {
      LinkResult link = now.result().links().get(position);
      String message =
          "link %s is offered %s, with a capacity of %s"
              .formatted(link.id(), Units.rate(link.traffic()), Units.rate(link.capacity()));
      findings.add(new Finding(Test.OVERLOAD, link.id(), message));
    }
    for (Standing standing :
        now.unsafeClasses().stream().map(now::standing).sorted(Standing.WORST_FIRST).toList()) {
      String id = standing.traffic().id();
      String doubt = standing.verdict() == Verdict.UNCERTAIN ? " (cannot be confirmed)" : "";
      findings.add(
          new Finding(Test.TARGETS, id, "class " + id + " " + standing.describe() + doubt));
    }
    for (Drift drift :
        baseline.map(old -> old.driftTo(Baseline.of(now.result()), tolerance)).orElse(List.of())) {
      String message = drift.subject().key() + " " + drift.id() + ": " + drift.describe();
      findings.add(new Finding(Test.DRIFT, drift.id(), message));
    }
    return new ModelCheck(
        name, findings, baseline.isPresent() ? BaselineUse.COMPARED : BaselineUse.NONE);
  }

  /** A model that could not be checked. */
  public static ModelCheck unusable(String name, String reason) {
    return new ModelCheck(name, List.of(new Finding(Test.INPUT, "", reason)), BaselineUse.NONE);
  }

  /** The same check, after its baseline was written. */
  public ModelCheck withBaselineUpdated() {
    return new ModelCheck(name, findings, BaselineUse.UPDATED);
  }

  /** The same check, failed if it had no baseline. */
  public ModelCheck requiringBaseline() {
    if (baseline != BaselineUse.NONE || isUnusable()) {
      return this;
    }
    List<Finding> more = new ArrayList<>(findings);
    more.add(new Finding(Test.DRIFT, "", "there is no baseline"));
    return new ModelCheck(name, more, baseline);
  }

  /** Whether nothing is wrong. */
  public boolean passed() {
    return findings.isEmpty();
  }

  /** Whether it could not be checked at all. */
  public boolean isUnusable() {
    return !findings(Test.INPUT).isEmpty();
  }

  /** The findings of one test. */
  public List<Finding> findings(Test test) {
    return findings.stream().filter(finding -> finding.test() == test).toList();
  }
}
