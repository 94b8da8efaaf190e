package org.headroom.solvers.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.StablePart;
import org.osgi.service.component.annotations.Component;

/** The closed form of a {@link Line}, with its mean workloads. Time O(L) for L links. */
@Component(service = Solver.class)
public final class LineSolver extends NamedSolver {

  public LineSolver() {
    super(
        "line",
        Use.AUTOMATIC,
        80,
        "Long flows and cross traffic without rate limits: exact, with workloads.");
  }

  @Override
  public Fit assess(Problem problem) {
    double operations = 100 * Conditions.hops(problem);
    return Line.refusal(problem)
        .orElseGet(() -> new Fit.Applies(StablePart.of(problem).typicalError(), operations));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    Problem stable = part.problem();
    Line line = Line.of(stable);
    List<Metrics> classes = new ArrayList<>();
    for (TrafficClass traffic : stable.classes()) {
      classes.add(
          new ClassMetrics(traffic, BitTime.of(line.time(traffic)))
              .congestion(stable.effectivePeak(traffic), line.hazard(traffic))
              .build());
    }
    List<Metrics> links =
        Arrays.stream(line.meanWorkloads()).mapToObj(LineSolver::workload).toList();
    return part.result(name(), Accuracy.EXACT, classes::get, links, List.of());
  }

  private static Metrics workload(double bits) {
    return Double.isFinite(bits)
        ? Metrics.builder().set(Metric.MEAN_WORKLOAD, bits).build()
        : Metrics.NONE;
  }
}
