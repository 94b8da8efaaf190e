package org.headroom.solvers.heavy;

import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/** Method 1 (7.1): the mean numbers of flows form an invariant state of the fluid model. */
@Component(service = Solver.class)
public final class InvariantStateSolver extends TwoBottlenecksSolver {

  public InvariantStateSolver() {
    super(
        "two-bottlenecks-1",
        Use.BY_NAME,
        9,
        "An alpha-fair line with two nearly full links: the invariant state.");
  }
}
