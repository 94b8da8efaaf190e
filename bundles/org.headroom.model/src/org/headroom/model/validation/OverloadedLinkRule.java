package org.headroom.model.validation;

import org.headroom.core.Problem;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/**
 * A link is offered less than it can carry. The message speaks of what is offered, as another full
 * link may hold that traffic back; an analysis tells which links fill up.
 */
final class OverloadedLinkRule implements LoadRule {

  @Override
  public String name() {
    return "overloaded-link";
  }

  @Override
  public void check(Network network, Problem problem, Reporter report) {
    double[] offered = problem.openTraffic();
    for (int position = 0; position < offered.length; position++) {
      if (problem.links().get(position).isOverloadedBy(offered[position])) {
        double capacity = problem.links().get(position).capacity();
        report.at(
            network.getLinks().get(position),
            Literals.LINK__CAPACITY,
            "it is offered %s, an overload at %s %% of its %s. Raise the capacity or lower the traffic."
                .formatted(
                    Units.rate(offered[position]),
                    Units.number(100 * offered[position] / capacity),
                    Units.rate(capacity)));
      }
    }
  }
}
