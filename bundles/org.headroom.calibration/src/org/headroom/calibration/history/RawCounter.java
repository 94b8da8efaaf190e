package org.headroom.calibration.history;

import java.util.Arrays;

/** Recognises a counter that only grows, and takes its differences. */
final class RawCounter {
  private static final double WRAP = 0x1p32;
  private static final int FEWEST_STEPS = 10;

  /** A wrap that implies this many times the rate before it is a restart. */
  private static final double JUMP = 4;

  private RawCounter() {}

  /** Whether values rise as no rate does: nearly always, but for wraps and a few restarts. */
  static boolean looksLike(double[] values) {
    boolean narrow = isNarrow(values);
    int steps = 0;
    int rises = 0;
    int falls = 0;
    double before = Double.NaN;
    for (double value : values) {
      if (!Double.isNaN(value - before)) {
        steps++;
        rises += value > before ? 1 : 0;
        falls += value < before && !(narrow && before - value > WRAP / 4) ? 1 : 0;
      }
      before = Double.isNaN(value) ? before : value;
    }
    return steps >= FEWEST_STEPS && rises >= 0.6 * steps && falls <= 0.02 * steps;
  }

  /** Whether it reaches the upper half of 32 bits, and never passes them. */
  static boolean isNarrow(double[] values) {
    double highest = 0;
    for (double value : values) {
      highest = value > highest ? value : highest;
    }
    return highest >= WRAP / 2 && highest < WRAP;
  }

  /**
   * The increase per second in the interval that each sample ends. It is unknown across a restart,
   * and across a gap, in which the counter may have wrapped unseen.
   */
  static double[] rates(long[] times, long[] lengths, double[] values, Irregularities found) {
    boolean narrow = isNarrow(values);
    double[] rates = new double[values.length];
    Arrays.fill(rates, Double.NaN);
    double usual = Double.POSITIVE_INFINITY;
    for (int k = 1; k < values.length; k++) {
      if (times[k] - times[k - 1] > lengths[k]) {
        usual = Double.POSITIVE_INFINITY;
        continue;
      }
      double increase = values[k] - values[k - 1];
      if (increase < 0) {
        increase += WRAP;
        boolean wrapped = narrow && increase / lengths[k] <= JUMP * usual;
        found.add(wrapped ? Irregularities.Kind.WRAP : Irregularities.Kind.RESTART, 1);
        increase = wrapped ? increase : Double.NaN;
      }
      rates[k] = increase / lengths[k];
      // After a quiet interval a true wrap must not look like a jump for good.
      usual = Double.isNaN(increase) ? 2 * usual : rates[k];
    }
    return rates;
  }

  /** Whether a 32-bit counter came near to a whole turn between two samples. */
  static boolean mayLoseWraps(double[] values, long[] lengths, double[] rates) {
    for (int k = 0; k < rates.length; k++) {
      if (rates[k] * lengths[k] > 0.9 * WRAP) {
        return isNarrow(values);
      }
    }
    return false;
  }
}
