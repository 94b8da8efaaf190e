package org.headroom.exchange.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.graph.AttributeGraph.Property;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.XmlInput;

/** Reads GraphML. Attributes are known by the names that each file declares for its keys. */
final class GraphMlReader {
  private record Key(String name, String domain, String fallback, boolean graphics) {}

  private final Map<String, Key> keys = new LinkedHashMap<>();
  private AttributeGraph graph;

  private GraphMlReader() {}

  static AttributeGraph read(InputFile source) {
    GraphMlReader reader = new GraphMlReader();
    XmlInput.read(source, xml -> xml.children(() -> reader.topLevel(xml)));
    if (reader.graph == null) {
      throw source.error("this GraphML file holds no <graph>.");
    }
    return reader.graph;
  }

  private void topLevel(XmlInput xml) {
    if ("key".equals(xml.name())) {
      Limits.require(keys.size() + 1L, Limits.TITLES, xml, "the file", "keys");
      String id = xml.required("id");
      String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
      String domain = xml.attribute("for");
      boolean graphics = !xml.attribute("yfiles.type").isEmpty();
      keys.put(id, new Key(name, domain, "", graphics));
      xml.children(
          () -> {
            if ("default".equals(xml.name()) && !graphics) {
              keys.put(id, new Key(name, domain, xml.text(), graphics));
            }
          });
    } else if ("graph".equals(xml.name())) {
      if (graph != null) {
        throw xml.error("a second <graph>. Give each network a file of its own.");
      }
      graph = new AttributeGraph(xml.place());
      graph.whole.put("directed", String.valueOf("directed".equals(xml.attribute("edgedefault"))));
      xml.children(() -> inGraph(xml, graph.whole));
    }
  }

  private void inGraph(XmlInput xml, AttributeGraph.Item owner) {
    switch (xml.name()) {
      case "node" -> {
        AttributeGraph.Item node = graph.addNode(xml.place());
        node.put("id", xml.required("id"));
        content(xml, node, "node");
      }
      case "edge" -> {
        AttributeGraph.Item edge = graph.addEdge(xml.place());
        edge.put("source", xml.required("source"));
        edge.put("target", xml.required("target"));
        edge.put("directed", xml.attribute("directed"));
        content(xml, edge, "edge");
      }
      default -> data(xml, owner);
    }
  }

  private void content(XmlInput xml, AttributeGraph.Item item, String domain) {
    xml.children(() -> data(xml, item));
    for (Key key : keys.values()) {
      if (!key.fallback.isEmpty() && List.of(domain, "all", "").contains(key.domain)) {
        item.put(key.name, key.fallback);
      }
    }
  }

  /** Reads what yEd draws for a node or an edge. */
  private void graphics(XmlInput xml, AttributeGraph.Item item) {
    switch (xml.name()) {
      case "NodeLabel", "EdgeLabel" -> item.draw(Property.LABEL, xml.text());
      case "Geometry" -> {
        item.draw(Property.X, centre(xml, "x", "width"));
        item.draw(Property.Y, centre(xml, "y", "height"));
      }
      case "Arrows" -> {
        graph.drawn = true;
        item.draw(Property.SOURCE_ARROW, xml.attribute("source"));
        item.draw(Property.TARGET_ARROW, xml.attribute("target"));
      }
      default -> xml.children(() -> graphics(xml, item));
    }
  }

  private static String centre(XmlInput xml, String start, String extent) {
    String from = xml.attribute(start);
    String length = xml.attribute(extent);
    return Numbers.isPlain(from) && Numbers.isPlain(length)
        ? String.valueOf(Math.round(Double.parseDouble(from) + Double.parseDouble(length) / 2))
        : "";
  }

  private void data(XmlInput xml, AttributeGraph.Item item) {
    if ("data".equals(xml.name())) {
      Key key = keys.get(xml.required("key"));
      if (key == null) {
        throw xml.error("no <key> declares %q.", xml.attribute("key"));
      }
      if (key.graphics) {
        xml.children(() -> graphics(xml, item));
      } else {
        item.put(key.name, xml.text());
      }
    } else if ("graph".equals(xml.name()) && item != graph.whole) {
      item.put("isGroup", "1");
      xml.children(() -> inGraph(xml, item));
    } else if (!List.of("desc", "port").contains(xml.name())) {
      throw xml.error(
          "<%s> is not read here: a network is a graph of nodes, and of edges between two of them.",
          xml.name());
    }
  }
}
