package org.headroom.solvers.line;

import java.util.Optional;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.SizeMoments;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.LinksInSeries;

/**
 * A stable line: long classes cross every link and the others one each, with no rate limits. With
 * ρ₀ the long traffic, ρ the cross traffic of a link and C the least capacity, the constant is
 *
 * <pre>G = C / (C − ρ₀) · ∏ (Cₗ − ρ₀) / (Cₗ − ρ₀ − ρₗ)</pre>
 *
 * (Bonald and Virtamo, <i>Calculating flow level performance under balanced fairness</i>, 2003,
 * 4.1).
 *
 * @param cross by link, ρ
 * @param through ρ₀
 * @param longTime the time per bit of a long flow
 * @param logConstant ln G
 * @param logWithoutLong the same with no long traffic
 */
public record Line(
    Problem problem,
    double[] cross,
    double through,
    double longTime,
    double logConstant,
    double logWithoutLong) {

  /** Sums up the traffic of a line that {@link #refusal} accepts. */
  public static Line of(Problem problem) {
    double[] cross = new double[problem.links().size()];
    double through = 0;
    for (TrafficClass traffic : problem.classes()) {
      if (isLong(traffic)) {
        through += traffic.source().offeredTraffic();
      } else {
        cross[traffic.route().link(0)] += traffic.source().offeredTraffic();
      }
    }
    double longTime = 1 / (LinksInSeries.capacity(problem) - through);
    for (int link = 0; link < cross.length; link++) {
      double left = problem.links().get(link).capacity() - through;
      longTime += cross[link] / left / (left - cross[link]);
    }
    double logConstant = logConstant(problem, through, cross);
    return new Line(problem, cross, through, longTime, logConstant, logConstant(problem, 0, cross));
  }

  /** Why a problem is no line of flows without rate limits, if it is not. */
  public static Optional<Fit> refusal(Problem problem) {
    return Conditions.unlimitedFlows(problem)
        .or(
            () ->
                Conditions.none(
                    problem,
                    c -> isLong(c) && c.route().size() < problem.links().size(),
                    "the network is no line, for '%s' crosses several links but not all"));
  }

  /** Whether a class crosses more than one link. */
  public static boolean isLong(TrafficClass traffic) {
    return traffic.route().size() > 1;
  }

  /** The time per bit of a class. */
  public double time(TrafficClass traffic) {
    int link = traffic.route().link(0);
    return isLong(traffic) ? longTime : 1 / (capacity(link) - through - cross[link]);
  }

  /** Minus the logarithm of the probability that a new flow finds all its links empty. */
  double hazard(TrafficClass traffic) {
    if (isLong(traffic)) {
      return logConstant;
    }
    int link = traffic.route().link(0);
    return logConstant - logWithoutLong - Math.log1p(-cross[link] / capacity(link));
  }

  /** G with this long and cross traffic, over G with the line's own. */
  public double constantRatio(double otherThrough, double[] otherCross) {
    return Math.exp(logConstant(problem, otherThrough, otherCross) - logConstant);
  }

  /**
   * The mean unfinished work on each link in bits; not finite where a class has no mean size, or
   * sizes of infinite variance. What remains of a flow in progress follows the size's equilibrium
   * law.
   */
  public double[] meanWorkloads() {
    double[] work = new double[cross.length];
    double ofLong = 0;
    for (TrafficClass traffic : problem.classes()) {
      double flows = traffic.source().offeredTraffic() * time(traffic);
      double leftShare = SizeMoments.relativeMeanSquare(traffic.sizeLaw()) / 2;
      double bits = flows * traffic.meanSize().orElse(Double.NaN) * leftShare;
      if (isLong(traffic)) {
        ofLong += bits;
      } else {
        work[traffic.route().link(0)] += bits;
      }
    }
    for (int link = 0; link < work.length; link++) {
      work[link] += ofLong;
    }
    return work;
  }

  private static double logConstant(Problem problem, double along, double[] across) {
    double sum = -Math.log1p(-along / LinksInSeries.capacity(problem));
    for (int link = 0; link < across.length; link++) {
      sum -= Math.log1p(-across[link] / (problem.links().get(link).capacity() - along));
    }
    return sum;
  }

  private double capacity(int link) {
    return problem.links().get(link).capacity();
  }
}
