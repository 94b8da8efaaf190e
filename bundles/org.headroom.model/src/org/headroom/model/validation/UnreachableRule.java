package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;

import java.util.List;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;

/** There is a path between the ends of every class. */
final class UnreachableRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    if (model.hasLooseLinks()) {
      return;
    }
    List<Traffic> classes = model.network().getClasses();
    for (int position = 0; position < classes.size(); position++) {
      Traffic traffic = model.routing().isCutOff(position) ? classes.get(position) : null;
      if (traffic != null && traffic.getFrom() != traffic.getTo()) {
        report.at(
            traffic,
            Literals.TRAFFIC__TO,
            describe(traffic.getTo())
                + " cannot be reached from "
                + describe(traffic.getFrom())
                + ". Add the missing link; each link runs one way only.");
      }
    }
  }
}
