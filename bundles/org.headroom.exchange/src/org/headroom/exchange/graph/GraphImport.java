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
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.graph.AttributeGraph.Attribute;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Turns a graph into nodes and links. Ids come from labels, as the files' own are mere numbers. */
public final class GraphImport {
  private final Draft draft;
  private final ImportSummary summary;
  private final Map<String, Node> byKey = new HashMap<>();
  private final Set<Node> junctions = new HashSet<>();
  private final FreshIds linkIds = new FreshIds();

  private boolean weighted;

  /** Which way an edge carries traffic. */
  private enum Direction {
    FORWARD,
    BACKWARD,
    BOTH
  }

  private GraphImport(Draft draft) {
    this.draft = draft;
    this.summary = draft.summary();
  }

  /** Reads GraphML, and returns the nodes that are junctions rather than sites. */
  public static Set<Node> graphMl(InputFile source, Draft draft) {
    return new GraphImport(draft).add(GraphMlReader.read(source), source, "GraphML");
  }

  /** Reads GML, and returns the nodes that are junctions rather than sites. */
  public static Set<Node> gml(InputFile source, Draft draft) {
    return new GraphImport(draft).add(GmlReader.read(source), source, "GML");
  }

  /** Reads the node-link JSON of NetworkX, and returns the nodes that are junctions. */
  public static Set<Node> nodeLink(InputFile source, Draft draft) {
    return new GraphImport(draft).add(NodeLinkReader.read(source), source, "node-link JSON");
  }

  private Set<Node> add(AttributeGraph graph, InputFile source, String format) {
    dropFrames(graph);
    if (graph.nodes.isEmpty()) {
      throw source.at(0).error("the graph has no nodes.");
    }
    summary.read(
        source.name(),
        format,
        Units.count(graph.nodes.size(), "site", "sites"),
        Units.count(graph.edges.size(), "link", "links"));
    graph
        .whole
        .get(Attribute.NETWORK)
        .or(() -> graph.whole.get(Attribute.LABEL))
        .ifPresent(draft::suggestName);
    addNodes(graph.nodes);
    weighted = hasWeights(graph, source);
    boolean directed = graph.whole.flag(Attribute.DIRECTED).orElse(false);
    List<Link> oneWay = new ArrayList<>();
    for (AttributeGraph.Item edge : graph.edges) {
      draft.badRows().attempt(() -> addEdge(edge, direction(edge, graph.drawn, directed), oneWay));
    }
    List<Link> single = Twins.pair(oneWay, draft);
    if (graph.drawn && !single.isEmpty()) {
      summary.warn(
          source.name()
              + ": "
              + Units.count(single.size(), "edge has", "edges have")
              + " one arrow, and so one direction. Give --duplex if they carry traffic both ways.");
    }
    if (!graph.unknown.isEmpty()) {
      summary.skipped(
          "attributes that a model has no place for: " + String.join(", ", graph.unknown));
    }
    return junctions;
  }

  /** A frame around other nodes is no site, unless an edge ends at it. */
  private void dropFrames(AttributeGraph graph) {
    Set<String> ends = new HashSet<>();
    for (AttributeGraph.Item edge : graph.edges) {
      edge.get(Attribute.SOURCE).ifPresent(ends::add);
      edge.get(Attribute.TARGET).ifPresent(ends::add);
    }
    graph.nodes.removeIf(
        node -> {
          boolean frame =
              node.flag(Attribute.GROUP).orElse(false)
                  && !ends.contains(node.require(Attribute.ID, "this node"));
          if (frame) {
            summary.skipped("frames around groups of nodes", name(node));
          }
          return frame;
        });
  }

  /** Graph libraries route by "weight", but people also keep lengths and loads there. */
  private boolean hasWeights(AttributeGraph graph, InputFile source) {
    Set<String> weights =
        graph.edges.stream()
            .map(edge -> edge.get(Attribute.WEIGHT).orElse("1"))
            .collect(Collectors.toSet());
    if (weights.size() < 2
        || graph.edges.stream().anyMatch(edge -> edge.get(Attribute.METRIC).isPresent())) {
      return false;
    }
    boolean usable =
        weights.stream().allMatch(text -> Numbers.isPlain(text) && Double.parseDouble(text) > 0);
    summary.warn(
        source.name()
            + (usable
                ? ": the edges' weight is their routing metric. If it is something else, rename it in the file."
                : ": the edges' weight is not their routing metric, as not all are numbers above 0."));
    return usable;
  }

  private Direction direction(AttributeGraph.Item edge, boolean drawn, boolean directed) {
    if (!drawn) {
      return edge.flag(Attribute.DIRECTED).orElse(directed) ? Direction.FORWARD : Direction.BOTH;
    }
    boolean backward = !"none".equals(edge.get(Attribute.SOURCE_ARROW).orElse("none"));
    boolean forward = !"none".equals(edge.get(Attribute.TARGET_ARROW).orElse("none"));
    if (forward == backward || draft.isOn(Setting.DUPLEX)) {
      return Direction.BOTH;
    }
    return forward ? Direction.FORWARD : Direction.BACKWARD;
  }

  private void addNodes(List<AttributeGraph.Item> items) {
    Map<String, Long> uses =
        items.stream().collect(Collectors.groupingBy(GraphImport::name, Collectors.counting()));
    FreshIds ids = new FreshIds();
    for (AttributeGraph.Item item : items) {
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
      if (node.getX() == null
          && item.get(Attribute.X).isPresent()
          && item.get(Attribute.Y).isPresent()) {
        node.setX(Numbers.decimal("x", item.require(Attribute.X, name), item.place()));
        node.setY(Numbers.decimal("y", item.require(Attribute.Y, name), item.place()));
      }
      item.get(Attribute.LATITUDE)
          .ifPresent(text -> node.setLatitude(Numbers.decimal("latitude", text, item.place())));
      item.get(Attribute.LONGITUDE)
          .ifPresent(text -> node.setLongitude(Numbers.decimal("longitude", text, item.place())));
    }
  }

  private static String name(AttributeGraph.Item node) {
    return node.get(Attribute.LABEL).orElseGet(() -> node.require(Attribute.ID, "this node"));
  }

  private void addEdge(AttributeGraph.Item edge, Direction direction, List<Link> oneWay) {
    boolean backward = direction == Direction.BACKWARD;
    Node from = end(edge, backward ? Attribute.TARGET : Attribute.SOURCE);
    Node to = end(edge, backward ? Attribute.SOURCE : Attribute.TARGET);
    if (from == to) {
      summary.skipped("links from a node to itself", from.getId());
      return;
    }
    Rate speed = LinkSpeeds.of(edge, from.getId() + "-" + to.getId(), draft);
    Link link = link(edge, from, to, speed);
    if (direction != Direction.BOTH) {
      oneWay.add(link);
    } else {
      Twins.join(link, link(edge, to, from, speed));
      summary.assumed("each undirected link is full duplex: two links of that speed, one each way");
    }
  }

  private Link link(AttributeGraph.Item edge, Node from, Node to, Rate speed) {
    Link link = draft.link(linkIds.next(Names.ofLink(from, to)), from, to, speed, edge.place());
    edge.get(weighted ? Attribute.WEIGHT : Attribute.METRIC)
        .ifPresent(text -> link.setMetric(Numbers.decimal("metric", text, edge.place())));
    return link;
  }

  private Node end(AttributeGraph.Item edge, Attribute end) {
    String key = edge.require(end, "this edge");
    Node node = byKey.get(key);
    if (node == null) {
      throw edge.place()
          .error("this edge names the node " + Place.quote(key) + ", which the file lacks.");
    }
    return node;
  }
}
