package org.headroom.solvers.states;

import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.SourceRates;
import org.headroom.solvers.common.TimeBounds;

/**
 * Where to stop counting the flows of one axis. By Chernoff's bound, P(x ≥ n) ≤ z^−n · G(z a) /
 * G(a) for traffic a, and the logarithm of that ratio is the integral from a to z a of the time per
 * bit, which {@link TimeBounds} bounds. States beyond n hold up to about n times the usual number
 * of flows, so the error in a throughput is stated as (n + 1) · P(x ≥ n).
 *
 * @param most the largest number of flows
 * @param error the relative error that stopping there may cause
 */
record Truncation(double most, double error) {
  private static final double FIRST_LOGIT = -14;
  private static final double LOGIT_STEP = 0.25;
  private static final int STEPS = 110;

  static Truncation of(StateAxis axis, Problem problem, TimeBounds bounds, double tolerance) {
    Source source = axis.source();
    if (!source.isOpen()) {
      return new Truncation(source.users().orElseThrow(), 0);
    }
    TrafficClass traffic = problem.classes().get(axis.trafficClass());
    double line = source.hasAccessLines() ? source.peakRate() : Double.POSITIVE_INFINITY;
    double lineTraffic = SourceRates.lineTraffic(source);
    double room = line - lineTraffic;
    double peak = axis.peak();
    for (int link : axis.path()) {
      double cost = problem.cost(traffic, link);
      room = Math.min(room, bounds.spare(link) / cost);
      peak = Math.min(peak, problem.links().get(link).capacity() / cost);
    }
    Truncation best = new Truncation(Double.POSITIVE_INFINITY, 1);
    double logRatio = 0;
    double lastMore = 0;
    for (int step = 0; step < STEPS; step++) {
      double more = room / (1 + Math.exp(-FIRST_LOGIT - step * LOGIT_STEP));
      double time = 1 / peak + (lineTraffic + more) / line / (line - lineTraffic - more);
      for (int link : axis.path()) {
        double cost = problem.cost(traffic, link);
        time += cost * bounds.mostAdded(link, cost * more);
      }
      // The time rises with the traffic, so this sum is above the integral.
      logRatio += (more - lastMore) * time;
      lastMore = more;
      Truncation here = at(logRatio, Math.log1p(more / axis.traffic()), tolerance);
      best = here.most < best.most ? here : best;
    }
    return best;
  }

  private static Truncation at(double logRatio, double logZ, double tolerance) {
    double most = 1;
    for (int round = 0; round < 4; round++) {
      most = Math.ceil((logRatio + Math.log((most + 1) / tolerance)) / logZ);
    }
    return new Truncation(most, (most + 1) * Math.exp(logRatio - most * logZ));
  }
}
