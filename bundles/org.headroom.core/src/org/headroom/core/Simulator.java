package org.headroom.core;

/** A solver that samples flows one by one, under the problem's own sharing policy. */
public interface Simulator extends Solver {
  /**
   * Simulates a problem, which need not be connected. Cancelling ends the run normally, with the
   * results so far and a warning; a class that has completed too few flows then has no metrics.
   *
   * @throws MethodException if the policy cannot be simulated on this network
   */
  Result simulate(Problem problem, SimulationOptions options, Progress progress);

  /** Simulates with {@link SimulationOptions#DEFAULT}; cancelling throws, as for any solver. */
  @Override
  default Result solve(Problem problem, Progress progress) {
    Result result = simulate(problem, SimulationOptions.DEFAULT, progress);
    progress.checkCancelled();
    return result;
  }

  @Override
  default boolean assumesBalancedFairness() {
    return false;
  }

  /**
   * The simulator of highest priority among the installed solvers.
   *
   * @throws MethodException if there is none
   */
  static Simulator in(Analysis analysis) {
    return analysis.solvers().stream()
        .filter(Simulator.class::isInstance)
        .map(Simulator.class::cast)
        .findFirst()
        .orElseThrow(() -> new MethodException("No simulator is installed."));
  }
}
