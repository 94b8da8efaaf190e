package org.headroom.exchange.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;

/** Joins opposite links into cables, which are drawn as one and fail together. */
public final class Twins {
  /** The way from one site to another. */
  public record Direction(Node from, Node to) {}

  private Twins() {}

  /** Makes two links each other's twin. */
  public static void join(Link one, Link other) {
    if (one.getTwin() != other && other.getTwin() != one) {
      one.setTwin(other);
      other.setTwin(one);
    }
  }

  /** Pairs each link with the first free opposite one, and returns those that stay single. */
  public static List<Link> pair(List<Link> links, Draft draft) {
    Set<Link> paired = new HashSet<>();
    for (Link link : draft.network().getLinks()) {
      if (link.getTwin() != null) {
        paired.add(link);
        paired.add(link.getTwin());
      }
    }
    Map<Direction, Deque<Link>> waiting = new HashMap<>();
    for (Link link : links) {
      if (paired.contains(link) || link.getFrom() == null || link.getTo() == null) {
        continue;
      }
      Deque<Link> opposite = waiting.get(new Direction(link.getTo(), link.getFrom()));
      if (opposite == null || opposite.isEmpty()) {
        Direction direction = new Direction(link.getFrom(), link.getTo());
        waiting.computeIfAbsent(direction, key -> new ArrayDeque<>()).add(link);
      } else {
        Link twin = opposite.remove();
        join(link, twin);
        paired.add(link);
        paired.add(twin);
        draft.assumedFor("pairs of opposite links are cables that fail as one", twin.getId());
      }
    }
    return links.stream().filter(link -> !paired.contains(link)).toList();
  }
}
