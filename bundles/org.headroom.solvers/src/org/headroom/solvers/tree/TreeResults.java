package org.headroom.solvers.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;

/**
 * Turns the passes into a result that says how sure it is.
 *
 * @param problem what was solved
 * @param stages its links
 * @param passes the numbers
 * @param control the same on a coarser grid, where the first grid was not exact
 */
record TreeResults(Problem problem, Stages stages, Passes passes, Optional<Passes> control) {
  /** Probabilities carry an absolute rounding error, so smaller ones are only bounded. */
  private static final double RESOLUTION = 1e-12;

  Result toResult() {
    List<LinkResult> links =
        IntStream.range(0, problem.links().size()).mapToObj(this::link).toList();
    int count = problem.classes().size();
    IntStream each = IntStream.range(0, count);
    List<ClassResult> classes =
        (count > Passes.MANY_CLASSES ? each.parallel() : each).mapToObj(this::traffic).toList();
    return new Result(links, classes, control.stream().map(this::gridWarning).toList());
  }

  private LinkResult link(int index) {
    Link link = problem.links().get(index);
    Metrics.Builder metrics = Metrics.builder();
    setProbability(metrics, Metric.BOTTLENECK, passes.bottlenecks[index]);
    return new LinkResult(
        link.id(),
        link.capacity(),
        stages.offered(index),
        stages.isOverloaded(index),
        metrics.build());
  }

  private ClassResult traffic(int index) {
    TrafficClass traffic = problem.classes().get(index);
    Experience got = passes.experiences[index];
    if (got == null) {
      return ClassResult.unstable(traffic.id(), TreeSolver.NAME, Accuracy.EXACT);
    }
    Metrics.Builder metrics =
        Metrics.builder().throughput(traffic, traffic.source().offeredTraffic(), got.throughput());
    setProbability(metrics, traffic.congestionMetric(), got.congestion());
    if (traffic.source() instanceof Source.Subscribers) {
      metrics.set(Metric.USER_THROUGHPUT, got.userThroughput());
    } else {
      setProbability(metrics, Metric.ARRIVAL_CONGESTION, got.arrivalCongestion());
    }
    control.ifPresent(
        other -> metrics.set(Metric.ESTIMATED_ERROR, difference(got, other.experiences[index])));
    Accuracy accuracy = control.isPresent() ? Accuracy.APPROXIMATE : Accuracy.EXACT;
    return new ClassResult(traffic.id(), true, TreeSolver.NAME, accuracy, metrics.build());
  }

  private void setProbability(Metrics.Builder metrics, Metric metric, double value) {
    metrics.set(metric, Math.max(0, Math.min(1, value)));
    if (value < RESOLUTION && control.isEmpty()) {
      metrics.interval(metric, 0, RESOLUTION);
    }
  }

  private String gridWarning(Passes other) {
    double throughput = 0;
    double congestion = 0;
    for (int c = 0; c < passes.experiences.length; c++) {
      Experience got = passes.experiences[c];
      if (got != null) {
        throughput = Math.max(throughput, difference(got, other.experiences[c]));
        congestion =
            Math.max(congestion, Math.abs(got.congestion() - other.experiences[c].congestion()));
      }
    }
    return ("The rates around '%s' have too small a common divisor for an exact result, so a"
            + " coarser grid was used. Between two such grids, throughputs differ by %s and"
            + " congestion by %s at most.")
        .formatted(
            problem.links().get(stages.topDown().get(0).link).id(),
            Units.percent(throughput),
            Units.percent(congestion));
  }

  private static double difference(Experience fine, Experience coarse) {
    return Math.abs(coarse.throughput() / fine.throughput() - 1);
  }
}
