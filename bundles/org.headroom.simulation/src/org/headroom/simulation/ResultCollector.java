package org.headroom.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.SimulationOptions;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Overload;

/** Gathers the results of the parts into that for the whole problem. */
record ResultCollector(Problem problem, Overload overload, SimulationOptions options) {
  private static final Metrics IDLE =
      Metrics.builder().set(Metric.TRAFFIC, 0).set(Metric.MEAN_FLOWS, 0).build();

  Result result(List<PartResult> parts, boolean cancelled) {
    Metrics[] ofClasses = new Metrics[problem.classes().size()];
    Metrics[] ofLinks = new Metrics[problem.links().size()];
    Arrays.fill(ofClasses, Metrics.NONE);
    Arrays.fill(ofLinks, Metrics.NONE);
    long flows = 0;
    for (PartResult part : parts) {
      place(part.ofClasses(), part.classes(), ofClasses);
      place(part.ofLinks(), part.links(), ofLinks);
      flows += part.flows();
    }
    List<ClassResult> classes = new ArrayList<>();
    for (int c = 0; c < ofClasses.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      boolean stable = !overload.isUnstable(c);
      Metrics metrics = stable && traffic.source().offeredTraffic() == 0 ? IDLE : ofClasses[c];
      classes.add(
          new ClassResult(traffic.id(), stable, FlowSimulator.NAME, Accuracy.SIMULATED, metrics));
    }
    List<String> warnings =
        new SimulationWarnings(problem, options, parts, classes).sentences(flows, cancelled);
    return new Result(links(ofLinks, ofClasses), classes, warnings, OptionalLong.of(flows));
  }

  private static void place(List<Metrics> metrics, List<Integer> positions, Metrics[] all) {
    for (int k = 0; k < metrics.size(); k++) {
      all[positions.get(k)] = metrics.get(k);
    }
  }

  /** A population's traffic is a result, so its links' traffic gets an interval too. */
  private List<LinkResult> links(Metrics[] ofLinks, Metrics[] ofClasses) {
    Overload.Carried closed =
        overload.byPopulations(c -> ofClasses[c].find(Metric.TRAFFIC).orElse(0));
    IntFunction<Interval> range =
        c -> ofClasses[c].interval(Metric.TRAFFIC).orElse(new Interval(0, 0));
    double[] low = overload.byPopulations(c -> range.apply(c).low()).bits();
    double[] high = overload.byPopulations(c -> range.apply(c).high()).bits();
    List<LinkResult> links = new ArrayList<>();
    for (int link = 0; link < ofLinks.length; link++) {
      double open = overload.offered(link);
      Link own = problem.links().get(link);
      // Chance must not show a population as overloading a link.
      double most = overload.narrows(link) ? Double.MAX_VALUE : Math.max(open, own.available());
      double demand = overload.demand(link);
      double used = Math.min(Math.max(most, demand), demand + closed.used()[link]);
      Metrics.Builder metrics = ofLinks[link].toBuilder();
      if (closed.bits()[link] > 0) {
        metrics.interval(
            Metric.TRAFFIC, Math.min(most, open + low[link]), Math.min(most, open + high[link]));
      }
      links.add(
          new LinkResult(
              own.id(),
              own.capacity(),
              Math.min(most, open + closed.bits()[link]),
              overload.isOverloaded(link),
              metrics.build(),
              used + own.reserved(),
              OptionalInt.empty()));
    }
    return links;
  }
}
