package org.headroom.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.SizeLaw;
import org.headroom.core.Source;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;

/** Small problems whose flows have a mean size of 1, and ways to simulate them. */
final class SimulatedNetworks {
  static final List<Sharing> POLICIES =
      List.of(Sharing.BALANCED, Sharing.MAX_MIN, Sharing.USER_MAX_MIN, Sharing.alphaFair(2));

  private SimulatedNetworks() {}

  static TrafficClass over(Source source, int... links) {
    return along(source, Route.of(links));
  }

  static TrafficClass along(Source source, Route route) {
    return TrafficClass.of(source + " " + route, source, route).withSizes(1, SizeLaw.EXPONENTIAL);
  }

  static TrafficClass tested(TrafficClass traffic, double speed) {
    return traffic.withTraits(traffic.traits().withTestSpeed(TestSpeed.ofRate(speed)));
  }

  static Problem network(Sharing sharing, List<Double> capacities, TrafficClass... classes) {
    List<Link> links =
        IntStream.range(0, capacities.size())
            .mapToObj(link -> new Link("l" + link, capacities.get(link)))
            .toList();
    return new Problem(links, List.of(classes), sharing);
  }

  static Result simulate(Problem problem, long flows) {
    return simulate(problem, SimulationOptions.DEFAULT.withFlows(flows));
  }

  static Result simulate(Problem problem, SimulationOptions options) {
    return new FlowSimulator().simulate(problem, options, Progress.NONE);
  }

  /** Within twice the interval's reach, about four standard errors, which must itself be small. */
  static void assertNear(double exact, Metrics metrics, Metric metric) {
    Interval interval = metrics.interval(metric).orElseThrow();
    double width = interval.high() - interval.low();
    assertEquals(exact, metrics.get(metric), width, metric.key());
    assertEquals(0, width, 0.15 * exact, "the interval of " + metric.key());
  }
}
