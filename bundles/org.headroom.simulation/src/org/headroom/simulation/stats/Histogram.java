package org.headroom.simulation.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Counts of durations in bins of nearly equal relative width, read off the bits of a double. */
public final class Histogram {
  private static final int MANTISSA_BITS = 52;
  private static final int[] EMPTY = {};

  /** A percentile needs this many values beyond it. */
  private static final int LEAST_TAIL = 10;

  private final int shift;
  private final int firstBin;
  private int[] counts = EMPTY;

  /** Values below the floor share the first bin; above it each octave has 2^resolution bins. */
  public Histogram(double floor, int resolution) {
    this.shift = MANTISSA_BITS - resolution;
    this.firstBin = (int) (Double.doubleToRawLongBits(floor) >> shift);
  }

  /** Counts a value. */
  public void add(double value) {
    int bin = Math.max(0, (int) (Double.doubleToRawLongBits(value) >> shift) - firstBin);
    if (bin >= counts.length) {
      counts = Arrays.copyOf(counts, bin + 1 + bin / 4);
    }
    counts[bin]++;
  }

  /** The number of bins so far. */
  public int bins() {
    return counts.length;
  }

  /** Forgets every value. */
  public void clear() {
    Arrays.fill(counts, 0);
  }

  /**
   * A quantile of like histograms, one per replication, unless too few values lie beyond it. The
   * interval is that of the share below it, mapped back and widened to the edges of the bins.
   */
  public static Optional<IntervalEstimate> quantile(List<Histogram> runs, double share) {
    long[] pooled = new long[runs.stream().mapToInt(Histogram::bins).max().orElse(0)];
    for (Histogram run : runs) {
      long sum = 0;
      for (int bin = 0; bin < pooled.length; bin++) {
        sum += bin < run.counts.length ? run.counts[bin] : 0;
        pooled[bin] += sum;
      }
    }
    long total = pooled.length == 0 ? 0 : pooled[pooled.length - 1];
    if (total * (1 - share) < LEAST_TAIL) {
      return Optional.empty();
    }
    int bin = binOf(pooled, share * total);
    long before = bin == 0 ? 0 : pooled[bin - 1];
    double inside = (share * total - before) / (pooled[bin] - before);
    Ratio below = Ratio.of(runs, run -> run.below(bin, inside), run -> run.below(pooled.length, 0));
    Histogram scale = runs.get(0);
    return Optional.of(
        new IntervalEstimate(
            scale.edge(bin) + inside * (scale.edge(bin + 1) - scale.edge(bin)),
            scale.edge(binOf(pooled, (share - below.halfWidth()) * total)),
            scale.edge(binOf(pooled, Math.min(1, share + below.halfWidth()) * total) + 1)));
  }

  private static int binOf(long[] cumulative, double rank) {
    int bin = 0;
    while (cumulative[bin] < rank) {
      bin++;
    }
    return bin;
  }

  private double below(int bin, double shareOfBin) {
    double sum = bin < counts.length ? shareOfBin * counts[bin] : 0;
    for (int lower = Math.min(bin, counts.length) - 1; lower >= 0; lower--) {
      sum += counts[lower];
    }
    return sum;
  }

  private double edge(int bin) {
    return bin == 0 ? 0 : Double.longBitsToDouble((long) (firstBin + bin) << shift);
  }
}
