package org.headroom.solvers.bounds;

import org.headroom.core.Metrics;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RoutePaths;
import org.headroom.solvers.common.SourceRates;

/**
 * Turns the delays of a class's links into its metrics.
 *
 * @param traffic the class
 * @param peak its effective peak
 * @param unloaded its time per bit on an idle network
 * @param narrowPaths minus the logarithm of the share of its flows whose path allows the peak
 * @param outruns whether it is of subscribers whom the links have seen as flows
 */
record ClassTimes(
    TrafficClass traffic, double peak, double unloaded, double narrowPaths, boolean outruns) {
  // The ends of the hazard as multiples of its estimate. They are no bounds: tests measure how
  // often they hold.
  private static final double LOW = 0.5;
  private static final double HIGH = 1.5;

  static ClassTimes of(LinkLoads loads, int c) {
    TrafficClass traffic = loads.problem.classes().get(c);
    Route route = traffic.route();
    double peak = loads.source(c).peakRate();
    return new ClassTimes(
        traffic,
        peak,
        RoutePaths.meanInversePeak(route, loads.capacities, peak),
        -Math.log(RoutePaths.shareAsWideAs(route, loads.capacities, peak)),
        loads.outrunsAPath(c));
  }

  /** Its time per bit with this much delay. */
  BitTime with(LinkDelay delay) {
    Source source = traffic.source();
    double own = SourceRates.lineTraffic(source);
    double line = outruns ? source.peakRate() : peak;
    double flow = unloaded + delay.flowTime() + (own > 0 ? own / line / (line - own) : 0);
    double user = unloaded + delay.userTime();
    return outruns
        ? BitTime.ofSubscriber(flow, own, user + BitTime.activity(line - own, own) - 1 / line)
        : new BitTime(flow, user);
  }

  /**
   * Its metrics, from the estimated delay and its correction, the most delay, and the ends of its
   * time.
   */
  Metrics metrics(
      LinkDelay estimate, LinkDelay correction, LinkDelay most, BitTime shortest, BitTime longest) {
    BitTime first = with(estimate).within(shortest, longest);
    BitTime time =
        new BitTime(first.flow() + correction.flowTime(), first.user() + correction.userTime())
            .within(shortest, longest);
    double hazard = estimate.hazard() + correction.hazard();
    double low = outruns ? 0 : LOW * Math.max(0, hazard);
    double high = HIGH * Math.max(most.hazard(), hazard);
    return new ClassMetrics(traffic, time)
        .between(shortest, longest)
        .congestion(peak, hazard + narrowPaths)
        .congestionBetween(
            shortest.congestion(peak, low), longest.congestion(peak, high + narrowPaths))
        .build();
  }
}
