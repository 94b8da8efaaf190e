package org.headroom.solvers.heavy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.SizeLaw;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.line.Line;

/**
 * What the approximations of Lieshout, Borst and Mandjes share (<i>Heavy-traffic approximations for
 * linear networks operating under α-fair bandwidth-sharing policies</i>, 2006). Each gives the
 * classes of the bottlenecks; any other class is an M/M/1 queue on what the long class leaves (5
 * and 7.4).
 */
abstract class HeavyTrafficSolver extends NamedSolver {
  private static final double HEAVY_LOAD = 0.9;

  /** A link with at most this many times the slack of a bottleneck is nearly one itself. */
  private static final double RIVAL_SLACK = 3;

  private static final double ERROR_IN_HEAVY_TRAFFIC = 0.15;
  private static final double ERROR_ELSEWHERE = 0.5;
  private static final String BREAKS_DOWN =
      "The approximation breaks down for '%s', so its result is that of proportional fairness.";

  /**
   * The classes of the bottlenecks.
   *
   * @param slowdowns for class 0 and each bottleneck's class, the mean flows over the load
   * @param crossShare the share of a link that the long class leaves
   */
  record Bottlenecks(List<Double> slowdowns, double crossShare) {}

  private final int bottlenecks;

  HeavyTrafficSolver(int bottlenecks, String name, Use use, int priority, String description) {
    super(name, use, priority, description);
    this.bottlenecks = bottlenecks;
  }

  abstract Bottlenecks approximate(EqualLine line, Progress progress);

  /** A further reason not to apply to a stable line. */
  abstract Optional<String> objection(EqualLine line);

  double errorInHeavyTraffic(EqualLine line) {
    return ERROR_IN_HEAVY_TRAFFIC;
  }

  double operations(EqualLine line) {
    return 1e3 * line.links();
  }

  @Override
  public boolean assumesBalancedFairness() {
    return false;
  }

  @Override
  public Fit assess(Problem problem) {
    return EqualLine.refusal(problem).orElseGet(() -> assessLine(problem));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    if (part.hasOverload()) {
      // The long class is among the unstable, so the others are left with a link each.
      Line rest = Line.of(part.problem());
      List<Metrics> classes =
          part.problem().classes().stream().map(c -> metrics(c, rest.time(c))).toList();
      return part.result(name(), Accuracy.APPROXIMATE, classes::get);
    }
    EqualLine line = EqualLine.of(problem);
    Bottlenecks found = approximate(line, progress);
    List<String> warnings = new ArrayList<>(regimeWarnings(line));
    List<Metrics> classes = new ArrayList<>();
    double[] slowdowns = new double[line.links() + 1];
    Arrays.setAll(
        slowdowns,
        i -> i <= bottlenecks ? found.slowdowns().get(i) : 1 / (found.crossShare() - line.load(i)));
    Arrays.setAll(slowdowns, i -> slowdowns[i] >= 1 ? slowdowns[i] : Double.POSITIVE_INFINITY);
    line.averageOverEqualClasses(slowdowns);
    for (TrafficClass traffic : problem.classes()) {
      double slowdown = slowdowns[line.number(traffic)];
      if (Double.isInfinite(slowdown)) {
        slowdown = Line.of(problem).time(traffic) * line.capacity();
        warnings.add(BREAKS_DOWN.formatted(traffic.id()));
      }
      classes.add(metrics(traffic, slowdown / line.capacity()));
    }
    if (problem.classes().get(0).meanSize().isEmpty()) {
      warnings.add("No class has a mean size, so the approximation takes them to be equal.");
    }
    if (!problem.classes().stream().allMatch(c -> SizeLaw.EXPONENTIAL.equals(c.sizeLaw()))) {
      warnings.add("The heavy-traffic approximations assume exponential flow sizes.");
    }
    return part.result(name(), Accuracy.APPROXIMATE, classes::get, List.of(), warnings);
  }

  private Fit assessLine(Problem problem) {
    if (StablePart.of(problem).hasOverload()) {
      return new Fit.Applies(ERROR_ELSEWHERE, 1e3 * problem.links().size());
    }
    EqualLine line = EqualLine.of(problem);
    double error = regimeWarnings(line).isEmpty() ? errorInHeavyTraffic(line) : ERROR_ELSEWHERE;
    return objection(line)
        .<Fit>map(Fit.Refuses::new)
        .orElseGet(() -> new Fit.Applies(error, operations(line)));
  }

  private List<String> regimeWarnings(EqualLine line) {
    List<String> warnings = new ArrayList<>();
    String which = bottlenecks == 1 ? "the busiest link" : "the second busiest link";
    double slack = line.slack(bottlenecks);
    if (1 - slack < HEAVY_LOAD - 1e-9) {
      warnings.add(
          "The network is far from heavy traffic: '%s' assumes that %s is nearly full, but its load"
                  .formatted(name(), which)
              + " is %s.".formatted(Units.percent(1 - slack)));
    }
    if (line.links() > bottlenecks && line.slack(bottlenecks + 1) < RIVAL_SLACK * slack) {
      warnings.add(
          "'%s' assumes that no other link is nearly as full as %s, but one has a load of %s."
              .formatted(name(), which, Units.percent(1 - line.slack(bottlenecks + 1))));
    }
    return warnings;
  }

  private static Metrics metrics(TrafficClass traffic, double time) {
    return new ClassMetrics(traffic, BitTime.of(time)).build();
  }
}
