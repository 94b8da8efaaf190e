package org.headroom.model.validation;

import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;

/** A class has either a route, or two different ends. */
final class RouteChoiceRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (Traffic traffic : model.network().getClasses()) {
      boolean route = model.isGiven(traffic, Literals.TRAFFIC__ROUTE);
      boolean from = model.isGiven(traffic, Literals.TRAFFIC__FROM);
      boolean to = model.isGiven(traffic, Literals.TRAFFIC__TO);
      if (route && (from || to)) {
        report.at(
            traffic,
            Literals.TRAFFIC__ROUTE,
            "it has both a route and ends. Keep route for a fixed path, or from and to for the shortest.");
      } else if (!route && !from && !to) {
        report.at(
            traffic,
            Literals.TRAFFIC__ROUTE,
            "it crosses no link. List link ids in route, or give from and to.");
      } else if (from != to) {
        report.at(
            traffic,
            from ? Literals.TRAFFIC__TO : Literals.TRAFFIC__FROM,
            "it has only one end. Give both from and to.");
      } else if (model.holds(traffic.getFrom()) && traffic.getFrom() == traffic.getTo()) {
        report.at(
            traffic,
            Literals.TRAFFIC__TO,
            "from and to are the same site, so it crosses no link. Change one, or remove the group.");
      }
    }
  }
}
