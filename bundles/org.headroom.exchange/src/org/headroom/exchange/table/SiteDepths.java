package org.headroom.exchange.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;

/** How many links lie between a root and each site, whichever way they run. */
final class SiteDepths {
  private final Map<Node, List<Link>> links = new HashMap<>();
  private final Map<Node, Node> parents = new HashMap<>();
  private final Map<Node, Integer> depths = new HashMap<>();

  SiteDepths(Network network, Node root) {
    for (Link link : network.getLinks()) {
      if (link.getFrom() != null && link.getTo() != null) {
        links.computeIfAbsent(link.getFrom(), key -> new ArrayList<>()).add(link);
        links.computeIfAbsent(link.getTo(), key -> new ArrayList<>()).add(link);
      }
    }
    depths.put(root, 0);
    Deque<Node> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      Node site = queue.remove();
      for (Link link : links.getOrDefault(site, List.of())) {
        Node next = other(link, site);
        if (depths.putIfAbsent(next, depths.get(site) + 1) == null) {
          parents.put(next, site);
          queue.add(next);
        }
      }
    }
  }

  /** -1 for a site that no link connects to the root. */
  int of(Node site) {
    return depths.getOrDefault(site, -1);
  }

  /** The next site towards the root; null for the root. */
  Node parent(Node site) {
    return parents.get(site);
  }

  /** Whether the way from a site to the root passes another site, or starts there. */
  boolean passes(Node site, Node other) {
    Node at = site;
    while (at != null && at != other) {
      at = parents.get(at);
    }
    return at != null;
  }

  /** Whether all its links join it to its parent. */
  boolean isLeaf(Node site) {
    return parent(site) != null
        && links.get(site).stream().allMatch(link -> other(link, site) == parent(site));
  }

  /** The link between a site and its parent, towards the root if {@code upload}. */
  Optional<Link> feeder(Node site, boolean upload) {
    return links.getOrDefault(site, List.of()).stream()
        .filter(
            link ->
                other(link, site) == parent(site)
                    && (upload ? link.getFrom() : link.getTo()) == site)
        .findFirst();
  }

  private static Node other(Link link, Node end) {
    return link.getFrom() == end ? link.getTo() : link.getFrom();
  }
}
