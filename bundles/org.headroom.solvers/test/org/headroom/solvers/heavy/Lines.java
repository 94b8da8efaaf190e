package org.headroom.solvers.heavy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Sharing;
import org.headroom.core.SizeLaw;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.Networks;

/** Lines of unit links in the paper's terms. */
final class Lines {
  private Lines() {}

  /** Takes α, and ρ, μ and κ of the long class and then of each link's. */
  static Problem of(double alpha, double[] loads, double[] rates, double[] weights) {
    int[] all = IntStream.range(0, loads.length - 1).toArray();
    List<TrafficClass> classes = new ArrayList<>();
    for (int i = 0; i < loads.length; i++) {
      classes.add(
          Networks.flows(loads[i], i == 0 ? all : new int[] {i - 1})
              .withSizes(1 / rates[i], SizeLaw.EXPONENTIAL)
              .withWeight(weights[i]));
    }
    double[] capacities = Arrays.stream(all).mapToDouble(link -> 1).toArray();
    return new Problem(Networks.links(capacities), classes, Sharing.alphaFair(alpha));
  }

  /** Equal sizes and weights. */
  static Problem of(double alpha, double... loads) {
    double[] ones = Arrays.stream(loads).map(load -> 1).toArray();
    return of(alpha, loads, ones, ones);
  }
}
