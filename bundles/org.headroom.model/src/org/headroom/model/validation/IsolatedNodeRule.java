package org.headroom.model.validation;

import java.util.HashSet;
import java.util.Set;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;

/** A node that no link touches is often a link forgotten. */
final class IsolatedNodeRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    if (model.hasLooseLinks()) {
      return;
    }
    Set<Node> joined = new HashSet<>();
    for (Link link : model.network().getLinks()) {
      joined.add(link.getFrom());
      joined.add(link.getTo());
    }
    // Before the first link is drawn, a warning on each node would only be in the way.
    if (joined.stream().anyMatch(model::holds)) {
      for (Node node : model.network().getNodes()) {
        if (!joined.contains(node)) {
          report.at(
              node, Literals.ELEMENT__ID, "no link starts or ends here. Connect it or remove it.");
        }
      }
    }
  }
}
