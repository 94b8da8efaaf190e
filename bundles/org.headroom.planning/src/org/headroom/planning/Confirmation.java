package org.headroom.planning;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.core.Sharing;

/**
 * What simulation made of the verdicts that were not certain.
 *
 * @param options what was asked
 * @param policies those simulated; none if there was nothing to simulate
 * @param replacedBalanced whether max-min per flow stood in for balanced fairness, which could not
 *     be simulated
 * @param flows how many were simulated
 * @param met the ids of the groups that turned out to meet their targets
 * @param missed those that turned out to miss one
 * @param undecided those that are still not certain
 * @param reachedLimit whether a simulation ended at the limit, undecided
 * @param warnings the simulator's
 */
public record Confirmation(
    ConfirmOptions options,
    List<Sharing> policies,
    boolean replacedBalanced,
    long flows,
    List<String> met,
    List<String> missed,
    List<String> undecided,
    boolean reachedLimit,
    List<String> warnings) {
  /** Copies the lists. */
  public Confirmation {
    policies = List.copyOf(policies);
    met = List.copyOf(met);
    missed = List.copyOf(missed);
    undecided = List.copyOf(undecided);
    warnings = List.copyOf(warnings);
  }

  /** This and the confirmation of the same groups in another case; the worse verdict stands. */
  public Confirmation and(Confirmation other) {
    List<String> failed = union(missed, other.missed);
    List<String> open = without(union(undecided, other.undecided), failed);
    return new Confirmation(
        options,
        union(policies, other.policies),
        replacedBalanced || other.replacedBalanced,
        flows + other.flows,
        without(union(met, other.met), union(failed, open)),
        failed,
        open,
        reachedLimit || other.reachedLimit,
        union(warnings, other.warnings));
  }

  private static <T> List<T> union(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).distinct().toList();
  }

  private static List<String> without(List<String> ids, List<String> others) {
    Set<String> gone = Set.copyOf(others);
    return ids.stream().filter(id -> !gone.contains(id)).toList();
  }
}
