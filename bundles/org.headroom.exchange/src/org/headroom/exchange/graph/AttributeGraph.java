package org.headroom.exchange.graph;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Title;

/** What the formats of graphs have in common: nodes and edges with named attributes. */
final class AttributeGraph {
  /** The attributes that mean something to us, with their spellings in lower case. */
  enum Property {
    ID("id"),
    LABEL("label", "name"),
    NETWORK("network"),
    SOURCE("source"),
    TARGET("target"),
    DIRECTED("directed"),
    LATITUDE("latitude", "lat"),
    LONGITUDE("longitude", "lon", "lng"),
    INTERNAL("internal"),
    JUNCTION("hyperedge"),
    RAW_SPEED("linkspeedraw"),
    SPEED("linkspeed"),
    SPEED_PREFIX("linkspeedunits"),
    SPEED_LABEL("linklabel"),
    CAPACITY("capacity", "bandwidth"),
    METRIC("metric", "igp_metric", "igpmetric", "ospf_cost", "ospfcost"),
    WEIGHT("weight"),
    GROUP("isgroup"),
    // What a drawing shows. No file spells these so.
    X("drawn x"),
    Y("drawn y"),
    SOURCE_ARROW("drawn sourcearrow"),
    TARGET_ARROW("drawn targetarrow");

    private static final Map<String, Property> BY_SPELLING = new HashMap<>();

    static {
      for (Property attribute : values()) {
        attribute.spellings.forEach(spelling -> BY_SPELLING.put(spelling, attribute));
      }
    }

    private final List<String> spellings;

    Property(String... spellings) {
      this.spellings = List.of(spellings);
    }

    static Property drawn(String key) {
      return BY_SPELLING.get("drawn " + key.toLowerCase(Locale.ROOT));
    }
  }

  /** The graph itself, a node or an edge. */
  static final class Item implements Located {
    private final Place place;
    private final Set<String> unknown;
    private final Map<Property, String> values = new EnumMap<>(Property.class);

    private Item(Place place, Set<String> unknown) {
      this.place = place;
      this.unknown = unknown;
    }

    @Override
    public Place place() {
      return place;
    }

    /** Sets an attribute, unless it has a value. */
    void put(String name, String value) {
      Property attribute = Property.BY_SPELLING.get(name.toLowerCase(Locale.ROOT));
      String text = Names.clean(value);
      Title title = attribute == null ? Title.of(name) : null;
      if (title != null && CAPACITIES.contains(title.name())) {
        // As in capacity_mbps.
        attribute = Property.CAPACITY;
        text = Numbers.isPlain(text) ? (text + " " + Title.rateUnit(title.unit())).strip() : text;
      }
      if (attribute == null && unknown.size() < MOST_UNKNOWN) {
        unknown.add(name);
      } else if (attribute != null && !text.isEmpty()) {
        values.putIfAbsent(attribute, text);
      }
    }

    /** Sets an attribute that a drawing shows, unless it has a value. */
    void draw(Property attribute, String value) {
      if (!value.isBlank()) {
        values.putIfAbsent(attribute, Names.clean(value).replaceAll("\\s+", " "));
      }
    }

    Optional<String> get(Property attribute) {
      return Optional.ofNullable(values.get(attribute));
    }

    String require(Property attribute, String owner) {
      return get(attribute)
          .orElseThrow(() -> place.error("%s has no %s.", owner, attribute.spellings.get(0)));
    }

    Optional<Boolean> flag(Property attribute) {
      return get(attribute).map(value -> "1".equals(value) || "true".equalsIgnoreCase(value));
    }
  }

  private static final int MOST_UNKNOWN = 20;

  private static final List<String> CAPACITIES = List.of("capacity", "bandwidth");

  final Item whole;
  final List<Item> nodes = new ArrayList<>();
  final List<Item> edges = new ArrayList<>();
  final Set<String> unknown = new TreeSet<>();

  /** Whether yEd drew it: then arrows give the directions, whatever the graph declares. */
  boolean drawn;

  AttributeGraph(Place place) {
    whole = new Item(place, new HashSet<>());
  }

  Item addNode(Place place) {
    return add(nodes, place);
  }

  Item addEdge(Place place) {
    return add(edges, place);
  }

  private Item add(List<Item> items, Place place) {
    Limits.require(
        nodes.size() + edges.size() + 1L,
        Limits.GRAPH_ELEMENTS,
        place,
        "the graph",
        "nodes and edges");
    Item item = new Item(place, unknown);
    items.add(item);
    return item;
  }
}
