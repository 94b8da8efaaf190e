package org.headroom.solvers.states;

import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.solvers.common.NamedSolver;
import org.osgi.service.component.annotations.Component;

/**
 * Balanced fairness from its definition, summed state by state until the rest is negligible. Any
 * topology and any kind of traffic, in time exponential in the classes, paths and subscribers.
 */
@Component(service = Solver.class)
public final class StatesSolver extends NamedSolver {

  public StatesSolver() {
    super("states", Use.AUTOMATIC, 50, "A few classes on any network: exact to a stated error.");
  }

  @Override
  public boolean takesSectors() {
    return true;
  }

  @Override
  public Fit assess(Problem problem) {
    return StateSpace.of(problem)
        .<Fit>map(StateSpace::fit)
        .orElse(
            new Fit.Refuses(
                "there are too many states to sum, for each class, path and subscriber multiplies"
                    + " them, the more so near full load"));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    return StateSpace.of(problem).orElseThrow().solve(name(), progress);
  }
}
