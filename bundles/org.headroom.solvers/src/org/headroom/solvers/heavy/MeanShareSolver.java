package org.headroom.solvers.heavy;

import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/** Method 3 (7.3): at the mean numbers of flows, the long class gets just its load. */
@Component(service = Solver.class)
public final class MeanShareSolver extends TwoBottlenecksSolver {

  public MeanShareSolver() {
    super(
        "two-bottlenecks-3",
        Use.BY_NAME,
        6,
        "An alpha-fair line with two nearly full links: the mean share.");
  }

  @Override
  MeanFlows meanFlows(EqualLine line, Progress progress) {
    double odds = line.load(0) / (1 - line.load(0));
    return split(line, line.meanWorkload(1), line.meanWorkload(2), odds, odds);
  }
}
