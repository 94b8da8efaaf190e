package org.headroom.core.topology;

import java.util.BitSet;
import org.headroom.core.topology.Topology.Ends;
import org.headroom.core.topology.Topology.Span;

/** The working links of a topology as adjacency arrays, which nobody changes. */
final class Graph {
  final int sites;
  final int[] from;
  final int[] to;
  final double[] metric;

  /** For each site its links, by rising position. */
  final int[][] leaving;

  final int[][] arriving;

  Graph(Topology topology, BitSet failedLinks, BitSet failedSites) {
    int links = topology.spans().size();
    sites = topology.sites().size();
    from = new int[links];
    to = new int[links];
    metric = new double[links];
    BitSet working = new BitSet(links);
    for (int link = 0; link < links; link++) {
      Span span = topology.spans().get(link);
      if (span.ends().isEmpty()) {
        continue;
      }
      if (!(span.metric() > 0 && Double.isFinite(span.metric()))) {
        throw new IllegalArgumentException("link " + link + " has the metric " + span.metric());
      }
      Ends ends = span.ends().get();
      from[link] = ends.from();
      to[link] = ends.to();
      metric[link] = span.metric();
      boolean cut = failedSites.get(ends.from()) || failedSites.get(ends.to());
      working.set(link, !cut && !failedLinks.get(link));
    }
    leaving = group(working, from, sites);
    arriving = group(working, to, sites);
  }

  private static int[][] group(BitSet links, int[] siteOf, int sites) {
    int[] count = new int[sites];
    links.stream().forEach(link -> count[siteOf[link]]++);
    int[][] groups = new int[sites][];
    for (int site = 0; site < sites; site++) {
      groups[site] = new int[count[site]];
      count[site] = 0;
    }
    links.stream().forEach(link -> groups[siteOf[link]][count[siteOf[link]]++] = link);
    return groups;
  }
}
