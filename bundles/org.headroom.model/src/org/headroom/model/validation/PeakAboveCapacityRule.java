package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.describe;

import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.core.Problem;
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
                    describe(network.getLinks().get(narrowest(problem, traffic, reached)))));
      }
    }
  }

  private static int narrowest(Problem problem, TrafficClass traffic, double rate) {
    return IntStream.range(0, traffic.route().size())
        .map(traffic.route()::link)
        .boxed()
        .min(
            java.util.Comparator.comparingDouble(
                link ->
                    Math.abs(
                        problem.links().get(link).available() / problem.cost(traffic, link)
                            - rate)))
        .orElseThrow();
  }
}
