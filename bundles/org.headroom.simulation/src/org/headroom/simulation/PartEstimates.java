package org.headroom.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.simulation.stats.ClassCounters;
import org.headroom.simulation.stats.Histogram;
import org.headroom.simulation.stats.IntervalEstimate;
import org.headroom.simulation.stats.Ratio;
import org.headroom.simulation.traffic.LinkProbe;
import org.headroom.simulation.traffic.Replication;
import org.headroom.simulation.traffic.Scenario;
import org.headroom.simulation.traffic.SimulatedClass;

/** Turns what the replications of one part have measured into metrics with intervals. */
final class PartEstimates {
  /** With fewer flows an interval would itself be a guess. */
  private static final int LEAST_FLOWS = 10;

  private final Scenario scenario;
  private final List<Replication> runs;
  private final double seconds;
  private final TestEstimates tests;

  PartEstimates(Scenario scenario, List<Replication> runs) {
    this.scenario = scenario;
    this.runs = runs;
    this.seconds = runs.stream().mapToDouble(Replication::seconds).sum();
    this.tests = new TestEstimates(scenario, runs, seconds);
  }

  /** The worst reach of the interval of any speed or pass rate; infinite if one is absent. */
  double worstPrecision() {
    return IntStream.range(0, scenario.classes().size())
        .mapToDouble(c -> Math.max(new OfClass(c).precision(), tests.precision(c)))
        .max()
        .orElse(0);
  }

  /** Without the metrics for which the class has too few flows or tests. */
  Metrics ofClass(int c) {
    Metrics.Builder metrics = Metrics.builder();
    new OfClass(c).addTo(metrics);
    tests.ofClass(c).forEach((metric, estimate) -> put(metrics, metric, estimate));
    return metrics.build();
  }

  Metrics ofLink(int link, boolean withWorkload) {
    List<LinkProbe> probes = runs.stream().map(Replication::probe).toList();
    if (probes.stream().filter(probe -> probe.looks() > 0).count() < 2) {
      return Metrics.NONE;
    }
    long looks = probes.stream().mapToLong(LinkProbe::looks).sum();
    double trials = Math.min(looks, seconds / scenario.timeScales().linkMemory()[link]);
    Metrics.Builder metrics = Metrics.builder();
    if (scenario.isTree()) {
      Ratio full = Ratio.of(probes, probe -> probe.timesBottleneck(link), LinkProbe::looks);
      put(metrics, Metric.BOTTLENECK, full.probability(trials));
    }
    if (withWorkload && scenario.isLineOfFlows()) {
      Ratio work = Ratio.of(probes, probe -> probe.workSeen(link), LinkProbe::looks);
      if (work.value() > 0) {
        put(metrics, Metric.MEAN_WORKLOAD, work.positive(trials));
      }
    }
    return metrics.build();
  }

  private static void put(Metrics.Builder metrics, Metric metric, IntervalEstimate estimate) {
    metrics.set(metric, estimate.value()).interval(metric, estimate.low(), estimate.high());
  }

  private final class OfClass {
    private final int index;
    private final SimulatedClass simulated;
    private final List<ClassCounters> counters;
    private final long flows;
    private final double trials;

    OfClass(int index) {
      this.index = index;
      this.simulated = scenario.classes().get(index);
      this.counters = runs.stream().map(run -> run.counters(index)).toList();
      this.flows = counters.stream().mapToLong(ClassCounters::flows).sum();
      this.trials = Math.min(flows, scenario.timeScales().independentLooks(index, seconds));
    }

    double precision() {
      if (!isMeasured()) {
        return Double.POSITIVE_INFINITY;
      }
      return Math.max(throughput().precision(), hasLines() ? userThroughput().precision() : 0);
    }

    void addTo(Metrics.Builder metrics) {
      if (!isMeasured()) {
        return;
      }
      IntervalEstimate throughput = throughput();
      put(metrics, Metric.THROUGHPUT, throughput);
      put(metrics, Metric.MEAN_DURATION, throughput.dividing(simulated.meanSize()));
      if (simulated.isOpen()) {
        // A stable network carries all that it is offered, and Little's law does the rest.
        put(metrics, Metric.TRAFFIC, IntervalEstimate.exact(simulated.offeredTraffic()));
        put(metrics, Metric.MEAN_FLOWS, throughput.dividing(simulated.offeredTraffic()));
      } else {
        put(metrics, Metric.TRAFFIC, perSecond(ClassCounters::bits));
        put(metrics, Metric.MEAN_FLOWS, perSecond(ClassCounters::flowTime));
      }
      IntervalEstimate congestion = share(ClassCounters::congestedTime, ClassCounters::activeTime);
      put(metrics, simulated.traffic().congestionMetric(), congestion);
      if (hasLines()) {
        put(metrics, Metric.USER_THROUGHPUT, userThroughput());
      } else {
        put(
            metrics,
            Metric.ARRIVAL_CONGESTION,
            share(ClassCounters::congestedArrivals, ClassCounters::flows));
      }
      List<Histogram> durations = counters.stream().map(ClassCounters::durations).toList();
      Histogram.quantile(durations, 0.5).ifPresent(q -> put(metrics, Metric.DURATION_P50, q));
      Histogram.quantile(durations, 0.95).ifPresent(q -> put(metrics, Metric.DURATION_P95, q));
      Histogram.quantile(durations, 0.99).ifPresent(q -> put(metrics, Metric.DURATION_P99, q));
    }

    private boolean isMeasured() {
      return flows >= LEAST_FLOWS
          && counters.stream().filter(t -> t.flowTime() > 0 && t.activeTime() > 0).count() >= 2;
    }

    private boolean hasLines() {
      return simulated.traffic().source().hasAccessLines();
    }

    /** Over the sizes drawn, not their known mean: luck in the sizes then largely cancels. */
    private IntervalEstimate throughput() {
      return Ratio.of(counters, ClassCounters::bits, ClassCounters::flowTime)
          .positive(trials)
          .atMost(simulated.peak());
    }

    private IntervalEstimate userThroughput() {
      boolean onePath = simulated.traffic().route().isSinglePath();
      return Ratio.of(counters, ClassCounters::bits, ClassCounters::activeTime)
          .positive(trials)
          .atMost(onePath ? simulated.peak() : simulated.traffic().source().peakRate());
    }

    private IntervalEstimate perSecond(ToDoubleFunction<ClassCounters> amount) {
      return Ratio.of(runs, run -> amount.applyAsDouble(run.counters(index)), Replication::seconds)
          .positive(trials);
    }

    private IntervalEstimate share(
        ToDoubleFunction<ClassCounters> part, ToDoubleFunction<ClassCounters> whole) {
      return Ratio.of(counters, part, whole).probability(trials);
    }
  }
}
