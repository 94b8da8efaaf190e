package org.headroom.solvers.heavy;

import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/** Method 3 (7.3): at the mean numbers of flows, the long class gets just its load. */
@Component(service = Solver.class)
public final class MeanShareSolver extends TwoBottlenecks {
  @Override
  public String name() {
    return "two-bottlenecks-3";
  }

  @Override
  public String description() {
    return "An alpha-fair line with two nearly full links: the mean share.";
  }

  @Override
  public int priority() {
    return 6;
  }

  @Override
  Flows meanFlows(EqualLine line, Progress progress) {
    double odds = line.load(0) / (1 - line.load(0));
    return split(line, line.meanWorkload(1), line.meanWorkload(2), odds, odds);
  }
}
