package org.headroom.planning.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.planning.Confirmation;
import org.headroom.planning.GroupOutcome;

/**
 * The regression check of one model.
 *
 * @param name the model's file
 * @param error why it could not be checked at all
 * @param overloaded its overloaded links, worst first
 * @param failing the groups that are overloaded, miss a target or may miss one, worst first
 * @param drifts what has moved from its baseline, largest first
 * @param baseline what became of its baseline
 * @param warnings those of its analysis
 * @param confirmation what simulation made of verdicts that were not certain, if it was asked
 * @param seconds how long the check took
 */
public record CheckResult(
    String name,
    Optional<String> error,
    List<LinkResult> overloaded,
    List<GroupOutcome> failing,
    List<Drift> drifts,
    BaselineState baseline,
    List<String> warnings,
    Optional<Confirmation> confirmation,
    double seconds) {
  /** Copies the lists. */
  public CheckResult {
    overloaded = List.copyOf(overloaded);
    failing = List.copyOf(failing);
    drifts = List.copyOf(drifts);
    warnings = List.copyOf(warnings);
  }

  /** What became of a baseline. */
  public enum BaselineState {
    NONE,
    /** There is none, though one is required. */
    MISSING,
    COMPARED,
    UPDATED;

    /** Its name in JSON and CSV. */
    public String key() {
      return (this == MISSING ? NONE : this).name().toLowerCase(Locale.ROOT);
    }
  }

  static CheckResult unusable(String name, String error, double seconds) {
    return new CheckResult(
        name,
        Optional.of(error),
        List.of(),
        List.of(),
        List.of(),
        BaselineState.NONE,
        List.of(),
        Optional.empty(),
        seconds);
  }

  /** Whether nothing is wrong. */
  public boolean passed() {
    return error.isEmpty()
        && overloaded.isEmpty()
        && failing.isEmpty()
        && drifts.isEmpty()
        && baseline != BaselineState.MISSING;
  }
}
