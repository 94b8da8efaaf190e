package org.headroom.core.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.Route;
import org.headroom.core.topology.Topology.Ends;

/**
 * Routes as OSPF and IS-IS do: along the shortest paths by link metric, with the traffic at each
 * site split equally between its next links (parallel links count each). Immutable.
 *
 * <p>Cost: one run of Dijkstra's algorithm for each site that demands share as an end, then time in
 * proportion to the size of each distinct route. Paths are never enumerated.
 */
public final class Router {
  private final Topology topology;
  private final BitSet failedLinks;
  private final BitSet failedSites;
  private final Graph graph;

  /** Routes over every link that has ends. Metrics must be positive and finite. */
  public Router(Topology topology) {
    this(topology, new BitSet(), new BitSet());
  }

  private Router(Topology topology, BitSet failedLinks, BitSet failedSites) {
    this.topology = topology;
    this.failedLinks = failedLinks;
    this.failedSites = failedSites;
    this.graph = new Graph(topology, failedLinks, failedSites);
  }

  /**
   * A router that also avoids these links and sites, given by position. Twins and risk groups are
   * the caller's to add.
   */
  public Router without(BitSet links, BitSet sites) {
    return new Router(topology, union(failedLinks, links), union(failedSites, sites));
  }

  /** The route between two sites; empty if there is none, or if they are the same site. */
  public Optional<Route> route(Ends ends) {
    return routes(List.of(ends)).get(0);
  }

  /** The routes of many demands, in their order. Demands with the same ends share one object. */
  public List<Optional<Route>> routes(List<Ends> demands) {
    int sites = topology.sites().size();
    int[] leaving = new int[sites];
    int[] arriving = new int[sites];
    for (Ends ends : demands) {
      leaving[ends.from()]++;
      arriving[ends.to()]++;
    }
    // Search from the busier end: an access network then needs one search, not one for each site.
    Map<Anchor, List<Integer>> groups = new HashMap<>();
    for (int demand = 0; demand < demands.size(); demand++) {
      Ends ends = demands.get(demand);
      boolean origin = leaving[ends.from()] > 2L * arriving[ends.to()];
      Anchor anchor = new Anchor(origin ? ends.from() : ends.to(), origin);
      groups.computeIfAbsent(anchor, ignored -> new ArrayList<>()).add(demand);
    }
    List<Optional<Route>> routes =
        new ArrayList<>(Collections.nCopies(demands.size(), Optional.empty()));
    ShortestPaths paths = new ShortestPaths(graph);
    EqualSplit split = new EqualSplit(graph);
    groups.forEach(
        (anchor, members) -> {
          paths.search(anchor.site(), anchor.origin());
          Map<Integer, Optional<Route>> known = new HashMap<>();
          for (int demand : members) {
            Ends ends = demands.get(demand);
            int far = anchor.origin() ? ends.to() : ends.from();
            routes.set(
                demand,
                known.computeIfAbsent(far, site -> split.over(paths.linksTo(site), ends.from())));
          }
        });
    return Collections.unmodifiableList(routes);
  }

  private static BitSet union(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.or(second);
    return both;
  }

  /** Where a search starts, and whether that is the origin of its demands or their destination. */
  private record Anchor(int site, boolean origin) {}
}
