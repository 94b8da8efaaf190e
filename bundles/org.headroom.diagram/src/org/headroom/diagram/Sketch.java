package org.headroom.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Link;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;

/** What a picture needs of a network. Unlike a study, it can describe a half-made model. */
public record Sketch(List<Topology.Site> sites, List<Wire> wires, List<Demand> demands) {
  /** Stands for a site or a twin that is not named. */
  public static final int NONE = -1;

  /** Copies the lists. */
  public Sketch {
    sites = List.copyOf(sites);
    wires = List.copyOf(wires);
    demands = List.copyOf(demands);
  }

  /** One direction of a link. Its ends and its twin are positions, or {@link #NONE}. */
  public record Wire(
      String id, String label, String capacity, int from, int to, int twin, boolean sector) {}

  /**
   * Traffic that ends at one place.
   *
   * @param route the positions of its links, if they are fixed
   * @param to its site, if it has no fixed route
   * @param tally how much there is
   */
  public record Demand(List<Integer> route, int to, TrafficCount tally) {
    /** Copies the list. */
    public Demand {
      route = List.copyOf(route);
    }
  }

  /** The sketch of a valid model. */
  public static Sketch of(Study study) {
    Topology topology = study.topology();
    List<Wire> wires = new ArrayList<>();
    for (Link link : study.problem().links()) {
      Topology.Span span = topology.spans().get(wires.size());
      wires.add(
          new Wire(
              link.id(),
              link.label(),
              Units.rate(link.capacity()),
              span.ends().map(Topology.Ends::from).orElse(NONE),
              span.ends().map(Topology.Ends::to).orElse(NONE),
              span.twin().orElse(NONE),
              link.sector()));
    }
    List<Demand> demands = new ArrayList<>();
    for (TrafficClass traffic : study.problem().classes()) {
      Optional<Topology.Ends> ends = topology.demands().get(demands.size());
      TrafficCount tally =
          traffic.source().hasAccessLines()
              ? new TrafficCount(traffic.source().users().orElse(0), 0)
              : TrafficCount.OTHER_CLASS;
      demands.add(
          ends.isPresent()
              ? new Demand(List.of(), ends.get().to(), tally)
              : new Demand(traffic.route().links().boxed().toList(), NONE, tally));
    }
    return new Sketch(topology.sites(), wires, demands);
  }
}
