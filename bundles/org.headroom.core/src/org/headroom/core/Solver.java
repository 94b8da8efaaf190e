package org.headroom.core;

/**
 * One method of solving problems. Register an implementation as an OSGi service (or for {@link
 * java.util.ServiceLoader}) and it is offered everywhere. Implementations are thread-safe.
 */
public interface Solver {
  /** The name that selects it, in lower case. */
  String name();

  /** One line for lists of methods. */
  String description();

  /** Whether it applies to a connected problem, and at what cost. Must be quick. */
  Fit assess(Problem problem);

  /**
   * Solves a problem that {@link #assess} accepts. An overloaded link is a result, not an error.
   *
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  Result solve(Problem problem, Progress progress);

  /** Whether {@code auto} may choose it. Otherwise it runs only when named. */
  default boolean isAutomatic() {
    return false;
  }

  /** Of equally accurate methods {@code auto} takes the highest: the one with the most metrics. */
  default int priority() {
    return 0;
  }

  /**
   * Whether it ignores the problem's policy and computes balanced fairness. {@link Analysis} then
   * labels its results under other policies as approximate.
   */
  default boolean assumesBalancedFairness() {
    return true;
  }

  /**
   * Whether it shares the airtime of sectors itself, by {@link Problem#cost}. Otherwise {@link
   * Analysis} gives it wired links that stand for them. No solver is given hours or reserved
   * traffic.
   */
  default boolean takesSectors() {
    return false;
  }

  /** A solver for the trials of a search, which may trade an error of about 1 % for speed. */
  default Solver coarse() {
    return this;
  }

  /** A solver for a series of similar problems, which may reuse what an edit leaves unchanged. */
  default Solver remembering() {
    return this;
  }
}
