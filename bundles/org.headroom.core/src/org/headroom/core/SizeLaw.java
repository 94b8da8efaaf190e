package org.headroom.core;

import java.util.List;

/** The shape of a class's flow sizes. Balanced fairness is insensitive to it. */
public sealed interface SizeLaw {
  /** The default. */
  SizeLaw EXPONENTIAL = new Exponential();

  /** Exponential sizes. */
  record Exponential() implements SizeLaw {}

  /** Every flow has the mean size. */
  record Deterministic() implements SizeLaw {}

  /** Lognormal sizes; {@code variation} is the standard deviation over the mean. */
  record Lognormal(double variation) implements SizeLaw {
    /** Checks the range. */
    public Lognormal {
      Require.positive("variation", variation);
    }
  }

  /** Pareto sizes; the shape is above 1, so that the mean is finite. */
  record Pareto(double shape) implements SizeLaw {
    /** Checks the range. */
    public Pareto {
      Require.that(shape > 1 && Double.isFinite(shape), "shape", "above 1", shape);
    }
  }

  /** Two exponential phases with balanced means; {@code variation} is at least 1. */
  record Hyperexponential(double variation) implements SizeLaw {
    /** Checks the range. */
    public Hyperexponential {
      Require.that(
          variation >= 1 && Double.isFinite(variation), "variation", "at least 1", variation);
    }
  }

  /** A point of a distribution function: the share of flows of at most this many bits. */
  record Point(double bits, double cumulative) {}

  /**
   * A measured distribution function that ends at 1. Between points it is linear, or with {@code
   * stepwise} all the mass lies on the points.
   */
  record Measured(List<Point> points, boolean stepwise) implements SizeLaw {
    /** Copies the points and checks that they rise to 1. */
    public Measured {
      points = List.copyOf(points);
      Point last = new Point(0, 0);
      for (Point point : points) {
        Require.nonNegative("each step in size", point.bits() - last.bits());
        Require.nonNegative("each step in probability", point.cumulative() - last.cumulative());
        last = point;
      }
      Require.that(last.cumulative() == 1, "the last probability", "1", last.cumulative());
    }

    /** The mean size in bits. */
    public double mean() {
      double sum = 0;
      Point last = new Point(points.get(0).bits(), 0);
      for (Point point : points) {
        double size = stepwise ? point.bits() : (point.bits() + last.bits()) / 2;
        sum += size * (point.cumulative() - last.cumulative());
        last = point;
      }
      return sum;
    }
  }
}
