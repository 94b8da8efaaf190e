package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;

import java.util.Comparator;
import org.eclipse.emf.ecore.EAttribute;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.model.attributes.TrafficKinds;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;

/** The links on a route, and the class's radio, are fast enough for its access or peak rate. */
final class PeakAboveCapacityRule implements LoadRule {
  static final String NAME = "peak-above-capacity";

  @Override
  public void check(Inspection model, Problem problem, Reporter report) {
    check(model.network(), problem, report);
  }

  static void check(Network network, Problem problem, Reporter report) {
    for (int position = 0; position < problem.classes().size(); position++) {
      TrafficClass traffic = problem.classes().get(position);
      double own = traffic.source().peakRate();
      // A radio rate comes back from its share of the capacity with a rounding error.
      if (Double.isFinite(own) && problem.effectivePeak(traffic) < own * (1 - 1e-12)) {
        Traffic element = network.getClasses().get(position);
        EAttribute feature =
            TrafficKinds.match(
                element,
                flows -> Literals.FLOWS__PEAK_RATE,
                users -> Literals.SUBSCRIBERS__ACCESS_RATE,
                users -> Literals.POPULATION__PEAK_RATE);
        report.at(
            element,
            feature,
            "%s of %s is above the %s"
                .formatted(
                    feature.getName(), Units.exactRate(own), limit(network, problem, traffic)));
      }
    }
  }

  private static String limit(Network network, Problem problem, TrafficClass traffic) {
    double reached = problem.effectivePeak(traffic);
    int position = narrowest(problem, traffic, reached);
    Link link = problem.links().get(position);
    String name = describe(network.getLinks().get(position));
    if (problem.cost(traffic, position) > 1) {
      return "%s that its radio gets on %s, so it is never reached. Lower it or improve the radio."
          .formatted(Units.rate(reached), name);
    }
    return "%s %s %s, so it is never reached. Lower it or raise the capacity."
        .formatted(
            Units.exactRate(reached),
            link.reserved() > 0 ? "that reserved traffic leaves of" : "of",
            name);
  }

  private static int narrowest(Problem problem, TrafficClass traffic, double rate) {
    return traffic
        .route()
        .links()
        .boxed()
        .min(
            Comparator.comparingDouble(
                link ->
                    Math.abs(
                        problem.links().get(link).available() / problem.cost(traffic, link)
                            - rate)))
        .orElseThrow();
  }
}
