package org.headroom.presentation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Topology;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.DiagramGraph;
import org.headroom.diagram.Sketch;
import org.headroom.diagram.TrafficCount;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Rate;

/** The graph of a model at one moment, valid or not, and the elements behind its parts. */
public final class Diagram {
  private final List<Node> nodes;
  private final List<Link> links;
  private final Map<EObject, Integer> positions = new IdentityHashMap<>();
  private final List<Sketch.Demand> demands;
  private final DiagramGraph graph;
  private final int[] heads;
  private final int[] tails;

  /** Reads the model, in time linear in its size. */
  public Diagram(Network network) {
    this(network, Optional.empty());
  }

  /** Takes the traffic from an earlier diagram, if only values of sites and links have changed. */
  public Diagram(Network network, Optional<Diagram> earlier) {
    nodes = List.copyOf(network.getNodes());
    links = List.copyOf(network.getLinks());
    for (List<? extends EObject> kind : List.of(nodes, links)) {
      for (int position = 0; position < kind.size(); position++) {
        positions.put(kind.get(position), position);
      }
    }
    demands = earlier.map(known -> known.demands).orElseGet(() -> demands(network.getClasses()));
    graph =
        DiagramGraph.of(
            new Sketch(
                nodes.stream().map(Diagram::site).toList(),
                links.stream().map(this::wire).toList(),
                demands));
    heads = new int[links.size()];
    tails = new int[links.size()];
    for (DiagramGraph.Cable cable : graph.cables()) {
      heads[cable.link()] = cable.to();
      tails[cable.link()] = cable.from();
      if (cable.twin() != Sketch.NONE) {
        heads[cable.twin()] = cable.from();
        tails[cable.twin()] = cable.to();
      }
    }
  }

  /** What to draw. */
  public DiagramGraph graph() {
    return graph;
  }

  /** The position of a link among the links, or the vertex of a site or a group; else -1. */
  public int position(EObject element) {
    return element instanceof Traffic group
        ? vertexOf(group)
        : positions.getOrDefault(element, Sketch.NONE);
  }

  /** The node that a vertex stands for, unless it is a junction of bare links. */
  public Optional<Node> node(int vertex) {
    return vertex < nodes.size() ? Optional.of(nodes.get(vertex)) : Optional.empty();
  }

  /** The one or two links that a cable stands for. */
  public List<Link> links(DiagramGraph.Cable cable) {
    return cable.directions().stream().map(links::get).toList();
  }

  /** A group is summed up where it ends. */
  private int vertexOf(Traffic traffic) {
    List<Link> route = traffic.getRoute();
    for (int hop = route.size() - 1; hop >= 0; hop--) {
      int link = position(route.get(hop));
      if (link != Sketch.NONE) {
        return heads[link];
      }
    }
    return position(traffic.getTo());
  }

  /** The classes that are summed up at a vertex. */
  public List<Traffic> classesAt(int vertex, Network network) {
    return network.getClasses().stream().filter(traffic -> vertexOf(traffic) == vertex).toList();
  }

  /** The edit that saves these places, one per vertex, in the nodes that are not there yet. */
  public Edit place(String label, List<Place> places) {
    Edit edit = new Edit(label);
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      Place place = places.get(vertex);
      if (!site(nodes.get(vertex)).diagram().equals(Optional.of(place))) {
        edit.and(Edits.move(nodes.get(vertex), place.x(), place.y()));
      }
    }
    return edit;
  }

  /** Whether some links name no site at one end or both. */
  public boolean hasJunctions() {
    return graph.vertices().size() > nodes.size();
  }

  /** The edit that makes a node of each junction, at its place, and joins the links to them. */
  public Edit nameJunctions(Network network, List<Place> places) {
    Edit edit = place("Add Sites", places);
    Ids ids = new Ids(network);
    Map<Integer, Node> made = new HashMap<>();
    // Heads first, so that a node is called after the link that feeds it.
    for (EReference end : List.of(Literals.LINK__TO, Literals.LINK__FROM)) {
      boolean head = end == Literals.LINK__TO;
      for (int at = 0; at < links.size(); at++) {
        Link link = links.get(at);
        int vertex = head ? heads[at] : tails[at];
        if (vertex >= nodes.size() && !made.containsKey(vertex)) {
          Node node =
              ids.name(
                  NetworkFactory.eINSTANCE.createNode(),
                  Labels.id(link) + (head ? "-end" : "-start"));
          made.put(vertex, node);
          edit.and(Edits.move(node, places.get(vertex).x(), places.get(vertex).y()));
          edit.add(network.getNodes(), node);
        }
        if (link.eGet(end, false) == null) {
          edit.set(link, end, node(vertex).orElse(made.get(vertex)));
        }
      }
    }
    return edit;
  }

  /** Classes that go the same way are summed first, as there may be a hundred thousand. */
  private List<Sketch.Demand> demands(List<Traffic> classes) {
    Map<List<Link>, TrafficCount> byRoute = new LinkedHashMap<>();
    Map<Node, TrafficCount> bySite = new LinkedHashMap<>();
    for (Traffic traffic : classes) {
      if (traffic.getRoute().isEmpty()) {
        bySite.merge(traffic.getTo(), Labels.tally(traffic), TrafficCount::plus);
      } else {
        byRoute.merge(List.copyOf(traffic.getRoute()), Labels.tally(traffic), TrafficCount::plus);
      }
    }
    List<Sketch.Demand> sums = new ArrayList<>();
    bySite.forEach((to, tally) -> sums.add(new Sketch.Demand(List.of(), position(to), tally)));
    byRoute.forEach(
        (route, tally) -> {
          List<Integer> known = route.stream().map(this::position).filter(at -> at >= 0).toList();
          sums.add(new Sketch.Demand(known, Sketch.NONE, tally));
        });
    return sums;
  }

  private Sketch.Wire wire(Link link) {
    Rate capacity = link.getCapacity();
    return new Sketch.Wire(
        Labels.id(link),
        Labels.name(link),
        capacity != null && capacity.isValid() ? Units.rate(capacity.value()) : Labels.detail(link),
        position(link.getFrom()),
        position(link.getTo()),
        position(link.getTwin()),
        link.isSector());
  }

  private static Topology.Site site(Node node) {
    return new Topology.Site(
        Labels.id(node),
        Labels.name(node),
        point(node.getX(), node.getY()),
        point(node.getLongitude(), node.getLatitude()));
  }

  private static Optional<Place> point(Decimal x, Decimal y) {
    return x != null && y != null && x.isValid() && y.isValid()
        ? Optional.of(new Place(x.value(), y.value()))
        : Optional.empty();
  }
}
