package org.headroom.simulation;

import org.headroom.core.Fit;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Sharing.Policy;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.Schedulers;
import org.osgi.service.component.annotations.Component;

/** The event-driven simulator of fluid flows, on any topology and under any sharing policy. */
@Component(service = Solver.class)
public final class FlowSimulator implements Simulator {
  static final String NAME = "simulation";

  /** A class needs about a million flows for the default precision. */
  private static final double OPERATIONS_PER_CLASS = 5e8;

  private static final double MOST_OPERATIONS = 6e10;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Simulates flows under the model's own sharing policy, with confidence intervals.";
  }

  @Override
  public boolean takesSectors() {
    return true;
  }

  @Override
  public Fit assess(Problem problem) {
    for (TrafficClass traffic : problem.classes()) {
      if (problem.sharing().policy() == Policy.BALANCED
          && traffic.source().hasAccessLines()
          && !traffic.route().isSinglePath()) {
        return new Fit.Refuses(
            "the balance function has too many states, as the subscribers '%s' use several paths"
                .formatted(SimulationWarnings.asText(traffic.id())));
      }
    }
    double operations = Math.min(MOST_OPERATIONS, OPERATIONS_PER_CLASS * problem.classes().size());
    return new Fit.Applies(SimulationOptions.DEFAULT.precision(), operations);
  }

  @Override
  public Result simulate(Problem problem, SimulationOptions options, Progress progress) {
    if (problem.hasProfiles()) {
      throw new MethodException(
          "The simulator takes the traffic of one hour. Choose one with Problem.atHour, or call Analysis.simulate.");
    }
    if (assess(problem) instanceof Fit.Refuses refusal) {
      throw new MethodException(
          "Balanced fairness cannot be simulated: "
              + refusal.reason()
              + ". "
              + Schedulers.TRY_MAX_MIN);
    }
    return SimulationRun.run(problem, options, progress);
  }
}
