package org.headroom.exchange.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/**
 * Traffic for a network that has none. From node i to node j it is proportional to m(i) m(j), where
 * the mass m is the capacity of a node's links.
 */
public final class Gravity {
  private Gravity() {}

  /** Spreads {@code total} over all pairs of connected nodes; junctions only pass traffic on. */
  public static void spread(Rate total, Set<Node> junctions, Draft draft) {
    Place place = Place.of(Setting.GRAVITY.option());
    Completion.supplyCapacities(draft);
    List<Link> links = draft.network().getLinks();
    boolean byCapacity =
        links.stream()
            .allMatch(link -> link.getCapacity() != null && link.getCapacity().value() > 0);
    Map<Node, List<Node>> neighbours = new HashMap<>();
    Map<Node, Double> masses = new HashMap<>();
    for (Link link : links) {
      if (link.getFrom() != null && link.getTo() != null) {
        neighbours.computeIfAbsent(link.getFrom(), key -> new ArrayList<>()).add(link.getTo());
        double mass = byCapacity ? link.getCapacity().value() : 1;
        masses.merge(link.getFrom(), mass, Double::sum);
        masses.merge(link.getTo(), mass, Double::sum);
      }
    }
    masses.keySet().removeAll(junctions);
    List<Node> sites = draft.network().getNodes().stream().filter(masses::containsKey).toList();
    draft.requireRoom((long) sites.size() * (sites.size() - 1), place);
    double sum = 0;
    for (Node from : sites) {
      for (Node to : destinations(from, sites, neighbours)) {
        sum += masses.get(from) * masses.get(to);
      }
    }
    if (sum == 0) {
      throw place.error("the network has no two connected sites to send traffic between.");
    }
    FreshIds ids = new FreshIds();
    for (Node from : sites) {
      for (Node to : destinations(from, sites, neighbours)) {
        double share = total.value() * (masses.get(from) * masses.get(to)) / sum;
        draft.flows(
            ids.next(Names.ofDemand(from, to)), from, to, Rate.of(Units.round(share, 9)), place);
      }
    }
    draft.assumed(
        "%s of synthetic traffic between all connected sites, in proportion to the %s of the links at both ends",
        total, byCapacity ? "capacity" : "number");
  }

  private static List<Node> destinations(
      Node from, List<Node> sites, Map<Node, List<Node>> neighbours) {
    Set<Node> reached = new HashSet<>(Set.of(from));
    Deque<Node> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      neighbours.getOrDefault(open.remove(), List.of()).stream()
          .filter(reached::add)
          .forEach(open::add);
    }
    return sites.stream().filter(to -> to != from && reached.contains(to)).toList();
  }
}
