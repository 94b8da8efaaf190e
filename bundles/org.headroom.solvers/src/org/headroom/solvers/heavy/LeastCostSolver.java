package org.headroom.solvers.heavy;

import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/**
 * Method 2 (7.2): the mean numbers of flows minimise F of equation 11 under the mean workloads. The
 * minimiser is an invariant state, so this agrees with Method 1 at any load.
 */
@Component(service = Solver.class)
public final class LeastCostSolver extends TwoBottlenecksSolver {

  public LeastCostSolver() {
    super(
        "two-bottlenecks-2",
        Use.BY_NAME,
        8,
        "An alpha-fair line with two nearly full links: the least-cost state.");
  }
}
