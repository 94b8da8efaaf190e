package org.headroom.solvers.heavy;

import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.osgi.service.component.annotations.Component;

/** Method 1 (7.1): the mean numbers of flows form an invariant state of the fluid model. */
@Component(service = Solver.class)
public final class InvariantStateSolver extends TwoBottlenecks {
  @Override
  public String name() {
    return "two-bottlenecks-1";
  }

  @Override
  public String description() {
    return "An alpha-fair line with two nearly full links: the invariant state.";
  }

  @Override
  public int priority() {
    return 9;
  }

  @Override
  Flows meanFlows(EqualLine line, Progress progress) {
    return invariantState(line, line.meanWorkload(1), line.meanWorkload(2));
  }
}
