package org.headroom.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.topology.Topology;

/** The boxes and lines of a picture. The first vertices are the sketch's sites, in their order. */
public record DiagramGraph(List<Vertex> vertices, List<Cable> cables, List<Sketch.Wire> wires) {
  /** Copies the lists. */
  public DiagramGraph {
    vertices = List.copyOf(vertices);
    cables = List.copyOf(cables);
    wires = List.copyOf(wires);
  }

  /** A site, or a junction of links that name no site, with the traffic that ends there. */
  public record Vertex(Optional<Topology.Site> site, TrafficCount tally) {
    /** Whether it has anything to say; other vertices are dots. */
    public boolean isBox() {
      return site.isPresent() || !tally.equals(TrafficCount.EMPTY);
    }
  }

  /**
   * One line: a link and its twin.
   *
   * @param from the vertex where the link starts
   * @param to the vertex where it ends
   * @param link its position
   * @param twin the position of its reverse direction, or {@link Sketch#NONE}
   * @param lane its rank among the cables between the same two vertices
   * @param lanes how many of those there are
   */
  public record Cable(int from, int to, int link, int twin, int lane, int lanes) {
    /** The positions of its one or two links. */
    public List<Integer> directions() {
      return twin == Sketch.NONE ? List.of(link) : List.of(link, twin);
    }
  }

  /** Pairs the twins, tells parallel links apart and sums the traffic of each vertex. */
  public static DiagramGraph of(Sketch sketch) {
    Junctions ends = new Junctions(sketch);
    TrafficCount[] tallies = new TrafficCount[ends.vertexCount()];
    Arrays.fill(tallies, TrafficCount.EMPTY);
    for (Sketch.Demand demand : sketch.demands()) {
      List<Integer> route = demand.route();
      int at = route.isEmpty() ? demand.to() : ends.head(route.get(route.size() - 1));
      if (at != Sketch.NONE) {
        tallies[at] = tallies[at].plus(demand.tally());
      }
    }
    List<Vertex> vertices = new ArrayList<>();
    for (int at = 0; at < tallies.length; at++) {
      boolean named = at < sketch.sites().size();
      vertices.add(
          new Vertex(named ? Optional.of(sketch.sites().get(at)) : Optional.empty(), tallies[at]));
    }
    return new DiagramGraph(vertices, cables(sketch.wires(), ends), sketch.wires());
  }

  /** For each vertex, those at the other ends of its cables. */
  List<List<Integer>> neighbours() {
    List<List<Integer>> neighbours = new ArrayList<>();
    vertices.forEach(vertex -> neighbours.add(new ArrayList<>()));
    for (Cable cable : cables) {
      if (cable.lane() == 0 && cable.from() != cable.to()) {
        neighbours.get(cable.from()).add(cable.to());
        neighbours.get(cable.to()).add(cable.from());
      }
    }
    return neighbours;
  }

  private static List<Cable> cables(List<Sketch.Wire> wires, Junctions ends) {
    int[] twins = twins(wires, ends);
    Map<Topology.Ends, Integer> lanes = new HashMap<>();
    List<Cable> ranked = new ArrayList<>();
    for (int link = 0; link < twins.length; link++) {
      if (twins[link] == Sketch.NONE || twins[link] > link) {
        int from = ends.tail(link);
        int to = ends.head(link);
        int lane = lanes.merge(pair(from, to), 1, Integer::sum) - 1;
        ranked.add(new Cable(from, to, link, twins[link], lane, 0));
      }
    }
    ranked.replaceAll(
        c ->
            new Cable(
                c.from(), c.to(), c.link(), c.twin(), c.lane(), lanes.get(pair(c.from(), c.to()))));
    return ranked;
  }

  /** Twins that do not run opposite ways are a mistake, which two lines show better than one. */
  private static int[] twins(List<Sketch.Wire> wires, Junctions ends) {
    int[] twins = new int[wires.size()];
    Arrays.fill(twins, Sketch.NONE);
    for (int link = 0; link < twins.length; link++) {
      int twin = wires.get(link).twin();
      boolean free =
          twin != Sketch.NONE
              && twin != link
              && twins[link] == Sketch.NONE
              && twins[twin] == Sketch.NONE;
      if (free && ends.tail(link) == ends.head(twin) && ends.head(link) == ends.tail(twin)) {
        twins[link] = twin;
        twins[twin] = link;
      }
    }
    return twins;
  }

  private static Topology.Ends pair(int a, int b) {
    return new Topology.Ends(Math.min(a, b), Math.max(a, b));
  }
}
