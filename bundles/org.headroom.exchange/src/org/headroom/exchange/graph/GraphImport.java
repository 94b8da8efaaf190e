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
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.graph.AttributeGraph.Item;
import org.headroom.exchange.graph.AttributeGraph.Property;
import org.headroom.exchange.input.InputFile;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Turns a graph into nodes and links. Ids come from labels, as the files' own are mere numbers. */
public final class GraphImport {
  private final InputFile source;
  private final Draft draft;
  private final Map<String, Node> byKey = new HashMap<>();
  private final Set<Node> junctions;
  private final FreshIds linkIds = new FreshIds();

  private boolean weighted;

  /** Which way an edge carries traffic. */
  private enum Arrows {
    FORWARD,
    BACKWARD,
    BOTH
  }

  /** Adds the nodes that are junctions rather than sites to {@code junctions}. */
  public GraphImport(InputFile source, Draft draft, Set<Node> junctions) {
    this.source = source;
    this.draft = draft;
    this.junctions = junctions;
  }

  /** Reads GraphML. */
  public void graphMl() {
    add(GraphMlReader.read(source), "GraphML");
  }

  /** Reads GML. */
  public void gml() {
    add(GmlReader.read(source), "GML");
  }

  /** Reads the node-link JSON of NetworkX. */
  public void nodeLink() {
    add(NodeLinkReader.read(source), "node-link JSON");
  }

  private void add(AttributeGraph graph, String format) {
    dropFrames(graph);
    if (graph.nodes.isEmpty()) {
      throw source.error("the graph has no nodes.");
    }
    draft.read(
        source.name(),
        format,
        Units.count(graph.nodes.size(), "site", "sites"),
        Units.count(graph.edges.size(), "link", "links"));
    Item whole = graph.whole;
    whole.get(Property.NETWORK).or(() -> whole.get(Property.LABEL)).ifPresent(draft::suggestName);
    addNodes(graph.nodes);
    weighted = hasWeights(graph);
    boolean directed = whole.flag(Property.DIRECTED).orElse(false);
    List<Link> oneWay = new ArrayList<>();
    for (Item edge : graph.edges) {
      draft.attempt(() -> addEdge(edge, direction(edge, graph.drawn, directed), oneWay));
    }
    List<Link> single = Twins.pair(oneWay, draft);
    if (graph.drawn && !single.isEmpty()) {
      draft.warn(
          "%s: %s one arrow, and so one direction. Give --duplex if they carry traffic both ways.",
          source.name(), Units.count(single.size(), "edge has", "edges have"));
    }
    if (!graph.unknown.isEmpty()) {
      draft.skipped(
          "attributes that a model has no place for: " + String.join(", ", graph.unknown));
    }
  }

  /** A frame around other nodes is no site, unless an edge ends at it. */
  private void dropFrames(AttributeGraph graph) {
    Set<String> ends = new HashSet<>();
    for (Item edge : graph.edges) {
      edge.get(Property.SOURCE).ifPresent(ends::add);
      edge.get(Property.TARGET).ifPresent(ends::add);
    }
    graph.nodes.removeIf(
        node -> {
          boolean frame =
              node.flag(Property.GROUP).orElse(false)
                  && !ends.contains(node.require(Property.ID, "this node"));
          if (frame) {
            draft.skippedOne("frames around groups of nodes", name(node));
          }
          return frame;
        });
  }

  /** Graph libraries route by "weight", but people also keep lengths and loads there. */
  private boolean hasWeights(AttributeGraph graph) {
    Set<String> weights =
        graph.edges.stream()
            .map(edge -> edge.get(Property.WEIGHT).orElse("1"))
            .collect(Collectors.toSet());
    if (weights.size() < 2
        || graph.edges.stream().anyMatch(edge -> edge.get(Property.METRIC).isPresent())) {
      return false;
    }
    boolean usable =
        weights.stream().allMatch(text -> Numbers.isPlain(text) && Double.parseDouble(text) > 0);
    draft.warn(
        source.name()
            + (usable
                ? ": the edges' weight is their routing metric. If it is something else, rename it in the file."
                : ": the edges' weight is not their routing metric, as not all are numbers above 0."));
    return usable;
  }

