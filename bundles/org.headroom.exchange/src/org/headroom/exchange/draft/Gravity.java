package org.headroom.exchange.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/**
 * Traffic for a network that has none. From node i to node j it is proportional to m(i) m(j), where
 * the mass m is the capacity of a node's links.
 */
public final class Gravity {
  private static final MathContext DIGITS = new MathContext(9);

  private final Map<Node, List<Node>> neighbours = new HashMap<>();
  private final Map<Node, Double> masses = new HashMap<>();

  private Gravity(Network network, Set<Node> junctions, boolean byCapacity) {
    for (Link link : network.getLinks()) {
      if (link.getFrom() != null && link.getTo() != null) {
        neighbours.computeIfAbsent(link.getFrom(), key -> new ArrayList<>()).add(link.getTo());
        double mass = byCapacity ? link.getCapacity().value() : 1;
        masses.merge(link.getFrom(), mass, Double::sum);
        masses.merge(link.getTo(), mass, Double::sum);
      }
    }
    masses.keySet().removeAll(junctions);
  }

  /** Spreads {@code total} over all pairs of connected nodes; junctions only pass traffic on. */
  public static void spread(Rate total, Set<Node> junctions, Draft draft) {
    Place place = new Place(Setting.GRAVITY.option(), 0);
    draft.applyDefaultCapacity();
    boolean byCapacity =
        draft.network().getLinks().stream()
            .allMatch(link -> link.getCapacity() != null && link.getCapacity().value() > 0);
    Gravity gravity = new Gravity(draft.network(), junctions, byCapacity);
    List<Node> sites =
        draft.network().getNodes().stream().filter(gravity.masses::containsKey).toList();
    draft.requireRoom((long) sites.size() * (sites.size() - 1), place);
    double sum = 0;
    for (Node from : sites) {
      for (Node to : gravity.destinations(from, sites)) {
        sum += gravity.attraction(from, to);
      }
    }
    if (sum == 0) {
      throw place.error("the network has no two connected sites to send traffic between.");
    }
    FreshIds ids = new FreshIds();
    for (Node from : sites) {
      for (Node to : gravity.destinations(from, sites)) {
        double share = total.value() * gravity.attraction(from, to) / sum;
        Rate traffic = Rate.of(BigDecimal.valueOf(share).round(DIGITS).doubleValue());
        draft.flows(ids.next(Names.ofDemand(from, to)), from, to, traffic, place);
      }
    }
    draft
        .summary()
        .assumed(
            total
                + " of synthetic traffic between all connected sites, in proportion to the "
                + (byCapacity ? "capacity" : "number")
                + " of the links at both ends");
  }

  private double attraction(Node from, Node to) {
    return masses.get(from) * masses.get(to);
  }

  private List<Node> destinations(Node from, List<Node> sites) {
    Set<Node> reached = new HashSet<>(Set.of(from));
    Deque<Node> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Node next : neighbours.getOrDefault(open.remove(), List.of())) {
        if (reached.add(next)) {
          open.add(next);
        }
      }
    }
    return sites.stream().filter(to -> to != from && reached.contains(to)).toList();
  }
}
