package org.headroom.solvers.heavy;

import java.util.List;
import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/**
 * The remark on Method 2 (7.2): the invariant state of the workloads, averaged over their law under
 * proportional fairness. There each nᵢ is geometric with ratio ρᵢ / (1 − ρ₀), and given their sum
 * m, n₀ is negative binomial with shape m + 1. Summing over {@link CountBin}s keeps this quick. The
 * flows of the other links count as one negative binomial with their mean and variance.
 */
@Component(service = Solver.class)
public final class WorkloadLawSolver extends TwoBottlenecksSolver {
  private static final double MEASURED_ERROR = 0.07;
  private static final double FINE = 0.15;
  private static final double COARSE = 1;
  private static final double NEGLIGIBLE = 1e-9;
  private static final double LEAST_SLACK = 1e-5;

  /** Automatic: of the answers for two full links, this one comes closest to a simulation. */
  public WorkloadLawSolver() {
    super(
        "two-bottlenecks-2-distribution",
        Use.AUTOMATIC,
        7,
        "An alpha-fair line with two nearly full links: method 2 on the whole workload law.");
  }

  @Override
  double errorInHeavyTraffic(EqualLine line) {
    return MEASURED_ERROR;
  }

  @Override
  Optional<String> objection(EqualLine line) {
    return line.slack(1) < LEAST_SLACK
        ? Optional.of("the workloads spread too far to sum above a load of 99.999 %")
        : super.objection(line);
  }

  @Override
  double operations(EqualLine line) {
    return line.links() > 2 ? 2e9 : 2e8;
  }

  @Override
  MeanFlows meanFlows(EqualLine line, Progress progress) {
    List<CountBin> seconds = CountBin.negativeBinomial(1, line.load(2) / (1 - line.load(0)), FINE);
    List<CountBin> others = otherLinks(line);
    double[] sums = new double[3];
    double done = 0;
    for (CountBin first : CountBin.negativeBinomial(1, line.load(1) / (1 - line.load(0)), FINE)) {
      progress.checkCancelled();
      for (CountBin second : seconds) {
        for (CountBin rest : others) {
          double mass = first.mass() * second.mass() * rest.mass();
          if (mass > NEGLIGIBLE) {
            add(line, first.at(), second.at(), rest.at(), mass, sums);
          }
        }
      }
      done += first.mass();
      progress.report(Math.min(1, done));
    }
    return new MeanFlows(sums[0], sums[1], sums[2]);
  }

  /** Adds the states with these numbers of cross flows. */
  private static void add(
      EqualLine line, double first, double second, double rest, double mass, double[] sums) {
    double shape = 1 + rest + first + second;
    for (CountBin along : CountBin.negativeBinomial(shape, line.load(0), FINE)) {
      double work = along.at() * line.size(0);
      MeanFlows state =
          invariantState(line, work + first * line.size(1), work + second * line.size(2));
      sums[0] += mass * along.mass() * state.along();
      sums[1] += mass * along.mass() * state.first();
      sums[2] += mass * along.mass() * state.second();
    }
  }

  private static List<CountBin> otherLinks(EqualLine line) {
    double mean = 0;
    double extraVariance = 0;
    for (int i = 3; i <= line.links(); i++) {
      double flows = line.load(i) / line.slack(i);
      mean += flows;
      extraVariance += flows * flows;
    }
    return extraVariance == 0
        ? List.of(new CountBin(0, 1))
        : CountBin.negativeBinomial(
            mean * mean / extraVariance, extraVariance / (mean + extraVariance), COARSE);
  }
}
