package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;
import static org.headroom.model.xml.Mentions.quote;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;

/** Twins are pairs of links that run between the same nodes in opposite directions. */
final class TwinRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    Map<Link, Link> partners = new IdentityHashMap<>();
    for (Link link : model.network().getLinks()) {
      Link twin = link.getTwin();
      if (model.holds(twin) && partners.get(link) != twin) {
        Optional<String> fault = fault(link, twin, partners, model);
        if (fault.isPresent()) {
          report.at(link, Literals.LINK__TWIN, fault.get(), Reporter.unset(Literals.LINK__TWIN));
        } else {
          partners.put(link, twin);
          partners.put(twin, link);
        }
      }
    }
  }

  private static Optional<String> fault(
      Link link, Link twin, Map<Link, Link> partners, Inspection model) {
    if (twin == link) {
      return Optional.of("it is its own twin. Name the link that runs the other way.");
    }
    Link taken = partners.containsKey(link) ? link : twin;
    if (partners.containsKey(taken)) {
      return Optional.of(
          describe(taken)
              + " is the twin of "
              + describe(partners.get(taken))
              + " already. Give each link at most one twin.");
    }
    boolean reversed = link.getFrom() == twin.getTo() && link.getTo() == twin.getFrom();
    return reversed || !model.hasEnds(link) || !model.hasEnds(twin)
        ? Optional.empty()
        : Optional.of(
            "its twin "
                + quote(twin.getId())
                + " must run from "
                + quote(link.getTo().getId())
                + " to "
                + quote(link.getFrom().getId())
                + ". Correct its ends, or name another twin.");
  }
}
