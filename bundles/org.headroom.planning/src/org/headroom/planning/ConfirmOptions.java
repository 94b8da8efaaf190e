package org.headroom.planning;

import java.util.OptionalDouble;
import org.headroom.core.SimulationOptions;

/**
 * How verdicts that are not certain are simulated.
 *
 * @param limit the flows after which to give up, for each busy hour and each policy
 * @param seed where the random numbers start
 * @param testSeconds if present, targets on pass rates are settled by timed tests of this length
 */
public record ConfirmOptions(long limit, long seed, OptionalDouble testSeconds) {
  /** Twenty million flows, seed 1 and no timed tests. */
  public static final ConfirmOptions DEFAULT =
      new ConfirmOptions(20_000_000, 1, OptionalDouble.empty());

  /** Checks the ranges as a simulation does. */
  public ConfirmOptions {
    SimulationOptions checked = SimulationOptions.DEFAULT.withLimit(limit);
    testSeconds.ifPresent(seconds -> checked.withTest(seconds, 1));
  }
}
