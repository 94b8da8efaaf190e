package org.headroom.exchange.draft;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Message;
import org.headroom.model.network.Node;
import org.headroom.model.xml.Spelling;

/** Finds nodes by what people call them: the id, else the label, else either in any letter case. */
public final class NodeIndex {
  private static final int LONGEST_COMPARED = 60;

  private final Map<String, Node> byId = new LinkedHashMap<>();
  private final Map<String, Set<Node>> byLabel = new HashMap<>();
  private final Map<String, Set<Node>> byLooseName = new HashMap<>();
  private final Map<String, Node> byKey = new HashMap<>();

  /** Indexes a node under its present id and label. */
  public void add(Node node) {
    if (node.getId() != null) {
      byId.putIfAbsent(node.getId(), node);
      put(byLooseName, Names.loose(node.getId()), node);
    }
    if (node.getLabel() != null) {
      addName(node.getLabel(), node);
    }
  }

  /** Lets another name stand for a node. */
  public void addName(String name, Node node) {
    put(byLabel, name, node);
    put(byLooseName, Names.loose(name), node);
  }

  /** Lets a file's own key stand for a node, where no name matches. */
  public void addKey(String key, Node node) {
    byKey.put(key, node);
  }

  /** The node with exactly this id. */
  public Optional<Node> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Whether any node has this name. */
  public boolean knows(String name) {
    return byId.containsKey(name)
        || byKey.containsKey(name)
        || byLooseName.containsKey(Names.loose(name));
  }

  /** The node of this name; several are an error. */
  public Optional<Node> find(String name, Located place) {
    Node exact = byId.get(name);
    if (exact != null) {
      return Optional.of(exact);
    }
    Set<Node> found = byLabel.get(name);
    if (found == null) {
      found = byLooseName.getOrDefault(Names.loose(name), Set.of());
    }
    if (found.size() > 1) {
      throw place.error(
          "%q names %s sites. Use one of their ids: %s.",
          name,
          found.size(),
          found.stream().limit(5).map(Node::getId).collect(Collectors.joining(", ")));
    }
    return found.isEmpty() ? Optional.ofNullable(byKey.get(name)) : found.stream().findFirst();
  }

  /** The node of this name; {@code role} says who asks, as in "site" or "--root". */
  public Node require(String role, String name, Located place) {
    return find(name, place)
        .orElseThrow(
            () -> place.error("%s %q is no site of the network.%s", role, name, advice(name)));
  }

  private String advice(String name) {
    return byId.isEmpty()
        ? " No network was read: add its file, name a model with --into, or say with --kind that this table holds the links."
        : nearest(name).map(id -> Message.of(" Did you mean %q?", id)).orElse("");
  }

  /** The id of another node that a name may be a slip for. */
  Optional<String> nearest(String name) {
    String wanted = Names.fold(name);
    if (wanted.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    return byId.keySet().stream()
        .filter(id -> Math.abs(id.length() - name.length()) <= 5 && !id.equals(name))
        .min(Comparator.comparingInt(id -> Spelling.distance(Names.fold(id), wanted)))
        .filter(
            id -> Spelling.distance(Names.fold(id), wanted) <= Math.min(2, wanted.length() / 3));
  }

  private static void put(Map<String, Set<Node>> index, String name, Node node) {
    index.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(node);
  }
}
