package org.headroom.core.topology;

import java.util.Arrays;
import java.util.Optional;
import org.headroom.core.Route;

/**
 * Turns the links of all shortest paths into a route that splits equally at each site. The result
 * depends on the set of links alone, so equal sets give equal routes. Reusable, for one thread.
 */
final class EqualSplit {
  private static final int NONE = -1;

  private final Graph graph;

  // By site. The first four are back at their start values after each route.
  private final int[] firstOut;
  private final int[] linksOut;
  private final int[] linksIn;
  private final int[] linksAwaited;
  private final int[] junction;
  private final double[] inflow;
  private final int[] order;

  EqualSplit(Graph graph) {
    this.graph = graph;
    firstOut = new int[graph.sites];
    Arrays.fill(firstOut, NONE);
    linksOut = new int[graph.sites];
    linksIn = new int[graph.sites];
    linksAwaited = new int[graph.sites];
    junction = new int[graph.sites];
    inflow = new double[graph.sites];
    order = new int[graph.sites];
  }

  /** The route from {@code origin} over these links, which it sorts; empty if there are none. */
  Optional<Route> over(int[] links, int origin) {
    if (links.length == 0) {
      return Optional.empty();
    }
    int[] nextOut = chainBySite(links);
    int[] hops = new int[links.length];
    int[] tails = new int[links.length];
    double[] shares = new double[links.length];
    int hop = 0;
    int junctions = 0;
    int underWay = 0;
    order[junctions++] = origin;
    // Kahn's topological order: a site is passed once all its traffic has arrived.
    for (int tail = 0; tail < junctions; tail++) {
      int site = order[tail];
      junction[site] = tail;
      underWay -= linksIn[site];
      // Where all paths meet, thirds and fifths must add up to exactly 1 again.
      double arrived = underWay == 0 ? 1 : inflow[site];
      underWay += linksOut[site];
      for (int k = firstOut[site]; k != NONE; k = nextOut[k]) {
        int head = graph.to[links[k]];
        hops[hop] = links[k];
        tails[hop] = tail;
        shares[hop] = Math.max(Double.MIN_NORMAL, arrived / linksOut[site]);
        inflow[head] += shares[hop++];
        if (--linksAwaited[head] == 0) {
          order[junctions++] = head;
        }
      }
      firstOut[site] = NONE;
      linksOut[site] = 0;
      linksIn[site] = 0;
    }
    int[] heads = new int[links.length];
    Arrays.setAll(heads, k -> junction[graph.to[hops[k]]]);
    return Optional.of(Route.split(hops, shares, tails, heads));
  }

  /** Links each site's outgoing links, as positions in {@code links}, into a rising list. */
  private int[] chainBySite(int[] links) {
    Arrays.sort(links);
    int[] nextOut = new int[links.length];
    for (int k = links.length - 1; k >= 0; k--) {
      int tail = graph.from[links[k]];
      int head = graph.to[links[k]];
      nextOut[k] = firstOut[tail];
      firstOut[tail] = k;
      linksOut[tail]++;
      linksIn[head]++;
      linksAwaited[head]++;
      inflow[head] = 0;
    }
    return nextOut;
  }
}
