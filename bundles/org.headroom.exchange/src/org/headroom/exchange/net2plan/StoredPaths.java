package org.headroom.exchange.net2plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.net2plan.NetworkDesign.Arc;
import org.headroom.exchange.net2plan.NetworkDesign.Layer;
import org.headroom.exchange.net2plan.NetworkDesign.Route;
import org.headroom.exchange.net2plan.NetworkDesign.Rule;

/** The paths of a demand, from its routes or its forwarding rules. */
final class StoredPaths {
  /** A sequence of links and its weight among the demand's paths. */
  record WeightedPath(List<String> links, BigDecimal weight) {}

  private final Layer layer;
  private final Arc demand;
  private final Map<String, List<Rule>> rulesAt = new HashMap<>();
  private final List<WeightedPath> ways = new ArrayList<>();

  private StoredPaths(Layer layer, Arc demand) {
    this.layer = layer;
    this.demand = demand;
  }

  /** Each path weighs the traffic that it carries. None means that no routing is stored. */
  static List<WeightedPath> of(NetworkDesign plan, Layer layer, Arc demand) {
    StoredPaths paths = new StoredPaths(layer, demand);
    for (Route route : working(layer, demand.key())) {
      List<String> links =
          route.links().stream()
              .filter(key -> layer.links.containsKey(key) || !plan.resources.contains(key))
              .toList();
      links.forEach(key -> paths.link(key, route.place()));
      if (!links.isEmpty()) {
        paths.ways.add(new WeightedPath(links, route.carried()));
      }
    }
    for (Rule rule : layer.rules.getOrDefault(demand.key(), List.of())) {
      if (rule.share().signum() > 0) {
        paths
            .rulesAt
            .computeIfAbsent(paths.link(rule.link(), rule.place()).from(), key -> new ArrayList<>())
            .add(rule);
      }
    }
    if (paths.ways.isEmpty() && !paths.rulesAt.isEmpty()) {
      paths.follow(demand.from(), new ArrayList<>(), demand.amount());
    }
    return paths.ways;
  }

  /** The routes that carry a demand. A backup counts only where no other route carries any. */
  static List<Route> working(Layer layer, String demand) {
    List<Route> carrying =
        layer.routes.getOrDefault(demand, List.of()).stream()
            .filter(route -> route.carried().signum() > 0)
            .toList();
    List<Route> primary =
        carrying.stream().filter(route -> !layer.backups.contains(route.key())).toList();
    return primary.isEmpty() ? carrying : primary;
  }

  private void follow(String node, List<String> links, BigDecimal traffic) {
    if (node.equals(demand.to())) {
      ways.add(new WeightedPath(List.copyOf(links), traffic));
      return;
    }
    if (!rulesAt.containsKey(node)) {
      throw demand.error(
          "the forwarding rules of this demand end at node %s, short of its egress.", node);
    }
    for (Rule rule : rulesAt.get(node)) {
      if (links.contains(rule.link()) || links.size() > Limits.DEPTH) {
        throw rule.error("the forwarding rules of demand %s form a loop.", demand.key());
      }
      if (ways.size() >= Limits.PATHS) {
        throw demand.error(
            "the forwarding rules split this demand past the limit of %s paths.",
            Units.count(Limits.PATHS));
      }
      links.add(rule.link());
      follow(
          link(rule.link(), rule.place()).to(),
          links,
          traffic.multiply(rule.share(), MathContext.DECIMAL64));
      links.remove(links.size() - 1);
    }
  }

  private Arc link(String key, Place place) {
    NetworkDesign.Line line = layer.links.get(key);
    if (line == null) {
      throw place.error("this layer has no link with the id %q.", key);
    }
    return line.arc();
  }
}
