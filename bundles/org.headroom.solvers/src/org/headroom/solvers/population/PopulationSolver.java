package org.headroom.solvers.population;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.solvers.bounds.BoundsSolver;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.LinksInSeries;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.SourceRates;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.sharedlink.SharedLink;
import org.headroom.solvers.states.StateSpace;
import org.osgi.service.component.annotations.Component;

/**
 * Finite sources. Exact by their states on any topology ({@link StateSpace}), and on one link by an
 * integral that takes any mix of traffic ({@link SharedLink}). Where populations share a larger
 * network with open traffic, it gives the interval and the estimate of {@link BoundsSolver}.
 */
@Component(service = Solver.class)
public final class PopulationSolver extends NamedSolver {
  /** Up to here the states win even on one link, for they keep the digits of tiny probabilities. */
  private static final double QUICK_OPERATIONS = 2e8;

  private static final double ESTIMATE_ERROR = 0.03;

  private record Approach(Fit.Applies fit, Function<Progress, Result> run) {}

  public PopulationSolver() {
    super(
        "population",
        Use.AUTOMATIC,
        70,
        "Populations on any network: exact where that is affordable.");
  }

  @Override
  public Fit assess(Problem problem) {
    if (problem.classes().stream().allMatch(c -> c.source().isOpen())) {
      return new Fit.Refuses("there is no population");
    }
    return plan(problem)
        .<Fit>map(Approach::fit)
        .orElse(new Fit.Refuses("the populations have too many states together to sum"));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    return plan(problem).orElseThrow().run().apply(progress);
  }

  private Optional<Approach> plan(Problem problem) {
    Optional<StateSpace> states = StateSpace.of(problem);
    Optional<Approach> byStates =
        states.map(space -> new Approach(space.fit(), progress -> space.solve(name(), progress)));
    if (states
        .filter(s -> s.isComplete() && s.fit().operations() <= QUICK_OPERATIONS)
        .isPresent()) {
      return byStates;
    }
    return onOneLink(problem).or(() -> byStates).or(() -> estimated(problem));
  }

  private Optional<Approach> onOneLink(Problem problem) {
    if (!LinksInSeries.is(problem)) {
      return Optional.empty();
    }
    StablePart part = StablePart.of(problem);
    List<Source> sources =
        part.problem().classes().stream()
            .map(c -> c.source().withPeakRate(part.problem().effectivePeak(c)))
            .toList();
    double operations = SharedLink.operations(LinksInSeries.capacity(part.problem()), sources);
    if (sources.isEmpty() || operations > 2 * StateSpace.MOST_OPERATIONS) {
      return Optional.empty();
    }
    return Optional.of(
        new Approach(
            new Fit.Applies(0, operations), progress -> integrate(part, sources, progress)));
  }

  private Result integrate(StablePart part, List<Source> sources, Progress progress) {
    SharedLink link = SharedLink.exact(LinksInSeries.capacity(part.problem()), sources, progress);
    List<Metrics> classes = new ArrayList<>();
    for (int c = 0; c < sources.size(); c++) {
      LinkDelay delay = link.delay(c);
      double peak = sources.get(c).peakRate();
      double own = SourceRates.lineTraffic(sources.get(c));
      BitTime time = new BitTime(1 / (peak - own) + delay.flowTime(), 1 / peak + delay.userTime());
      classes.add(
          new ClassMetrics(part.problem().classes().get(c), time)
              .congestion(peak, delay.hazard())
              .build());
    }
    List<Metrics> links = LinksInSeries.linkMetrics(part.problem(), link.fullProbability());
    return part.result(name(), Accuracy.EXACT, classes::get, links, List.of());
  }

  private Optional<Approach> estimated(Problem problem) {
    BoundsSolver bounds = new BoundsSolver();
    if (problem.classes().stream().noneMatch(c -> c.source().isOpen())
        || !(bounds.assess(problem) instanceof Fit.Applies fit)) {
      return Optional.empty();
    }
    return Optional.of(
        new Approach(
            new Fit.Applies(ESTIMATE_ERROR, fit.operations()),
            progress -> bounds.solveAs(name(), problem, progress)));
  }
}
