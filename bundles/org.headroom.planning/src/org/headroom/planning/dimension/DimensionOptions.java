package org.headroom.planning.dimension;

import java.util.OptionalDouble;

/**
 * What kind of design is wanted.
 *
 * @param greenfield whether every link that is not fixed is bought afresh, rather than upgraded
 * @param survive whether the targets must also hold in every single failure that leaves a path
 * @param step for a model without modules: new capacities are multiples of this many bit/s
 */
public record DimensionOptions(boolean greenfield, boolean survive, OptionalDouble step) {
  /** Upgrades for the intact network. */
  public static final DimensionOptions UPGRADE = new DimensionOptions(false, false);

  /** Checks that the step is positive. */
  public DimensionOptions {
    if (!(step.orElse(1) > 0 && Double.isFinite(step.orElse(1)))) {
      throw new IllegalArgumentException("the step must be positive, not " + step.getAsDouble());
    }
  }

  /** Options without a step. */
  public DimensionOptions(boolean greenfield, boolean survive) {
    this(greenfield, survive, OptionalDouble.empty());
  }
}
