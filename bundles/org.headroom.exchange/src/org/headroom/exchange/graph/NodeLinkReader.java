package org.headroom.exchange.graph;

import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.JsonInput;

/** Reads the node-link JSON of NetworkX and D3. The edges stand under "edges" or "links". */
final class NodeLinkReader {
  private NodeLinkReader() {}

  static AttributeGraph read(InputFile source) {
    AttributeGraph graph = new AttributeGraph(source.place());
    JsonInput.read(source, json -> json.fields(key -> topLevel(key, json, graph)));
    // Older files give nodes no id, and their edges count them.
    for (int k = 0; k < graph.nodes.size(); k++) {
      graph.nodes.get(k).put("id", String.valueOf(k));
    }
    return graph;
  }

  private static void topLevel(String key, JsonInput json, AttributeGraph graph) {
    switch (key) {
      case "nodes" -> json.items(() -> attributes(json, graph.addNode(json.place())));
      case "edges", "links" -> json.items(() -> attributes(json, graph.addEdge(json.place())));
      case "graph" ->
          json.fields(
              name -> {
                if ("demands".equals(name)) {
                  graph.unknown.add(name);
                }
                graph.whole.put(name, json.text());
              });
      default -> graph.whole.put(key, json.text());
    }
  }

  private static void attributes(JsonInput json, AttributeGraph.Item item) {
    if (!json.isObject()) {
      throw json.error("a node or an edge of node-link JSON should be an object in braces.");
    }
    // A node's id may be a tuple, which is written as an array.
    json.fields(
        name -> item.put(name, json.isArray() ? String.join("_", json.texts()) : json.text()));
  }
}
