package org.headroom.model.validation;

import org.headroom.core.support.Units;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;

/** Reserved traffic leaves some of a link. */
final class ReservedRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (Link link : model.network().getLinks()) {
      double capacity = link.getCapacity() == null ? 0 : link.getCapacity().value();
      if (link.getReserved() != null && capacity > 0 && link.getReserved().value() >= capacity) {
        report.at(
            link,
            Literals.LINK__RESERVED,
            "reserved of %s leaves nothing of its %s. Lower it or raise the capacity."
                .formatted(Units.exactRate(link.getReserved().value()), Units.exactRate(capacity)));
      }
    }
  }
}
