package org.headroom.simulation.traffic;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.headroom.core.SizeLaw;
import org.headroom.core.support.SizeMoments;

/**
 * A law of flow sizes, scaled to a mean of 1.
 *
 * @param secondMoment the mean of the square; it may be infinite
 * @param belowMedian a size safely under the median, below which no percentile needs any detail
 */
record SizeShape(
    ToDoubleFunction<RandomVariates> sampler, double secondMoment, double belowMedian) {

  /** Keeps the histogram of a law whose flows are often empty to a bounded length. */
  private static final double SMALLEST = 1e-12;

  static SizeShape of(SizeLaw law) {
    double secondMoment = SizeMoments.relativeMeanSquare(law);
    ToDoubleFunction<RandomVariates> sampler = sampler(law, secondMoment);
    RandomVariates variates = new RandomVariates(new SplittableRandom(0));
    double[] sample =
        DoubleStream.generate(() -> sampler.applyAsDouble(variates)).limit(200).sorted().toArray();
    return new SizeShape(sampler, secondMoment, Math.max(SMALLEST, sample[40] / 2));
  }

  private static ToDoubleFunction<RandomVariates> sampler(SizeLaw law, double secondMoment) {
    if (law instanceof SizeLaw.Deterministic) {
      return variates -> 1;
    }
    if (law instanceof SizeLaw.Lognormal) {
      double sigma = Math.sqrt(Math.log(secondMoment));
      return variates -> Math.exp(sigma * (variates.normal() - sigma / 2));
    }
    if (law instanceof SizeLaw.Pareto pareto) {
      double shape = pareto.shape();
      double least = (shape - 1) / shape;
      return variates -> least * Math.exp(variates.exponential() / shape);
    }
    if (law instanceof SizeLaw.Hyperexponential) {
      double rare = (1 - Math.sqrt(1 - 2 / secondMoment)) / 2;
      return variates ->
          variates.exponential() / (2 * (variates.uniform() < rare ? rare : 1 - rare));
    }
    return law instanceof SizeLaw.Measured measured
        ? measured(measured)
        : RandomVariates::exponential;
  }

  double draw(RandomVariates variates) {
    return sampler.applyAsDouble(variates);
  }

  private static ToDoubleFunction<RandomVariates> measured(SizeLaw.Measured law) {
    SizeMoments.Pieces pieces = SizeMoments.pieces(law);
    AliasTable rows = AliasTable.of(pieces.masses());
    return variates -> {
      int row = rows.draw(variates);
      return pieces.lows()[row] + pieces.widths()[row] * variates.uniform();
    };
  }
}
