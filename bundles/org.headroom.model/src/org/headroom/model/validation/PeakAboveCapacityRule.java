package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.describe;

import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.xml.Kind;

/** The links on a route are fast enough for the access or peak rate. */
final class PeakAboveCapacityRule implements LoadRule {

  @Override
  public String name() {
    return "peak-above-capacity";
  }

  @Override
  public void check(Network network, Problem problem, Reporter report) {
    for (int position = 0; position < problem.classes().size(); position++) {
      TrafficClass traffic = problem.classes().get(position);
      double own = traffic.source().peakRate();
      double reached = problem.effectivePeak(traffic);
      if (Double.isFinite(own) && reached < own) {
        Traffic element = network.getClasses().get(position);
        EStructuralFeature feature =
            Kind.of(element)
                .attributes()
                .get(element instanceof Subscribers ? "accessRate" : "peakRate");
        report.at(
            element,
            feature,
            "%s of %s is above the %s of %s, so it is never reached. Lower it or raise the capacity."
                .formatted(
                    feature.getName(),
                    Units.exactRate(own),
                    Units.exactRate(reached),
                    describe(
                        network.getLinks().get(narrowest(problem, traffic.route(), reached)))));
      }
    }
  }

  private static int narrowest(Problem problem, Route route, double capacity) {
    return IntStream.range(0, route.size())
        .map(route::link)
        .filter(link -> problem.links().get(link).capacity() == capacity)
        .findFirst()
        .orElseThrow();
  }
}
