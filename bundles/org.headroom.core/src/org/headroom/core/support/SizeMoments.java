package org.headroom.core.support;

import java.util.List;
import org.headroom.core.SizeLaw;

/** What workloads and samplers need of a law of sizes, scaled to a mean of 1. */
public final class SizeMoments {
  /** A measured law as uniform pieces, each with a probability, a start and a width. */
  public record Pieces(double[] masses, double[] lows, double[] widths) {}

  private SizeMoments() {}

  /** E(S²) / E(S)² for sizes S; it may be infinite. */
  public static double relativeMeanSquare(SizeLaw law) {
    if (law instanceof SizeLaw.Deterministic) {
      return 1;
    } else if (law instanceof SizeLaw.Lognormal sizes) {
      return 1 + sizes.variation() * sizes.variation();
    } else if (law instanceof SizeLaw.Hyperexponential sizes) {
      return 1 + sizes.variation() * sizes.variation();
    } else if (law instanceof SizeLaw.Pareto sizes) {
      double shape = sizes.shape();
      double least = (shape - 1) / shape;
      return shape > 2 ? least * least * shape / (shape - 2) : Double.POSITIVE_INFINITY;
    } else if (law instanceof SizeLaw.Measured sizes) {
      Pieces pieces = pieces(sizes);
      double sum = 0;
      for (int row = 0; row < pieces.masses.length; row++) {
        double low = pieces.lows[row];
        double width = pieces.widths[row];
        sum += pieces.masses[row] * (low * (low + width) + width * width / 3);
      }
      return sum;
    }
    return 2;
  }

  /** One piece for each point; those of a stepwise law have no width. */
  public static Pieces pieces(SizeLaw.Measured law) {
    List<SizeLaw.Point> points = law.points();
    double mean = law.mean();
    int count = points.size();
    Pieces pieces = new Pieces(new double[count], new double[count], new double[count]);
    SizeLaw.Point before = new SizeLaw.Point(points.get(0).bits(), 0);
    for (int row = 0; row < count; row++) {
      SizeLaw.Point point = points.get(row);
      pieces.masses[row] = point.cumulative() - before.cumulative();
      pieces.lows[row] = (law.stepwise() ? point : before).bits() / mean;
      pieces.widths[row] = point.bits() / mean - pieces.lows[row];
      before = point;
    }
    return pieces;
  }
}
