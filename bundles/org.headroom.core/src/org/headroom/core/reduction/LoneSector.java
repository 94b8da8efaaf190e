package org.headroom.core.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * A sector by itself is exactly a wired link, on which a class that takes w times the airtime for a
 * bit has w times its rates and sizes.
 */
final class LoneSector {
  private LoneSector() {}

  /** The wired link that stands for a problem of one sector. */
  static Problem inAirtime(Problem sector) {
    Link link = sector.links().get(0);
    List<TrafficClass> classes = new ArrayList<>();
    for (TrafficClass traffic : sector.classes()) {
      double cost = sector.cost(traffic, 0);
      TrafficClass wired =
          traffic
              .withSource(times(traffic.source(), cost))
              .withTraits(traffic.traits().withRadioShare(1));
      classes.add(
          traffic.meanSize().isEmpty()
              ? wired
              : wired.withSizes(cost * traffic.meanSize().getAsDouble(), traffic.sizeLaw()));
    }
    return new Problem(
        List.of(new Link(link.id(), link.label(), link.capacity())), classes, sector.sharing());
  }

  /** The result of {@link #inAirtime} with its rates in bits again. */
  static Result inBits(Problem sector, Result airtime) {
    List<ClassResult> classes = new ArrayList<>();
    double traffic = 0;
    for (ClassResult got : airtime.classes()) {
      TrafficClass of = sector.classes().get(classes.size());
      Metrics metrics = ratesDivided(got.metrics(), sector.cost(of, 0));
      classes.add(got.withMetrics(metrics));
      traffic += offered(of, metrics);
    }
    LinkResult link = airtime.links().get(0);
    Metrics own = link.metrics().toBuilder().clear(Metric.MEAN_WORKLOAD).build();
    LinkResult inBits =
        new LinkResult(
            link.id(),
            link.capacity(),
            traffic,
            link.overloaded(),
            own,
            link.traffic(),
            OptionalInt.empty());
    return new Result(List.of(inBits), classes, airtime.warnings(), airtime.completedFlows());
  }

  /** The traffic that a class puts on its route, which for a population is a result. */
  static double offered(TrafficClass traffic, Metrics metrics) {
    Source source = traffic.source();
    return source.isOpen() ? source.offeredTraffic() : metrics.find(Metric.TRAFFIC).orElse(0);
  }

  private static Source times(Source source, double w) {
    return source.match(
        flows -> new Source.Flows(w * flows.traffic(), w * flows.peakRate()),
        s -> new Source.Subscribers(s.count(), w * s.accessRate(), w * s.trafficEach()),
        p -> new Source.Population(p.count(), w * p.meanSize(), p.thinkTime(), w * p.peakRate()));
  }

  private static Metrics ratesDivided(Metrics metrics, double cost) {
    Metrics.Builder builder = metrics.toBuilder();
    for (Metric metric : Metric.values()) {
      if (metric.unit() == Metric.Unit.BITS_PER_SECOND) {
        metrics.find(metric).ifPresent(value -> builder.set(metric, value / cost));
        metrics
            .interval(metric)
            .ifPresent(i -> builder.interval(metric, i.low() / cost, i.high() / cost));
      }
    }
    return builder.build();
  }
}
