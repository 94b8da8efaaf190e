package org.headroom.model.validation;

import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/** A subscriber's mean traffic is below the rate of her line. */
final class OverloadedAccessRule implements LoadRule {

  @Override
  public String name() {
    return "overloaded-access";
  }

  @Override
  public void check(Network network, Problem problem, Reporter report) {
    for (int position = 0; position < problem.classes().size(); position++) {
      if (problem.classes().get(position).source() instanceof Source.Subscribers users
          && users.trafficEach() >= users.accessRate()) {
        report.at(
            network.getClasses().get(position),
            Literals.SUBSCRIBERS__TRAFFIC_EACH,
            "trafficEach of %s overloads the access line of %s. Give one user's mean over the busy hour."
                .formatted(Units.rate(users.trafficEach()), Units.rate(users.accessRate())));
      }
    }
  }
}
