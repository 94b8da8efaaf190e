package org.headroom.solvers.tree;

import java.util.List;
import org.headroom.core.Progress;
import org.headroom.solvers.common.CountLaw;
import org.headroom.solvers.common.RateGrid;

/**
 * The law of a demand S in grid steps, as far as a link of {@code cap} steps needs it: the
 * probabilities in a window that ends at or below the cap, P(S > cap) and E[(S − cap)⁺].
 */
record CappedLaw(int cap, int low, double[] mass, double beyond, double excess, double mean) {

  /** Up to this many laws are added one by one, which suits short and sparse ones. */
  private static final int RUN = 128;

  /** A count, which reaches no cap. */
  static CappedLaw of(CountLaw count) {
    return new CappedLaw(Integer.MAX_VALUE, (int) count.low(), count.mass(), 0, 0, count.mean());
  }

  /** The law of a sum of independent terms. */
  static CappedLaw sum(List<CappedLaw> terms, Progress progress) {
    progress.checkCancelled();
    if (terms.size() > RUN) {
      int half = terms.size() / 2;
      return List.of(terms.subList(0, half), terms.subList(half, terms.size())).parallelStream()
          .map(part -> sum(part, progress))
          .reduce(CappedLaw::plus)
          .orElseThrow();
    }
    RunningSum sum = new RunningSum(terms.get(0));
    terms.subList(1, terms.size()).forEach(sum::add);
    return sum.toLaw();
  }

  /** The last step of the window. */
  int high() {
    return low + mass.length - 1;
  }

  /** The law of the sum with an independent demand on the same grid. */
  CappedLaw plus(CappedLaw other) {
    return new RunningSum(this).add(other).toLaw();
  }

  /** The law of the sum of so many independent copies, at least one. */
  CappedLaw power(int copies) {
    if (copies == 1) {
      return this;
    }
    CappedLaw half = power(copies / 2);
    CappedLaw even = half.plus(half);
    return copies % 2 == 0 ? even : even.plus(this);
  }

  /** The law of {@code stride} times this count. */
  CappedLaw times(double stride, int newCap) {
    Builder scaled = new Builder(newCap, low * stride, high() * stride);
    for (int k = 0; k < mass.length; k++) {
      scaled.add((low + k) * stride, mass[k]);
    }
    return scaled.build();
  }

  /** Collects atoms. One that falls between two steps is split so that the mean is kept. */
  static final class Builder {
    private final int cap;
    private final int low;
    private final double[] mass;
    private double beyond;
    private double excess;
    private double mean;

    Builder(int cap, double lowest, double highest) {
      this.cap = cap;
      low = (int) Math.min(cap, RateGrid.snap(lowest));
      mass = new double[(int) Math.min(cap, Math.ceil(RateGrid.snap(highest))) - low + 1];
    }

    Builder add(double position, double probability) {
      double at = RateGrid.snap(position);
      double below = Math.floor(at);
      mean += at * probability;
      put(below, probability * (1 - (at - below)));
      if (at > below) {
        put(below + 1, probability * (at - below));
      }
      return this;
    }

    CappedLaw build() {
      return new CappedLaw(cap, low, mass, beyond, excess, mean);
    }

    private void put(double step, double probability) {
      if (step > cap) {
        beyond += probability;
        excess += probability * (step - cap);
      } else {
        mass[(int) step - low] += probability;
      }
    }
  }
}
