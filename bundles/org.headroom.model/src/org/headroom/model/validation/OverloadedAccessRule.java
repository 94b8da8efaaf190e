package org.headroom.model.validation;

import java.util.IdentityHashMap;
import java.util.Map;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/** A subscriber's mean traffic is below the rate of her line, in every hour. */
final class OverloadedAccessRule implements LoadRule {

  @Override
  public void check(Inspection model, Problem problem, Reporter report) {
    Network network = model.network();
    Map<Profile, Double> highest = new IdentityHashMap<>();
    for (int position = 0; position < problem.classes().size(); position++) {
      TrafficClass traffic = problem.classes().get(position);
      Source source = traffic.source();
      double share = highest.computeIfAbsent(traffic.traits().profile(), Profile::highest);
      if (source.hasAccessLines() && (share == 1 ? source : source.scaled(share)).fillsOwnLine()) {
        report.at(
            network.getClasses().get(position),
            Literals.SUBSCRIBERS__TRAFFIC_EACH,
            "trafficEach of %s%s overloads the access line of %s. Give one user's mean over the busy hour."
                .formatted(
                    Units.rate(source.trafficEach()),
                    share == 1
                        ? ""
                        : ", at the "
                            + Units.number(100 * share)
                            + " % of its profile's busiest hour,",
                    Units.rate(source.peakRate())));
      }
    }
  }
}
