package org.headroom.solvers.tree;

import java.util.Arrays;

/** Adds independent demands one by one. It reuses its buffers, as it runs once per subscriber. */
final class RunningSum {
  // The mass that may be cut from each end of the window: negligible, or an FFT's rounding noise.
  private static final double NEGLIGIBLE = 1e-19;
  private static final double FFT_NOISE = 1e-15;
  private static final double[] EMPTY = {};

  private final int cap;
  private double beyond;
  private double excess;
  private double mean;

  /** The window is {@code values[first..last]}, and {@code values[0]} is at step {@code origin}. */
  private double[] values;

  private long origin;
  private int first;
  private int last;
  private double[] spare = EMPTY;

  RunningSum(CappedLaw start) {
    cap = start.cap();
    beyond = start.beyond();
    excess = start.excess();
    mean = start.mean();
    values = start.mass().clone();
    origin = start.low();
    last = values.length - 1;
  }

  RunningSum add(CappedLaw term) {
    double within = 1 - beyond;
    double meanWithin = Math.max(0, mean - beyond * cap - excess);
    excess += beyond * term.mean() + within * term.excess() + meanWithin * term.beyond();
    beyond += within * term.beyond();
    mean += term.mean();
    double noise = convolveWith(term);
    trim(noise);
    foldOverflow();
    return this;
  }

  CappedLaw toLaw() {
    return new CappedLaw(cap, (int) (origin + first), window(), beyond, excess, mean);
  }

  /** Convolves the windows in the fastest way, and returns the noise that this leaves. */
  private double convolveWith(CappedLaw term) {
    int length = last - first + 1;
    int size = length + term.mass().length - 1;
    double noise = NEGLIGIBLE;
    if (Convolution.favoursPlainLoop(term.mass(), length)) {
      if (spare.length < size) {
        spare = new double[size + size / 4];
      }
      double[] product = spare;
      new SparseKernel(term.mass()).convolve(values, first, length, product);
      spare = values;
      values = product;
    } else {
      double[] window = window();
      boolean sparse = Convolution.favoursPlainLoop(window, term.mass().length);
      values =
          sparse ? Convolution.direct(window, term.mass()) : Convolution.byFft(window, term.mass());
      noise = sparse ? NEGLIGIBLE : FFT_NOISE;
    }
    origin += (long) first + term.low();
    first = 0;
    last = size - 1;
    return noise;
  }

  private void trim(double noise) {
    for (double cut = values[first]; first < last && Math.abs(cut) < noise; ) {
      cut += values[++first];
    }
    for (double cut = values[last]; last > first && Math.abs(cut) < noise; ) {
      cut += values[--last];
    }
  }

  private void foldOverflow() {
    int lastWithin = (int) Math.min(last, cap - origin);
    double over = 0;
    double overBy = 0;
    for (int k = last; k > lastWithin; k--) {
      // Summing the running tail counts each mass once for every step by which it exceeds the cap.
      over += values[k];
      overBy += over;
    }
    beyond += Math.max(0, over);
    excess += Math.max(0, overBy);
    last = lastWithin;
    first = Math.min(first, last);
  }

  private double[] window() {
    return Arrays.copyOfRange(values, first, last + 1);
  }
}
