package org.headroom.simulation.traffic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.headroom.core.SizeLaw;
import org.headroom.core.SizeLaw.Point;

/** A law of flow sizes, scaled to a mean of 1. Immutable. */
final class SizeShape {
  private interface Sampler {
    double draw(RandomVariates variates);
  }

  /** Keeps the histogram of a law whose flows are often empty to a bounded length. */
  private static final double SMALLEST = 1e-12;

  private final Sampler sampler;
  private final double secondMoment;
  private final double belowMedian;

  private SizeShape(double secondMoment, Sampler sampler) {
    this.sampler = sampler;
    this.secondMoment = secondMoment;
    RandomVariates variates = new RandomVariates(new SplittableRandom(0));
    double[] sample =
        DoubleStream.generate(() -> sampler.draw(variates)).limit(200).sorted().toArray();
    this.belowMedian = Math.max(SMALLEST, sample[40] / 2);
  }

  static SizeShape of(SizeLaw law) {
    if (law instanceof SizeLaw.Deterministic) {
      return new SizeShape(1, variates -> 1);
    }
    if (law instanceof SizeLaw.Lognormal lognormal) {
      double moment = 1 + lognormal.variation() * lognormal.variation();
      double sigma = Math.sqrt(Math.log(moment));
      return new SizeShape(moment, variates -> Math.exp(sigma * (variates.normal() - sigma / 2)));
    }
    if (law instanceof SizeLaw.Pareto pareto) {
      double shape = pareto.shape();
      double least = (shape - 1) / shape;
      double moment = shape > 2 ? least * least * shape / (shape - 2) : Double.POSITIVE_INFINITY;
      return new SizeShape(moment, variates -> least * Math.exp(variates.exponential() / shape));
    }
    if (law instanceof SizeLaw.Hyperexponential phases) {
      double moment = 1 + phases.variation() * phases.variation();
      double rare = (1 - Math.sqrt(1 - 2 / moment)) / 2;
      return new SizeShape(
          moment,
          variates -> variates.exponential() / (2 * (variates.uniform() < rare ? rare : 1 - rare)));
    }
    return law instanceof SizeLaw.Measured measured
        ? measured(measured)
        : new SizeShape(2, RandomVariates::exponential);
  }

  double draw(RandomVariates variates) {
    return sampler.draw(variates);
  }

  /** The mean of the square; it may be infinite. */
  double secondMoment() {
    return secondMoment;
  }

  /** A size safely under the median, below which no percentile needs any detail. */
  double belowMedian() {
    return belowMedian;
  }

  private static SizeShape measured(SizeLaw.Measured law) {
    List<Point> points = law.points();
    double mean = law.mean();
    double[] masses = new double[points.size()];
    double[] lows = new double[points.size()];
    double[] widths = new double[points.size()];
    double moment = 0;
    for (int row = 0; row < masses.length; row++) {
      Point point = points.get(row);
      Point before = row == 0 ? new Point(point.bits(), 0) : points.get(row - 1);
      masses[row] = point.cumulative() - before.cumulative();
      lows[row] = (law.stepwise() ? point : before).bits() / mean;
      widths[row] = point.bits() / mean - lows[row];
      moment +=
          masses[row] * (lows[row] * (lows[row] + widths[row]) + widths[row] * widths[row] / 3);
    }
    AliasTable rows = new AliasTable(masses);
    return new SizeShape(
        moment,
        variates -> {
          int row = rows.draw(variates);
          return lows[row] + widths[row] * variates.uniform();
        });
  }
}
