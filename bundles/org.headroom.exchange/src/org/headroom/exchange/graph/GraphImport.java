package org.headroom.exchange.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Summary;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.graph.Graph.Attribute;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.Source;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Turns a graph into nodes and links. Ids come from labels, as the files' own are mere numbers. */
public final class GraphImport {
  private final Draft draft;
  private final Summary summary;
  private final Map<String, Node> byKey = new HashMap<>();
  private final Set<Node> junctions = new HashSet<>();
  private final FreshIds linkIds = new FreshIds();

  private GraphImport(Draft draft) {
    this.draft = draft;
    this.summary = draft.summary();
  }

  /** Reads GraphML, and returns the nodes that are junctions rather than sites. */
  public static Set<Node> graphMl(Source source, Draft draft) {
    return new GraphImport(draft).add(GraphMlReader.read(source), source, "GraphML");
  }

  /** Reads GML, and returns the nodes that are junctions rather than sites. */
  public static Set<Node> gml(Source source, Draft draft) {
    return new GraphImport(draft).add(GmlReader.read(source), source, "GML");
  }

  private Set<Node> add(Graph graph, Source source, String format) {
    if (graph.nodes.isEmpty()) {
      throw source.at(0).error("the graph has no nodes.");
    }
    summary.read(
        source.name(),
        format,
        Units.count(graph.nodes.size(), "node", "nodes"),
        Units.count(graph.edges.size(), "link", "links"));
    graph
        .whole
        .get(Attribute.NETWORK)
        .or(() -> graph.whole.get(Attribute.LABEL))
        .ifPresent(draft::suggestName);
    addNodes(graph.nodes);
    boolean directed = graph.whole.flag(Attribute.DIRECTED).orElse(false);
    List<Link> oneWay = new ArrayList<>();
    for (Graph.Item edge : graph.edges) {
      addEdge(edge, edge.flag(Attribute.DIRECTED).orElse(directed), oneWay);
    }
    Twins.pair(oneWay, draft);
    if (!graph.unknown.isEmpty()) {
      summary.skipped(
          "attributes that a model has no place for: " + String.join(", ", graph.unknown));
    }
    return junctions;
  }

  private void addNodes(List<Graph.Item> items) {
    Map<String, Long> uses =
        items.stream().collect(Collectors.groupingBy(GraphImport::name, Collectors.counting()));
    FreshIds ids = new FreshIds();
    for (Graph.Item item : items) {
      String key = item.require(Attribute.ID, "this node");
      String name = name(item);
      boolean repeated = uses.get(name) > 1;
      Node node = draft.node(ids.next(repeated ? name + "_" + key : name), name, item.place());
      if (byKey.put(key, node) != null) {
        throw item.place().error("a second node has the id " + Place.quote(key) + ".");
      }
      draft.nodes().addKey(key, node);
      if (repeated) {
        summary.assumed("nodes that share a label are distinct", node.getId());
      }
      if (!item.flag(Attribute.INTERNAL).orElse(true)) {
        summary.assumed("neighbouring networks are nodes like the others", node.getId());
      }
      if (item.flag(Attribute.JUNCTION).orElse(false)) {
        junctions.add(node);
      }
      item.get(Attribute.LATITUDE)
          .ifPresent(text -> node.setLatitude(Numbers.decimal("latitude", text, item.place())));
      item.get(Attribute.LONGITUDE)
          .ifPresent(text -> node.setLongitude(Numbers.decimal("longitude", text, item.place())));
    }
  }

  private static String name(Graph.Item node) {
    return node.get(Attribute.LABEL).orElseGet(() -> node.require(Attribute.ID, "this node"));
  }

  private void addEdge(Graph.Item edge, boolean directed, List<Link> oneWay) {
    Node from = end(edge, Attribute.SOURCE);
    Node to = end(edge, Attribute.TARGET);
    if (from == to) {
      summary.skipped("links from a node to itself", from.getId());
      return;
    }
    Rate speed = LinkSpeeds.of(edge, from.getId() + "-" + to.getId(), draft);
    Link link = link(edge, from, to, speed);
    if (directed) {
      oneWay.add(link);
    } else {
      Twins.join(link, link(edge, to, from, speed));
      summary.assumed("each undirected link is full duplex: two links of that speed, one each way");
    }
  }

  private Link link(Graph.Item edge, Node from, Node to, Rate speed) {
    Link link = draft.link(linkIds.next(Names.ofLink(from, to)), from, to, speed, edge.place());
    edge.get(Attribute.METRIC)
        .ifPresent(text -> link.setMetric(Numbers.decimal("metric", text, edge.place())));
    return link;
  }

  private Node end(Graph.Item edge, Attribute end) {
    String key = edge.require(end, "this edge");
    Node node = byKey.get(key);
    if (node == null) {
      throw edge.place()
          .error("this edge names the node " + Place.quote(key) + ", which the file lacks.");
    }
    return node;
  }
}
