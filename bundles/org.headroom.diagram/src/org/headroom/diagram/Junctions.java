package org.headroom.diagram;

import java.util.Arrays;
import java.util.List;

/**
 * Finds ends for links that name no sites. Links that follow each other on a route meet at a
 * junction, so a tree of bare links is drawn as that tree.
 */
final class Junctions {
  private final int siteCount;
  // A union-find forest over the sites, then the tail and the head of each link. Sites stay roots.
  private final int[] parent;
  private final int[] vertex;
  private int vertexCount;

  Junctions(Sketch sketch) {
    siteCount = sketch.sites().size();
    List<Sketch.Wire> wires = sketch.wires();
    parent = new int[siteCount + 2 * wires.size()];
    Arrays.setAll(parent, end -> end);
    for (int link = 0; link < wires.size(); link++) {
      Sketch.Wire wire = wires.get(link);
      parent[tailEnd(link)] = wire.from() == Sketch.NONE ? tailEnd(link) : wire.from();
      parent[headEnd(link)] = wire.to() == Sketch.NONE ? headEnd(link) : wire.to();
    }
    for (int link = 0; link < wires.size(); link++) {
      int twin = wires.get(link).twin();
      if (twin != Sketch.NONE) {
        join(link, twin);
        join(twin, link);
      }
    }
    for (Sketch.Demand demand : sketch.demands()) {
      List<Integer> route = demand.route();
      for (int hop = 1; hop < route.size(); hop++) {
        join(route.get(hop - 1), route.get(hop));
      }
    }
    vertex = new int[parent.length];
    for (int end = 0; end < parent.length; end++) {
      if (parent[end] == end) {
        vertex[end] = vertexCount++;
      }
    }
  }

  /** The number of sites and junctions together. Sites keep their positions. */
  int vertexCount() {
    return vertexCount;
  }

  int tail(int link) {
    return vertex[root(tailEnd(link))];
  }

  int head(int link) {
    return vertex[root(headEnd(link))];
  }

  private void join(int before, int after) {
    int a = root(headEnd(before));
    int b = root(tailEnd(after));
    boolean loops = before == after || a == root(headEnd(after)) || b == root(tailEnd(before));
    if (Math.max(a, b) >= siteCount && !loops) {
      parent[Math.max(a, b)] = Math.min(a, b);
    }
  }

  private int root(int end) {
    int at = end;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private int tailEnd(int link) {
    return siteCount + 2 * link;
  }

  private int headEnd(int link) {
    return tailEnd(link) + 1;
  }
}
