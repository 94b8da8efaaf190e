package org.headroom.solvers.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every kernel against the double sum, for dense and sparse operands of any lengths. */
class ConvolutionTest {
  private static final double ROUNDING = 1e-11;

  @Property(tries = 300, seed = "1")
  void convolutions(@ForAll long seed) {
    Random random = new Random(seed);
    double[] taps = operand(random, 1 + random.nextInt(60));
    double[] signal = operand(random, 1 + random.nextInt(60));
    double[] sum = new double[taps.length + signal.length - 1];
    for (int i = 0; i < taps.length; i++) {
      for (int n = 0; n < signal.length; n++) {
        sum[i + n] += taps[i] * signal[n];
      }
    }
    assertArrayEquals(sum, Convolution.direct(taps, signal), ROUNDING);
    assertArrayEquals(sum, Convolution.byFft(taps, signal), ROUNDING);
  }

  @Property(tries = 60, seed = "2")
  void correlations(@ForAll long seed) {
    Random random = new Random(seed);
    double[] taps = operand(random, 1 + random.nextInt(400));
    double[] sum = new double[1 + random.nextInt(1 << random.nextInt(15))];
    double[] signal = operand(random, taps.length + sum.length - 1);
    for (int m = 0; m < sum.length; m++) {
      for (int s = 0; s < taps.length; s++) {
        sum[m] += taps[s] * signal[m + s];
      }
    }
    assertArrayEquals(sum, Convolution.correlate(taps, new double[][] {signal})[0], ROUNDING);
  }

  private static double[] operand(Random random, int length) {
    double density = random.nextBoolean() ? 1 : 0.1;
    return random.doubles(length).map(x -> x < density ? x : 0).toArray();
  }
}
