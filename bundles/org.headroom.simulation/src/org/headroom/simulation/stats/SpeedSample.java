package org.headroom.simulation.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The speeds of the timed tests in one replication. Each test is costly, so all can be kept. */
public final class SpeedSample {
  /** A speed that a share of tests reach needs this many tests below it. */
  private static final int LEAST_TAIL = 5;

  private double[] speeds = new double[0];
  private int size;
  private boolean sorted;

  /** Counts a test. */
  public void add(double speed) {
    if (size == speeds.length) {
      speeds = Arrays.copyOf(speeds, 2 * size + 4);
    }
    speeds[size++] = speed;
    sorted = false;
  }

  /** All tests, and those that reached a speed. */
  public TestCount reaching(double speed) {
    return new TestCount(size, size - below(speed));
  }

  /**
   * The speed that a share of the tests of several replications reach, unless there are too few.
   * The interval is that of the share, mapped back to speeds (Woodruff, "Confidence intervals for
   * medians and other position measures", 1952).
   *
   * @param looks how many independent looks at the network the run amounts to
   */
  public static Optional<IntervalEstimate> reachedBy(
      List<SpeedSample> runs, double share, double looks) {
    double[] all =
        runs.stream().flatMapToDouble(run -> Arrays.stream(run.speeds, 0, run.size)).toArray();
    if (all.length * (1 - share) < LEAST_TAIL) {
      return Optional.empty();
    }
    Arrays.sort(all);
    double speed = quantile(all, 1 - share);
    // Where many tests tie, as at the peak, the shares on both sides of the tie may hardly vary.
    double least = 2 * Math.sqrt(share * (1 - share) / all.length);
    Ratio slower = Ratio.of(runs, run -> run.below(speed), run -> run.size);
    double reach = Math.max(Math.max(least, 1 / looks), slower.halfWidth());
    double low = reach >= 1 - share ? 0 : quantile(all, 1 - share - reach);
    return Optional.of(new IntervalEstimate(speed, low, quantile(all, 1 - share + reach)));
  }

  private static double quantile(double[] rising, double share) {
    return rising[(int) Math.min(rising.length - 1.0, share * rising.length)];
  }

  private int below(double speed) {
    if (!sorted) {
      Arrays.sort(speeds, 0, size);
      sorted = true;
    }
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (speeds[middle] < speed) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
