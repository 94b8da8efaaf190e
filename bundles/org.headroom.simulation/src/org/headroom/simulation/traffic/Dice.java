package org.headroom.simulation.traffic;

import java.util.SplittableRandom;

/** The random numbers of one replication. */
final class Dice {
  private static final int BATCH = 256;

  private final SplittableRandom source;
  private final double[] exponentials = new double[BATCH];
  private int left;

  Dice(SplittableRandom source) {
    this.source = source;
  }

  /** Uniform on [0, 1). */
  double uniform() {
    return source.nextDouble();
  }

  /** Uniform on the whole numbers below a count. */
  int below(int count) {
    return (int) (uniform() * count);
  }

  /** Exponential with mean 1. */
  double exponential() {
    if (left == 0) {
      // In a batch the processor overlaps the logarithms, which one by one would stall each event.
      for (int index = 0; index < BATCH; index++) {
        exponentials[index] = -Math.log(1 - uniform());
      }
      left = BATCH;
    }
    return exponentials[--left];
  }

  /** Standard normal, by Box and Muller's transform. */
  double normal() {
    return Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform());
  }
}
