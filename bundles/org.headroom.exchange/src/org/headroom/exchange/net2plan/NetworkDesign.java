package org.headroom.exchange.net2plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;

/** What an .n2p file holds, with the file's own ids as keys. */
final class NetworkDesign {
  /** A node. */
  record Site(String key, String name, String x, String y, Place place) {}

  /** A link or a demand: an amount from one node to another. */
  record Arc(String key, String name, String from, String to, BigDecimal amount, Place place)
      implements Located {}

  /** A link, with its reverse and its OSPF weight where it has them. */
  record Line(Arc arc, String pair, String weight, boolean up) {}

  /** A stored path; {@code occupation} is what it takes of each link, or empty. */
  record Route(
      String key, List<String> links, BigDecimal carried, List<String> occupation, Place place) {}

  /** The share of a demand at a link's first node that takes this link. */
  record Rule(String link, BigDecimal share, Place place) implements Located {}

  /** A link; older versions number them in each layer, later ones leave {@code layer} empty. */
  record Member(String layer, String link) {}

  /** Links and nodes that fail together. */
  record RiskGroup(String key, List<Member> links, List<String> nodes) {}

  /** A layer. Routes and rules are listed by demand. */
  static final class Layer {
    final Map<String, Line> links = new LinkedHashMap<>();
    final Map<String, Arc> demands = new LinkedHashMap<>();
    final Map<String, List<Route>> routes = new HashMap<>();
    final Map<String, List<Rule>> rules = new HashMap<>();
    final Set<String> backups = new HashSet<>();
    String key = "";
    String name = "";
    String capacityUnit = "";
    String trafficUnit = "";
    boolean preferred;

    String title() {
      return name.isEmpty() ? "without a name" : name;
    }
  }

  final Map<String, Site> sites = new LinkedHashMap<>();
  final List<Layer> layers = new ArrayList<>();
  final List<RiskGroup> riskGroups = new ArrayList<>();

  /** For each link that a lower layer provides, the demand there that it is. */
  final Map<String, String> lowerDemands = new HashMap<>();

  final Set<String> resources = new HashSet<>();
  final Set<String> unread = new TreeSet<>();
  String name = "";

  /** Whether it is a traffic matrix, which Net2Plan loads into a design with as many nodes. */
  boolean isTraffic() {
    return layers.stream().allMatch(layer -> layer.links.isEmpty())
        && layers.stream().anyMatch(layer -> !layer.demands.isEmpty());
  }
}
