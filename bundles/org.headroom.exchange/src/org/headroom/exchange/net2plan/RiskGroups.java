package org.headroom.exchange.net2plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the shared risk groups that take a link down. */
final class RiskGroups {
  private final NetworkDesign plan;
  private final Map<NetworkDesign.Member, List<String>> byLink = new HashMap<>();
  private final Map<String, List<String>> byNode = new HashMap<>();

  RiskGroups(NetworkDesign plan) {
    this.plan = plan;
    for (NetworkDesign.RiskGroup group : plan.riskGroups) {
      String name = "srg_" + group.key();
      group
          .links()
          .forEach(link -> byLink.computeIfAbsent(link, key -> new ArrayList<>()).add(name));
      group
          .nodes()
          .forEach(node -> byNode.computeIfAbsent(node, key -> new ArrayList<>()).add(name));
    }
  }

  /** The groups that name a link or one of its ends, and those of the lower links that carry it. */
  Set<String> of(NetworkDesign.Layer layer, String link) {
    Set<String> groups = new LinkedHashSet<>();
    addOwn(layer, link, groups);
    for (NetworkDesign.Layer lower : plan.layers) {
      List<NetworkDesign.Route> routes =
          lower.routes.getOrDefault(plan.lowerDemands.get(link), List.of());
      // With a second route, one cut below does not take the link down.
      if (lower != layer && routes.size() == 1) {
        routes.get(0).links().forEach(below -> addOwn(lower, below, groups));
      }
    }
    return groups;
  }

  private void addOwn(NetworkDesign.Layer layer, String link, Set<String> groups) {
    groups.addAll(byLink.getOrDefault(new NetworkDesign.Member("", link), List.of()));
    groups.addAll(byLink.getOrDefault(new NetworkDesign.Member(layer.key, link), List.of()));
    NetworkDesign.Line line = layer.links.get(link);
    if (line != null) {
      groups.addAll(byNode.getOrDefault(line.arc().from(), List.of()));
      groups.addAll(byNode.getOrDefault(line.arc().to(), List.of()));
    }
  }
}
