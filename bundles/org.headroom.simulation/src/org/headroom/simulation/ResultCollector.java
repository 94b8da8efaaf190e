package org.headroom.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.SimulationOptions;
import org.headroom.core.TrafficClass;

/** Gathers the parts' estimates into the result for the whole problem. */
final class ResultCollector {
  private static final Metrics IDLE =
      Metrics.builder().set(Metric.TRAFFIC, 0).set(Metric.MEAN_FLOWS, 0).build();

  private final Problem problem;
  private final OverloadedTraffic overload;
  private final SimulationWarnings warnings;
  private final Metrics[] ofClasses;
  private final Metrics[] ofLinks;
  private final boolean decides;
  private long flows;

  ResultCollector(Problem problem, OverloadedTraffic overload, SimulationOptions options) {
    this.problem = problem;
    this.overload = overload;
    this.decides = options.stopCondition().isPresent();
    this.warnings = new SimulationWarnings(problem, options);
    this.ofClasses = new Metrics[problem.classes().size()];
    this.ofLinks = new Metrics[problem.links().size()];
    Arrays.fill(ofClasses, Metrics.NONE);
    Arrays.fill(ofLinks, Metrics.NONE);
  }

  /** A collector that goes on from what this one has. */
  ResultCollector(ResultCollector earlier) {
    this.problem = earlier.problem;
    this.overload = earlier.overload;
    this.decides = earlier.decides;
    this.warnings = new SimulationWarnings(earlier.warnings);
    this.ofClasses = earlier.ofClasses.clone();
    this.ofLinks = earlier.ofLinks.clone();
    this.flows = earlier.flows;
  }

  /** Adds a part, given the positions of its links and classes in the whole. */
  void add(PartRun run, List<Integer> links, List<Integer> classes) {
    PartEstimates estimates = run.estimates();
    // A run that has not forgotten its empty start must not settle a question.
    boolean trusted = !(decides && run.isUnderwarmed());
    for (int c = 0; trusted && c < classes.size(); c++) {
      ofClasses[classes.get(c)] = estimates.ofClass(c);
    }
    for (int link = 0; link < links.size(); link++) {
      ofLinks[links.get(link)] = estimates.ofLink(link);
    }
    boolean narrowed = links.stream().anyMatch(overload::narrows);
    for (int link = 0; narrowed && link < links.size(); link++) {
      // Beside a backlog that grows for ever there is no mean workload.
      Metrics all = ofLinks[links.get(link)];
      ofLinks[links.get(link)] = only(Metric.BOTTLENECK, all);
    }
    flows += run.completed();
    warnings.note(run, narrowed);
  }

  Result result(boolean cancelled) {
    List<ClassResult> classes = new ArrayList<>();
    for (int c = 0; c < ofClasses.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      boolean stable = !overload.isUnstable(c);
      Metrics metrics = stable && traffic.source().offeredTraffic() == 0 ? IDLE : ofClasses[c];
      classes.add(
          new ClassResult(traffic.id(), stable, FlowSimulator.NAME, Accuracy.SIMULATED, metrics));
    }
    return new Result(
        links(), classes, warnings.sentences(classes, flows, cancelled), OptionalLong.of(flows));
  }

  /** A population's traffic is a result, so its links' traffic gets an interval too. */
  private List<LinkResult> links() {
    double[] closed = new double[ofLinks.length];
    double[] closedDemand = new double[ofLinks.length];
    double[] low = new double[ofLinks.length];
    double[] high = new double[ofLinks.length];
    for (int c = 0; c < ofClasses.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      if (!traffic.source().isOpen() && ofClasses[c].has(Metric.TRAFFIC)) {
        Interval range = ofClasses[c].interval(Metric.TRAFFIC).orElseThrow();
        Route route = traffic.route();
        for (int hop = 0; hop < route.size(); hop++) {
          double carried = route.share(hop) * ofClasses[c].get(Metric.TRAFFIC);
          closed[route.link(hop)] += carried;
          closedDemand[route.link(hop)] += carried * problem.cost(traffic, route.link(hop));
          low[route.link(hop)] += route.share(hop) * range.low();
          high[route.link(hop)] += route.share(hop) * range.high();
        }
      }
    }
    List<LinkResult> links = new ArrayList<>();
    for (int link = 0; link < ofLinks.length; link++) {
      double open = overload.offered(link);
      Link own = problem.links().get(link);
      // Chance must not show a population as overloading a link.
      double most = overload.narrows(link) ? Double.MAX_VALUE : Math.max(open, own.available());
      double demand = overload.demand(link);
      double used = Math.min(Math.max(most, demand), demand + closedDemand[link]);
      Metrics.Builder metrics = ofLinks[link].toBuilder();
      if (closed[link] > 0) {
        metrics.interval(
            Metric.TRAFFIC, Math.min(most, open + low[link]), Math.min(most, open + high[link]));
      }
      links.add(
          new LinkResult(
              own.id(),
              own.capacity(),
              Math.min(most, open + closed[link]),
              overload.isOverloaded(link),
              metrics.build(),
              used + own.reserved(),
              OptionalInt.empty()));
    }
    return links;
  }

  private static Metrics only(Metric metric, Metrics all) {
    return all.interval(metric)
        .map(range -> Metrics.builder().interval(metric, range.low(), range.high()))
        .map(builder -> builder.set(metric, all.get(metric)).build())
        .orElse(Metrics.NONE);
  }
}
