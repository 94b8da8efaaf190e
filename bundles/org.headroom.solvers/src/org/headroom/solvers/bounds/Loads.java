package org.headroom.solvers.bounds;

import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.Sources;

/** The first two moments of the demand on every link, as if nothing slowed a source down. */
final class Loads {
  private final Problem problem;
  private final double[] capacities;
  private final double[] peaks;
  private final double[] offers;
  private final double[] means;
  private final double[] variances;
  private final boolean[] populated;
  private final boolean[] quiet;

  Loads(Problem problem) {
    this.problem = problem;
    capacities = problem.links().stream().mapToDouble(Link::capacity).toArray();
    peaks = problem.classes().stream().mapToDouble(problem::effectivePeak).toArray();
    offers = new double[peaks.length];
    means = new double[capacities.length];
    variances = new double[capacities.length];
    populated = new boolean[capacities.length];
    quiet = new boolean[capacities.length];
    double[] highestPeak = new double[capacities.length];
    for (int c = 0; c < peaks.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      offers[c] = source(c).offeredTraffic();
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        int link = route.link(hop);
        means[link] += offers[c] * route.share(hop);
        variances[link] += offers[c] * route.share(hop) * peakAt(c, link);
        highestPeak[link] = Math.max(highestPeak[link], peaks[c]);
        populated[link] |= traffic.source() instanceof Source.Population;
      }
    }
    for (int link = 0; link < quiet.length; link++) {
      // Bernstein's inequality puts the chance of a full link below 1e-13.
      double margin = 8 * Math.sqrt(variances[link]) + 22 * highestPeak[link];
      quiet[link] = means[link] == 0 || capacities[link] - means[link] > margin;
    }
  }

  Problem problem() {
    return problem;
  }

  double[] capacities() {
    return capacities;
  }

  double peak(int c) {
    return peaks[c];
  }

  double peakAt(int c, int link) {
    return Math.min(peaks[c], capacities[link]);
  }

  double offer(int c) {
    return offers[c];
  }

  double mean(int link) {
    return means[link];
  }

  double variance(int link) {
    return variances[link];
  }

  boolean hasPopulation(int link) {
    return populated[link];
  }

  /** Whether a link is so seldom full that no estimate need look at it. */
  boolean isQuiet(int link) {
    return quiet[link];
  }

  /**
   * A class's source, at its effective peak. A subscriber whose flows together can outrun her
   * widest path is no longer limited as one, and counts as flows.
   */
  Source source(int c) {
    TrafficClass traffic = problem.classes().get(c);
    Source source = traffic.source();
    boolean outruns =
        source instanceof Source.Subscribers
            && !traffic.route().isSinglePath()
            && source.peakRate() > peaks[c];
    return Sources.withPeak(outruns ? new Source.Flows(source.offeredTraffic()) : source, peaks[c]);
  }
}
