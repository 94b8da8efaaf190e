package org.headroom.solvers.tree;

import java.util.Arrays;

/** The values of a law that are not zero, and the plain loops that slide them along a signal. */
final class SparseKernel {
  private static final int BLOCK = 8;

  private final int span;
  private final int[] offsets;
  private final double[] weights;

  SparseKernel(double[] values) {
    span = values.length;
    offsets = new int[count(values)];
    weights = new double[offsets.length];
    for (int at = 0, tap = 0; tap < offsets.length; at++) {
      if (values[at] != 0) {
        offsets[tap] = at;
        weights[tap++] = values[at];
      }
    }
  }

  /** How many of these values are not zero. */
  static int count(double[] values) {
    int count = 0;
    for (double value : values) {
      count += value != 0 ? 1 : 0;
    }
    return count;
  }

  /** out(n) = Σ taps(i) signal(from + n − i), over {@code length} points of the signal. */
  void convolve(double[] signal, int from, int length, double[] out) {
    int size = span + length - 1;
    // Between these, every tap lies on the signal.
    int start = span - 1;
    int end = Math.max(start, length);
    slide(signal, from, -1, out, start, end);
    Arrays.fill(out, 0, start, 0);
    Arrays.fill(out, end, size, 0);
    for (int tap = 0; tap < offsets.length; tap++) {
      int offset = offsets[tap];
      add(weights[tap], signal, from - offset, out, offset, Math.min(start, offset + length));
      add(weights[tap], signal, from - offset, out, end, offset + length);
    }
  }

  /** out(m) = Σ taps(s) signal(m + s), wherever the taps lie within the signal. */
  double[] correlate(double[] signal) {
    double[] out = new double[signal.length - span + 1];
    slide(signal, 0, 1, out, 0, out.length);
    return out;
  }

  /**
   * Sums eight outputs at a time in registers. That is three times as fast as a pass over the
   * signal for each tap, which stores every product.
   */
  private void slide(double[] signal, int shift, int sign, double[] out, int from, int to) {
    int n = from;
    for (; n + BLOCK <= to; n += BLOCK) {
      block(signal, shift + n, sign, out, n);
    }
    for (; n < to; n++) {
      double sum = 0;
      for (int tap = 0; tap < offsets.length; tap++) {
        sum += weights[tap] * signal[shift + n + sign * offsets[tap]];
      }
      out[n] = sum;
    }
  }

  private void block(double[] signal, int origin, int sign, double[] out, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int tap = 0; tap < offsets.length; tap++) {
      double weight = weights[tap];
      int at = origin + sign * offsets[tap];
      s0 += weight * signal[at];
      s1 += weight * signal[at + 1];
      s2 += weight * signal[at + 2];
      s3 += weight * signal[at + 3];
      s4 += weight * signal[at + 4];
      s5 += weight * signal[at + 5];
      s6 += weight * signal[at + 6];
      s7 += weight * signal[at + 7];
    }
    out[n] = s0;
    out[n + 1] = s1;
    out[n + 2] = s2;
    out[n + 3] = s3;
    out[n + 4] = s4;
    out[n + 5] = s5;
    out[n + 6] = s6;
    out[n + 7] = s7;
  }

  private static void add(
      double weight, double[] signal, int shift, double[] out, int from, int to) {
    for (int n = from; n < to; n++) {
      out[n] += weight * signal[shift + n];
    }
  }
}
