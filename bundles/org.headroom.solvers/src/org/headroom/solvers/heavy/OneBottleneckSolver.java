package org.headroom.solvers.heavy;

import java.util.List;
import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/** Section 5: the fullest link acts as discriminatory processor sharing with weights κ^(1/α). */
@Component(service = Solver.class)
public final class OneBottleneckSolver extends HeavyTrafficSolver {
  private static final double WEIGHTED_ERROR = 0.08;

  public OneBottleneckSolver() {
    super(
        1,
        "one-bottleneck",
        Use.AUTOMATIC,
        10,
        "An alpha-fair line with one nearly full link: approximate.");
  }

  @Override
  Optional<String> objection(EqualLine line) {
    return line.load(1) > 0 ? Optional.empty() : Optional.of("it needs cross traffic");
  }

  /** Only where weights matter is it a better guess than balanced fairness, which ignores them. */
  @Override
  double errorInHeavyTraffic(EqualLine line) {
    boolean weighted = Double.isFinite(line.alpha()) && line.weight(0) != line.weight(1);
    return weighted ? WEIGHTED_ERROR : super.errorInHeavyTraffic(line);
  }

  @Override
  Bottlenecks approximate(EqualLine line, Progress progress) {
    // Only the ratio of the weights matters, and this form survives any power.
    double longWeight = 1 / (1 + Math.pow(line.weight(1) / line.weight(0), 1 / line.alpha()));
    double crossWeight = 1 - longWeight;
    double longRate = 1 / line.size(0);
    double crossRate = 1 / line.size(1);
    double tilt =
        (crossWeight - longWeight)
            / (longWeight * longRate * (1 - line.load(0))
                + crossWeight * crossRate * (1 - line.load(1)));
    double along = (1 + longRate * line.load(1) * tilt) / line.slack(1);
    double across = (1 - crossRate * line.load(0) * tilt) / line.slack(1);
    double crossing = crossWeight * line.load(1) * across;
    return new Bottlenecks(
        List.of(along, across), crossing / (crossing + longWeight * line.load(0) * along));
  }
}
