package org.headroom.benchmarks.kernels;

import java.util.SplittableRandom;
import org.headroom.solvers.tree.Convolution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The direct convolution of the tree method, at a size for which that method chooses it. */
@State(Scope.Benchmark)
public class Convolving {
  /** The length of the shorter operand. */
  public static final int TAPS = 64;

  /** The length of the longer one. */
  public static final int POINTS = 1024;

  private final double[] taps = new SplittableRandom(1).doubles(TAPS).toArray();
  private final double[] signal = new SplittableRandom(2).doubles(POINTS).toArray();

  /** Does {@link #TAPS} × {@link #POINTS} multiply-adds. */
  @Benchmark
  public double[] convolve() {
    return Convolution.direct(taps, signal);
  }
}
