package org.headroom.solvers.heavy;

import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/**
 * Method 2 (7.2): the mean numbers of flows minimise F of equation 11 under the mean workloads. The
 * minimiser is an invariant state, so this agrees with Method 1 at any load.
 */
@Component(service = Solver.class)
public final class LeastCostSolver extends TwoBottlenecks {
  @Override
  public String name() {
    return "two-bottlenecks-2";
  }

  @Override
  public String description() {
    return "An alpha-fair line with two nearly full links: the least-cost state.";
  }

  @Override
  public int priority() {
    return 8;
  }

  @Override
  Flows meanFlows(EqualLine line, Progress progress) {
    return invariantState(line, line.meanWorkload(1), line.meanWorkload(2));
  }
}
