package org.headroom.simulation.sharing;

/** Sums of numbers that are known by their logarithms. */
final class LogSums {
  /** The logarithm of 0. */
  static final double ZERO = Double.NEGATIVE_INFINITY;

  private LogSums() {}

  /** The logarithm of (a^power + b^power)^(1/power). */
  static double add(double logA, double logB, double power) {
    double larger = Math.max(logA, logB);
    double smaller = Math.min(logA, logB);
    return smaller == ZERO
        ? larger
        : larger + Math.log(1 + Math.exp(power * (smaller - larger))) / power;
  }
}
