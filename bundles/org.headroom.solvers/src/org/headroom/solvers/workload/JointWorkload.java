package org.headroom.solvers.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.headroom.core.Fit;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.SizeLaw;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.line.Line;

/**
 * The joint law of the unfinished work on the links of a line under balanced fairness, which on
 * equal links is proportional fairness. This is Theorem 3.2 of Lieshout, Borst and Mandjes,
 * <i>Heavy-traffic approximations for linear networks operating under α-fair bandwidth-sharing
 * policies</i>, 2006, for any capacities. Immutable.
 */
public final class JointWorkload {
  private static final String OTHER_SIZES =
      "it needs exponential sizes with a stated mean, which '%s' has not";
  private static final String SLOW_RADIO = "'%s' takes more of a sector than its bits";
  private static final String VARIES =
      "the traffic of '%s' varies, so choose an hour with Problem.atHour";

  private final Problem problem;
  private final Line line;
  private final double[] means;

  private JointWorkload(Problem problem) {
    this.problem = problem;
    line = Line.of(problem);
    means = line.meanWorkloads();
  }

  /**
   * The workloads of a line, whatever sharing policy the problem names. Reserved traffic is served
   * first, and is no part of them.
   *
   * @throws MethodException unless it is a stable line of flows without rate limits, slow radios or
   *     hours, whose sizes are exponential with stated means
   */
  public static JointWorkload of(Problem problem) {
    Predicate<TrafficClass> otherSizes =
        c -> c.meanSize().isEmpty() || !SizeLaw.EXPONENTIAL.equals(c.sizeLaw());
    Predicate<TrafficClass> slowRadio =
        c -> c.route().links().anyMatch(link -> problem.cost(c, link) > 1);
    Predicate<TrafficClass> varies = c -> !c.traits().profile().isFlat();
    Optional<Fit> fault =
        Line.refusal(problem)
            .or(() -> Conditions.none(problem, otherSizes, OTHER_SIZES))
            .or(() -> Conditions.none(problem, slowRadio, SLOW_RADIO))
            .or(() -> Conditions.none(problem, varies, VARIES));
    if (fault.orElse(null) instanceof Fit.Refuses refusal) {
      throw new MethodException("The workload transform does not apply: " + refusal.reason() + ".");
    }
    StablePart part = StablePart.of(problem);
    if (problem.links().isEmpty() || part.hasOverload()) {
      throw new MethodException("The workload transform needs links, none of them overloaded.");
    }
    return new JointWorkload(new Problem(part.overload().linksLeft(), problem.classes()));
  }

  /** The mean work in bits on the link at this position of the problem. */
  public double mean(int link) {
    return means[link];
  }

  /**
   * The Laplace–Stieltjes transform E exp(−Σ sₗ Wₗ) of the workloads W in bits.
   *
   * @param perBit one finite, non-negative s for each link, in the problem's order
   */
  public double transform(double... perBit) {
    if (perBit.length != means.length
        || !Arrays.stream(perBit).allMatch(s -> s >= 0 && Double.isFinite(s))) {
      throw new IllegalArgumentException(
          "need %s finite, non-negative arguments; got %s"
              .formatted(means.length, Arrays.toString(perBit)));
    }
    double sum = Arrays.stream(perBit).sum();
    double through = 0;
    double[] cross = new double[means.length];
    // Each flow in progress has an exponential rest, whose transform scales its class's traffic.
    for (TrafficClass traffic : problem.classes()) {
      double offered = traffic.source().offeredTraffic();
      double size = traffic.meanSize().getAsDouble();
      if (Line.isLong(traffic)) {
        through += offered / (1 + size * sum);
      } else {
        int link = traffic.route().link(0);
        cross[link] += offered / (1 + size * perBit[link]);
      }
    }
    return line.constantRatio(through, cross);
  }
}
