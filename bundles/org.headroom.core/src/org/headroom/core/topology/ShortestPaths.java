package org.headroom.core.topology;

import java.util.Arrays;
import java.util.PriorityQueue;

/** Dijkstra's algorithm from or towards one site, keeping every tie. Reusable, for one thread. */
final class ShortestPaths {
  /** 0.1 + 0.2 must tie with 0.3, yet sums of whole 32-bit metrics that differ must not tie. */
  private static final double TIE = 1 + 1e-13;

  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Graph graph;
  private final double[] distance;

  /** The order in which sites were settled. Following it keeps rounding from closing a cycle. */
  private final int[] rank;

  private final boolean[] seen;
  private final int[] pending;
  private final int[] found;
  private boolean outwards;

  ShortestPaths(Graph graph) {
    this.graph = graph;
    distance = new double[graph.sites];
    rank = new int[graph.sites];
    seen = new boolean[graph.sites];
    pending = new int[graph.sites];
    found = new int[graph.metric.length];
  }

  /** Finds the distances from {@code anchor} if it is the origin, and otherwise those to it. */
  void search(int anchor, boolean isOrigin) {
    outwards = isOrigin;
    int[][] onward = outwards ? graph.leaving : graph.arriving;
    int[] farEnd = outwards ? graph.to : graph.from;
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(rank, UNREACHED);
    distance[anchor] = 0;
    PriorityQueue<Visit> queue = new PriorityQueue<>((a, b) -> Double.compare(a.cost, b.cost));
    queue.add(new Visit(anchor, 0));
    int settled = 0;
    while (!queue.isEmpty()) {
      int site = queue.remove().site();
      if (rank[site] != UNREACHED) {
        continue;
      }
      rank[site] = settled++;
      for (int link : onward[site]) {
        double cost = distance[site] + graph.metric[link];
        if (cost < distance[farEnd[link]]) {
          distance[farEnd[link]] = cost;
          queue.add(new Visit(farEnd[link], cost));
        }
      }
    }
  }

  /** The links on any shortest path between the anchor and {@code far}, in no particular order. */
  int[] linksTo(int far) {
    if (rank[far] == UNREACHED) {
      return new int[0];
    }
    int[][] backward = outwards ? graph.arriving : graph.leaving;
    int[] nearEnd = outwards ? graph.from : graph.to;
    int links = 0;
    int sites = 0;
    pending[sites++] = far;
    for (int next = 0; next < sites; next++) {
      int site = pending[next];
      for (int link : backward[site]) {
        int near = nearEnd[link];
        if (rank[near] < rank[site]
            && distance[near] + graph.metric[link] <= distance[site] * TIE) {
          found[links++] = link;
          if (!seen[near]) {
            seen[near] = true;
            pending[sites++] = near;
          }
        }
      }
    }
    for (int k = 0; k < sites; k++) {
      seen[pending[k]] = false;
    }
    return Arrays.copyOf(found, links);
  }

  private record Visit(int site, double cost) {}
}
