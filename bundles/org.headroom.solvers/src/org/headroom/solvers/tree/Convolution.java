package org.headroom.solvers.tree;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** The kernels of the tree method: plain loops for short or sparse operands, FFTs for the rest. */
public final class Convolution {
  /** Multiply-adds of the plain loop that take as long as one FFT takes per n log2 n. */
  private static final double FFT_COST = 2;

  private static final int WORTH_A_THREAD = 1 << 13;

  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // Subtrees already use every core, and the library's own threads would outlive a program.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Convolution() {}

  /** Whether the plain loop beats three FFTs for these taps and a signal of this length. */
  static boolean favoursPlainLoop(double[] taps, int length) {
    return (double) SparseKernel.count(taps) * length <= 3 * fftCost(taps.length + length - 1);
  }

  /** out(n) = Σ taps(i) signal(n − i), by a plain loop over the taps that are not zero. */
  public static double[] direct(double[] taps, double[] signal) {
    double[] out = new double[taps.length + signal.length - 1];
    new SparseKernel(taps).convolve(signal, 0, signal.length, out);
    return out;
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
    UnaryOperator<double[]> slide;
    if ((double) SparseKernel.count(taps) * length <= 2.2 * fftCost(span)) {
      slide = new SparseKernel(taps)::correlate;
    } else {
      double[] spectrum = spectrum(taps, fftSize(span));
      slide = signal -> backwards(spectrum(signal, spectrum.length), spectrum, -1, length);
    }
    Stream<double[]> each = Arrays.stream(signals);
    return (span >= WORTH_A_THREAD ? each.parallel() : each)
        .map(signal -> isZero(signal) ? new double[length] : slide.apply(signal))
        .toArray(double[][]::new);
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

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }
}