  private Arrows direction(Item edge, boolean drawn, boolean directed) {
    if (!drawn) {
      return edge.flag(Property.DIRECTED).orElse(directed) ? Arrows.FORWARD : Arrows.BOTH;
    }
    boolean backward = !"none".equals(edge.get(Property.SOURCE_ARROW).orElse("none"));
    boolean forward = !"none".equals(edge.get(Property.TARGET_ARROW).orElse("none"));
    if (forward == backward || draft.isOn(Setting.DUPLEX)) {
      return Arrows.BOTH;
    }
    return forward ? Arrows.FORWARD : Arrows.BACKWARD;
  }

  private void addNodes(List<Item> items) {
    Map<String, Long> uses =
        items.stream().collect(Collectors.groupingBy(GraphImport::name, Collectors.counting()));
    FreshIds ids = new FreshIds();
    for (Item item : items) {
      String key = item.require(Property.ID, "this node");
      String name = name(item);
      boolean repeated = uses.get(name) > 1;
      Node node = draft.node(ids.next(repeated ? name + "_" + key : name), name, item);
      if (byKey.put(key, node) != null) {
        throw item.error("a second node has the id %q.", key);
      }
      draft.nodes().addKey(key, node);
      if (repeated) {
        draft.assumedFor("nodes that share a label are distinct", node.getId());
      }
      if (!item.flag(Property.INTERNAL).orElse(true)) {
        draft.assumedFor("neighbouring networks are nodes like the others", node.getId());
      }
      if (item.flag(Property.JUNCTION).orElse(false)) {
        junctions.add(node);
      }
      if (node.getX() == null
          && item.get(Property.X).isPresent()
          && item.get(Property.Y).isPresent()) {
        node.setX(Numbers.decimal("x", item.require(Property.X, name), item));
        node.setY(Numbers.decimal("y", item.require(Property.Y, name), item));
      }
      item.get(Property.LATITUDE)
          .ifPresent(text -> node.setLatitude(Numbers.decimal("latitude", text, item)));
      item.get(Property.LONGITUDE)
          .ifPresent(text -> node.setLongitude(Numbers.decimal("longitude", text, item)));
    }
  }

  private static String name(Item node) {
    return node.get(Property.LABEL).orElseGet(() -> node.require(Property.ID, "this node"));
  }

  private void addEdge(Item edge, Arrows direction, List<Link> oneWay) {
    boolean backward = direction == Arrows.BACKWARD;
    Node from = end(edge, backward ? Property.TARGET : Property.SOURCE);
    Node to = end(edge, backward ? Property.SOURCE : Property.TARGET);
    if (from == to) {
      draft.skippedOne("links from a node to itself", from.getId());
      return;
    }
    Rate speed = LinkSpeeds.of(edge, from.getId() + "-" + to.getId(), draft);
    Link link = link(edge, from, to, speed);
    if (direction != Arrows.BOTH) {
      oneWay.add(link);
    } else {
      Twins.join(link, link(edge, to, from, speed));
      draft.assumed("each undirected link is full duplex: two links of that speed, one each way");
    }
  }

  private Link link(Item edge, Node from, Node to, Rate speed) {
    Link link = draft.link(linkIds.next(Names.ofLink(from, to)), from, to, speed, edge);
    edge.get(weighted ? Property.WEIGHT : Property.METRIC)
        .ifPresent(text -> link.setMetric(Numbers.decimal("metric", text, edge)));
    return link;
  }

  private Node end(Item edge, Property end) {
    String key = edge.require(end, "this edge");
    Node node = byKey.get(key);
    if (node == null) {
      throw edge.error("this edge names the node %q, which the file lacks.", key);
    }
    return node;
  }
}
