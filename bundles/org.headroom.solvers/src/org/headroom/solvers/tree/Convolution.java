package org.headroom.solvers.tree;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** The kernels of the tree method: plain loops for short or sparse operands, FFTs for the rest. */
public final class Convolution {
  /** Multiply-adds of the plain loop that take as long as one FFT takes per n log2 n. */
  private static final double FFT_COST = 2;

  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // Subtrees already use every core, and the library's own threads would outlive a program.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Convolution() {}

  /** Whether the plain loop beats three FFTs for these taps and a signal of this length. */
  static boolean favoursPlainLoop(double[] taps, int length) {
    return (double) nonZeros(taps) * length <= 3 * fftCost(taps.length + length - 1);
  }

  /**
   * out(n) = Σ taps(i) signal(n − i), by one pass over the signal for each tap that is not zero.
   */
  public static double[] direct(double[] taps, double[] signal) {
    double[] out = new double[taps.length + signal.length - 1];
    direct(taps, signal, 0, signal.length, out, new double[out.length]);
    return out;
  }

  /**
   * The same for a part of the signal, with the caller's buffers for the result and for scratch.
   */
  static void direct(
      double[] taps, double[] signal, int from, int length, double[] out, double[] shifted) {
    Arrays.fill(out, 0, taps.length + length - 1, 0);
    for (int i = 0; i < taps.length; i++) {
      if (taps[i] != 0) {
        System.arraycopy(signal, from, shifted, i, length);
        addScaled(out, taps[i], shifted, i, i + length);
      }
    }
  }

  /** The convolution by FFT, with an absolute error near 1e-16 of the largest value. */
  public static double[] byFft(double[] a, double[] b) {
    int length = a.length + b.length - 1;
    int size = fftSize(length);
    return backwards(spectrum(a, size), spectrum(b, size), 1, length);
  }

  /** For each signal, out(m) = Σ taps(s) signal(m + s), wherever the taps lie within it. */
  static double[][] correlate(double[] taps, double[][] signals) {
    int span = signals[0].length;
    int length = span - taps.length + 1;
    boolean plain = (double) nonZeros(taps) * length <= 2.2 * fftCost(span);
    double[] tapSpectrum = plain ? null : spectrum(taps, fftSize(span));
    double[][] outs = new double[signals.length][];
    for (int k = 0; k < signals.length; k++) {
      if (isZero(signals[k])) {
        outs[k] = new double[length];
      } else if (tapSpectrum == null) {
        outs[k] = correlateDirectly(taps, signals[k], length);
      } else {
        outs[k] = backwards(spectrum(signals[k], tapSpectrum.length), tapSpectrum, -1, length);
      }
    }
    return outs;
  }

  private static double[] correlateDirectly(double[] taps, double[] signal, int length) {
    double[] out = new double[length];
    double[] shifted = new double[length];
    for (int s = 0; s < taps.length; s++) {
      if (taps[s] != 0) {
        System.arraycopy(signal, s, shifted, 0, length);
        addScaled(out, taps[s], shifted, 0, length);
      }
    }
    return out;
  }

  /** The JIT vectorises this only because both arrays share the index: hence the shifted copies. */
  private static void addScaled(double[] sum, double factor, double[] terms, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] += factor * terms[n];
    }
  }

  private static double[] spectrum(double[] values, int size) {
    double[] padded = Arrays.copyOf(values, size);
    plan(size).realForward(padded);
    return padded;
  }

  /** Multiplies x by y, or with sign −1 by its conjugate, and transforms back. Spoils x. */
  private static double[] backwards(double[] x, double[] y, int sign, int length) {
    // The first two entries are the real terms of frequency 0 and n / 2.
    x[0] *= y[0];
    x[1] *= y[1];
    for (int k = 2; k < x.length; k += 2) {
      double real = x[k];
      double imaginary = sign * y[k + 1];
      x[k] = real * y[k] - x[k + 1] * imaginary;
      x[k + 1] = real * imaginary + x[k + 1] * y[k];
    }
    plan(x.length).realInverse(x, true);
    return Arrays.copyOf(x, length);
  }

  private static DoubleFFT_1D plan(int size) {
    return PLANS.computeIfAbsent(size, n -> new DoubleFFT_1D(n));
  }

  private static int fftSize(int length) {
    return Math.max(4, Integer.highestOneBit(length - 1) << 1);
  }

  private static double fftCost(int length) {
    int size = fftSize(length);
    return FFT_COST * size * Integer.numberOfTrailingZeros(size);
  }

  private static int nonZeros(double[] values) {
    int count = 0;
    for (double value : values) {
      count += value != 0 ? 1 : 0;
    }
    return count;
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }
}
