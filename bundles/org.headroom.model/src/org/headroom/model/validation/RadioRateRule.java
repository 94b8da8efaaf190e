package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;

import java.util.List;
import org.headroom.core.support.Units;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;

/** A radio rate belongs to one sector, and is at most the best rate on it. */
final class RadioRateRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    List<Traffic> classes = model.network().getClasses();
    if (!model.isStated(Literals.TRAFFIC__RADIO_RATE)) {
      return;
    }
    for (int position = 0; position < classes.size(); position++) {
      Traffic traffic = classes.get(position);
      if (traffic.getRadioRate() != null) {
        check(traffic, model.routing().sectors(position), report);
      }
    }
  }

  private static void check(Traffic traffic, List<Link> sectors, Reporter report) {
    if (sectors.size() > 1) {
      report.at(
          traffic,
          Literals.TRAFFIC__RADIO_RATE,
          "it has one radioRate, but crosses two sectors, %s and %s. Remove it, or keep only the last hop a sector."
              .formatted(describe(sectors.get(0)), describe(sectors.get(1))));
      return;
    }
    Rate best = sectors.isEmpty() ? null : sectors.get(0).getCapacity();
    double own = traffic.getRadioRate().value();
    if (best != null && best.value() > 0 && own > best.value()) {
      report.at(
          traffic,
          Literals.TRAFFIC__RADIO_RATE,
          "radioRate of %s is above the %s of %s. A sector's capacity is the best rate on it: raise it, or lower the radioRate."
              .formatted(
                  Units.exactRate(own), Units.exactRate(best.value()), describe(sectors.get(0))));
    }
  }
}
