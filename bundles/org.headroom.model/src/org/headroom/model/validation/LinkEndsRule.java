package org.headroom.model.validation;

import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;

/** A link has both ends or neither. */
final class LinkEndsRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (Link link : model.network().getLinks()) {
      boolean from = model.isGiven(link, Literals.LINK__FROM);
      if (from != model.isGiven(link, Literals.LINK__TO)) {
        report.at(
            link,
            from ? Literals.LINK__TO : Literals.LINK__FROM,
            "it has only one end. Give both from and to, or neither.");
      }
    }
  }
}
