package org.headroom.simulation.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.headroom.core.SizeLaw;
import org.headroom.core.SizeLaw.Point;
import org.junit.jupiter.api.Test;

class SizeShapeTest {
  private static final int DRAWS = 400_000;
  private static final List<Point> POINTS =
      List.of(new Point(0, 0), new Point(10, 0.5), new Point(30, 1));

  @Test
  void exponentialFollowsItsLawIntoTheTail() {
    assertFollows(SizeLaw.EXPONENTIAL, 2, x -> 1 - Math.exp(-x), 0.01, 0.05, 0.3, 1, 3, 7, 8.5);
  }

  @Test
  void namedLawsHaveMeanOneAndTheirStatedShape() {
    assertFollows(new SizeLaw.Deterministic(), 1, x -> x >= 1 ? 1 : 0, 0.99, 1);
    double sigma = Math.sqrt(Math.log(1.25));
    LogNormalDistribution lognormal = new LogNormalDistribution(-sigma * sigma / 2, sigma);
    assertFollows(new SizeLaw.Lognormal(0.5), 1.25, lognormal::cumulativeProbability, 0.3, 1, 3);
    assertFollows(new SizeLaw.Pareto(5), 16.0 / 15, x -> 1 - Math.pow(0.8 / x, 5), 0.9, 1.5, 4);
    double p = (1 + Math.sqrt(3.0 / 5)) / 2;
    DoubleUnaryOperator phases =
        x -> 1 - p * Math.exp(-2 * p * x) - (1 - p) * Math.exp(-2 * (1 - p) * x);
    assertFollows(new SizeLaw.Hyperexponential(2), 5, phases, 0.1, 1, 10);
  }

  @Test
  void measuredLawsInterpolateAsAsked() {
    DoubleUnaryOperator linear = x -> x < 0.8 ? x / 1.6 : 0.5 + (x - 0.8) / 3.2;
    assertFollows(new SizeLaw.Measured(POINTS, false), 700 / 3.0 / 12.5 / 12.5, linear, 0.4, 1, 2);
    assertFollows(
        new SizeLaw.Measured(POINTS, true), 1.25, x -> x < 0.5 ? 0 : 0.5, 0.49, 0.5, 1.49);
  }

  private static void assertFollows(
      SizeLaw law, double secondMoment, DoubleUnaryOperator cumulative, double... places) {
    SizeShape shape = SizeShape.of(law);
    RandomVariates variates = new RandomVariates(new SplittableRandom(1));
    double[] sizes = DoubleStream.generate(() -> shape.draw(variates)).limit(DRAWS).toArray();
    assertEquals(secondMoment, shape.secondMoment(), 1e-12);
    assertEquals(
        1, DoubleStream.of(sizes).sum() / DRAWS, 4 * Math.sqrt((secondMoment - 1) / DRAWS));
    for (double place : places) {
      double expected = cumulative.applyAsDouble(place);
      double seen = DoubleStream.of(sizes).filter(size -> size <= place).count() / (double) DRAWS;
      assertEquals(expected, seen, 4 * Math.sqrt(expected * (1 - expected) / DRAWS), "at " + place);
    }
    assertTrue(
        DoubleStream.of(sizes).filter(size -> size < shape.belowMedian()).count() < DRAWS / 3);
  }
}
