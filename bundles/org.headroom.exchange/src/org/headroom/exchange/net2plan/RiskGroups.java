package org.headroom.exchange.net2plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the shared risk groups that take a link down. */
final class RiskGroups {
  private final Plan plan;
  private final Map<Plan.Member, List<String>> byLink = new HashMap<>();
  private final Map<String, List<String>> byNode = new HashMap<>();

  RiskGroups(Plan plan) {
    this.plan = plan;
    for (Plan.RiskGroup group : plan.riskGroups) {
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
  Set<String> of(Plan.Layer layer, String link) {
    Set<String> groups = new LinkedHashSet<>();
    addOwn(layer, link, groups);
    for (Plan.Layer lower : plan.layers) {
      List<Plan.Route> routes = lower.routes.getOrDefault(plan.lowerDemands.get(link), List.of());
      // With a second route, one cut below does not take the link down.
      if (lower != layer && routes.size() == 1) {
        routes.get(0).links().forEach(below -> addOwn(lower, below, groups));
      }
    }
    return groups;
  }

  private void addOwn(Plan.Layer layer, String link, Set<String> groups) {
    groups.addAll(byLink.getOrDefault(new Plan.Member("", link), List.of()));
    groups.addAll(byLink.getOrDefault(new Plan.Member(layer.key, link), List.of()));
    Plan.Line line = layer.links.get(link);
    if (line != null) {
      groups.addAll(byNode.getOrDefault(line.arc().from(), List.of()));
      groups.addAll(byNode.getOrDefault(line.arc().to(), List.of()));
    }
  }
}
