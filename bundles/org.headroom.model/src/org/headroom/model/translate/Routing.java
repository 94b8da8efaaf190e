package org.headroom.model.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.headroom.core.Route;
import org.headroom.core.topology.Router;
import org.headroom.core.topology.Topology;
import org.headroom.core.topology.Topology.Ends;
import org.headroom.core.topology.Topology.Place;
import org.headroom.core.topology.Topology.Site;
import org.headroom.core.topology.Topology.Span;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.runtime.RouteList;

/**
 * The topology of a network and the routes of its classes. It accepts a faulty network, in which a
 * bad metric counts as 1 and an unknown node as none, so that routing faults are found with the
 * others.
 */
public final class Routing {
  private final Network network;
  private final Map<Node, Integer> sites;
  private final Map<Link, Integer> links;
  private final Topology topology;
  private final Map<Ends, Optional<Route>> shortest = new HashMap<>();
  private final Map<List<Link>, Route> listed = new IdentityHashMap<>();
  private final Map<Route, Route> distinct = new HashMap<>();

  /** Routes every class that has two ends. */
  public Routing(Network network) {
    this.network = network;
    sites = positions(network.getNodes());
    links = positions(network.getLinks());
    Map<Optional<Ends>, Optional<Ends>> pairs = new HashMap<>();
    List<Optional<Ends>> demands = new ArrayList<>(network.getClasses().size());
    for (Traffic traffic : network.getClasses()) {
      Optional<Ends> ends = ends(traffic.getFrom(), traffic.getTo());
      demands.add(ends.isEmpty() ? ends : pairs.computeIfAbsent(ends, pair -> pair));
    }
    topology =
        new Topology(network.getNodes().stream().map(Routing::site).toList(), spans(), demands);
    List<Ends> wanted = pairs.keySet().stream().flatMap(Optional::stream).toList();
    List<Optional<Route>> routes = new Router(topology).routes(wanted);
    for (int k = 0; k < wanted.size(); k++) {
      shortest.put(wanted.get(k), routes.get(k).map(this::shared));
    }
  }

  /** Whether a class has two known ends, and no path from the one to the other. */
  public boolean isCutOff(int position) {
    Optional<Ends> ends = topology.demands().get(position);
    return ends.isPresent() && shortest.get(ends.get()).isEmpty();
  }

  /** The sectors that a class crosses, as far as its route is known. */
  public List<Link> sectors(int position) {
    Optional<Ends> ends = topology.demands().get(position);
    Stream<Link> crossed =
        ends.isEmpty()
            ? RouteList.linksOf(network.getClasses().get(position)).stream()
                .filter(links::containsKey)
            : shortest.get(ends.get()).stream()
                .flatMapToInt(Route::links)
                .mapToObj(network.getLinks()::get);
    return crossed.filter(Link::isSector).distinct().toList();
  }

  Topology topology() {
    return topology;
  }

  /** The route of a valid class; equal routes are one object. */
  Route route(int position) {
    Optional<Ends> ends = topology.demands().get(position);
    if (ends.isPresent()) {
      return shortest.get(ends.get()).orElseThrow();
    }
    return listed.computeIfAbsent(
        RouteList.linksOf(network.getClasses().get(position)), this::fixed);
  }

  private Route fixed(List<Link> path) {
    return shared(Route.of(path.stream().mapToInt(links::get).toArray()));
  }

  static String label(Element element) {
    String label = element.getLabel();
    return label == null || label.isBlank() ? element.getId() : label;
  }

  private Route shared(Route route) {
    return distinct.computeIfAbsent(route, first -> first);
  }

  private List<Span> spans() {
    Map<Link, Link> twins = new IdentityHashMap<>();
    for (Link link : network.getLinks()) {
      if (links.containsKey(link.getTwin())) {
        twins.put(link, link.getTwin());
        twins.put(link.getTwin(), link);
      }
    }
    return network.getLinks().stream()
        .map(
            link ->
                new Span(
                    ends(link.getFrom(), link.getTo()),
                    metric(link.getMetric()),
                    twins.containsKey(link)
                        ? OptionalInt.of(links.get(twins.get(link)))
                        : OptionalInt.empty(),
                    link.getRiskGroups(),
                    link.isFixed()))
        .toList();
  }

  private Optional<Ends> ends(Node from, Node to) {
    return from != null && sites.containsKey(from) && sites.containsKey(to)
        ? Optional.of(new Ends(sites.get(from), sites.get(to)))
        : Optional.empty();
  }

  private static double metric(Decimal metric) {
    return metric != null && metric.value() > 0 && Double.isFinite(metric.value())
        ? metric.value()
        : 1;
  }

  private static Site site(Node node) {
    return new Site(
        node.getId(),
        label(node),
        place(node.getX(), node.getY()),
        place(node.getLongitude(), node.getLatitude()));
  }

  private static Optional<Place> place(Decimal x, Decimal y) {
    return x == null || y == null ? Optional.empty() : Optional.of(new Place(x.value(), y.value()));
  }

  private static <T> Map<T, Integer> positions(List<T> elements) {
    Map<T, Integer> positions = new IdentityHashMap<>(elements.size());
    for (T element : elements) {
      positions.put(element, positions.size());
    }
    return positions;
  }
}
