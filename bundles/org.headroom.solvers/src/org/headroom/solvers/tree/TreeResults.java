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
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;

/**
 * Turns the passes into a result that says how sure it is.
 *
 * @param problem what was solved
 * @param tree its links
 * @param passes the numbers
 * @param exact whether their grid was
 * @param control the same on a coarser grid, if the error of an inexact one is wanted
 */
record TreeResults(
    Problem problem,
    ReducedTree tree,
    TreeTraversal passes,
    boolean exact,
    Optional<TreeTraversal> control) {
  /** Probabilities carry an absolute rounding error, so smaller ones are only bounded. */
  private static final double RESOLUTION = 1e-12;

  Result toResult() {
    List<LinkResult> links =
        IntStream.range(0, problem.links().size()).mapToObj(this::link).toList();
    int count = problem.classes().size();
    IntStream each = IntStream.range(0, count);
    List<ClassResult> classes =
        (count > TreeTraversal.MANY_CLASSES ? each.parallel() : each)
            .mapToObj(this::traffic)
            .toList();
    return new Result(links, classes, control.stream().map(this::gridWarning).toList());
  }

  private LinkResult link(int index) {
    Link link = problem.links().get(index);
    Metrics.Builder metrics = Metrics.builder();
    setProbability(metrics, Metric.BOTTLENECK, passes.bottleneck(index));
    return new LinkResult(
        link.id(),
        link.capacity(),
        tree.loads.offered[index],
        tree.loads.overloaded[index],
        metrics.build());
  }

  private ClassResult traffic(int index) {
    TrafficClass traffic = problem.classes().get(index);
    ClassSpeeds got = passes.speeds(index).orElse(null);
    if (got == null) {
      return ClassResult.unstable(traffic.id(), TreeSolver.NAME, Accuracy.EXACT);
    }
    Metrics.Builder metrics =
        Metrics.builder().throughput(traffic, traffic.source().offeredTraffic(), got.throughput());
    setProbability(metrics, traffic.congestionMetric(), got.congestion());
    if (traffic.source().hasAccessLines()) {
      metrics.set(Metric.USER_THROUGHPUT, got.userThroughput());
    } else {
      setProbability(metrics, Metric.ARRIVAL_CONGESTION, 1 - got.startsAtPeak());
    }
    control.ifPresent(
        other ->
            metrics.set(
                Metric.ESTIMATED_ERROR, difference(got, other.speeds(index).orElseThrow())));
    Accuracy accuracy = exact ? Accuracy.EXACT : Accuracy.APPROXIMATE;
    return new ClassResult(traffic.id(), true, TreeSolver.NAME, accuracy, metrics.build());
  }

  private void setProbability(Metrics.Builder metrics, Metric metric, double value) {
    metrics.set(metric, Math.max(0, Math.min(1, value)));
    if (value < RESOLUTION && exact) {
      metrics.interval(metric, 0, RESOLUTION);
    }
  }

  private String gridWarning(TreeTraversal other) {
    double throughput = 0;
    double congestion = 0;
    for (int c = 0; c < problem.classes().size(); c++) {
      ClassSpeeds got = passes.speeds(c).orElse(null);
      if (got != null) {
        ClassSpeeds rough = other.speeds(c).orElseThrow();
        throughput = Math.max(throughput, difference(got, rough));
        congestion = Math.max(congestion, Math.abs(got.congestion() - rough.congestion()));
      }
    }
    return ("The rates around '%s' have too small a common divisor for an exact result, so a"
            + " coarser grid was used. Between two such grids, throughputs differ by %s and"
            + " congestion by %s at most.")
        .formatted(
            problem.links().get(tree.topDown.get(0).link).id(),
            Units.percent(throughput),
            Units.percent(congestion));
  }

  private static double difference(ClassSpeeds fine, ClassSpeeds coarse) {
    return Math.abs(coarse.throughput() / fine.throughput() - 1);
  }
}
