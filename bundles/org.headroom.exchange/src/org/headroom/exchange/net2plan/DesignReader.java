package org.headroom.exchange.net2plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.XmlInput;
import org.headroom.exchange.net2plan.NetworkDesign.Arc;
import org.headroom.exchange.net2plan.NetworkDesign.Layer;
import org.headroom.exchange.net2plan.NetworkDesign.Member;
import org.headroom.exchange.net2plan.NetworkDesign.Route;
import org.headroom.exchange.net2plan.NetworkDesign.Rule;
import org.headroom.exchange.net2plan.NetworkDesign.Site;

/** Reads the XML of an .n2p file. The oldest schema numbers its elements by position. */
final class DesignReader {
  private static final int NEWEST_VERSION = 6;
  private static final int MOST_UNREAD = 20;

  private final NetworkDesign plan = new NetworkDesign();
  private final XmlInput xml;
  private int elements;

  private DesignReader(XmlInput xml) {
    this.xml = xml;
  }

  static NetworkDesign read(InputFile source) {
    List<NetworkDesign> plans = new ArrayList<>();
    XmlInput.read(source, xml -> plans.add(new DesignReader(xml).network()));
    NetworkDesign plan = plans.get(0);
    if (plan.sites.isEmpty()) {
      throw source.error("this <network> has no nodes. Is it a Net2Plan file?");
    }
    return plan;
  }

  private NetworkDesign network() {
    String version = xml.attribute("version");
    if (!version.isEmpty()
        && (!version.matches("\\d{1,9}") || Integer.parseInt(version) > NEWEST_VERSION)) {
      throw xml.error(
          "Net2Plan files are read up to version %s, but this has version %q.",
          NEWEST_VERSION, version);
    }
    plan.name = xml.attribute("name");
    Layer outside = new Layer();
    xml.children(() -> element(outside));
    if (plan.layers.isEmpty() || !outside.links.isEmpty()) {
      plan.layers.add(outside);
    }
    return plan;
  }

  private void element(Layer layer) {
    Limits.require(++elements, Limits.GRAPH_ELEMENTS, xml, "the file", "elements");
    switch (xml.name()) {
      case "node" -> site();
      case "layer" -> layer();
      case "link" -> link(layer);
      case "demand", "demandEntry" -> demand(layer);
      case "route" -> route(layer);
      case "forwardingRule" -> rule(layer);
      case "srg" -> riskGroup();
      case "layerCouplingDemand" ->
          plan.lowerDemands.put(
              xml.required("upperLayerLinkId"), xml.required("lowerLayerDemandId"));
      case "resource" -> {
        plan.resources.add(xml.attribute("id"));
        plan.unread.add("resource");
      }
      case "physicalTopology",
          "demandSet",
          "routingInfo",
          "srgInfo",
          "sourceRouting",
          "hopByHopRouting" ->
          xml.children(() -> element(layer));
      default -> {
        if (plan.unread.size() < MOST_UNREAD && !List.of("attribute", "tag").contains(xml.name())) {
          plan.unread.add(xml.name());
        }
      }
    }
  }

  private void site() {
    String key = key(plan.sites);
    String name = Names.clean(xml.attribute("name"));
    plan.sites.put(
        key, new Site(key, name, xml.attribute("xCoord"), xml.attribute("yCoord"), xml.place()));
  }

  private void demand(Layer layer) {
    Arc demand =
        arc(
            layer.demands,
            "ingressNodeId",
            "egressNodeId",
            "offeredTraffic",
            "offeredTrafficInErlangs");
    layer.demands.put(demand.key(), demand);
  }

  private void rule(Layer layer) {
    List<Rule> rules =
        layer.rules.computeIfAbsent(xml.required("demandId"), key -> new ArrayList<>());
    rules.add(new Rule(xml.required("linkId"), number("splittingRatio"), xml.place()));
  }

  /** Members are attributes from version 4 on, and elements before. */
  private void riskGroup() {
    String key = id(plan.riskGroups.size());
    List<Member> links = new ArrayList<>();
    words("links").forEach(link -> links.add(new Member("", link)));
    List<String> nodes = new ArrayList<>(words("nodes"));
    xml.children(
        () -> {
          if (xml.name().matches("link(Entry)?")) {
            links.add(new Member(xml.attribute("layerId"), xml.required(present("linkId", "id"))));
          } else if (xml.name().matches("node(Entry)?")) {
            nodes.add(xml.required(present("id", "nodeId")));
          }
        });
    plan.riskGroups.add(new NetworkDesign.RiskGroup(key, links, nodes));
  }

  private void layer() {
    Layer layer = new Layer();
    layer.key = xml.attribute("id");
    layer.name = xml.attribute("name");
    layer.capacityUnit = xml.attribute("linkCapacityUnitsName");
    layer.trafficUnit = xml.attribute("demandTrafficUnitsName");
    layer.preferred = "true".equals(xml.attribute("isDefaultLayer"));
    plan.layers.add(layer);
    xml.children(() -> element(layer));
  }

  private void link(Layer layer) {
    Arc arc =
        arc(layer.links, "originNodeId", "destinationNodeId", "capacity", "linkCapacityInErlangs");
    String pair = xml.attribute("bidirectionalPairId");
    boolean up = !"false".equals(xml.attribute("isUp"));
    String[] weight = {""};
    xml.children(
        () -> {
          if (xml.attribute("key").matches("(ospf-)?linkWeight")) {
            weight[0] = xml.attribute("value");
          }
        });
    layer.links.put(arc.key(), new NetworkDesign.Line(arc, pair, weight[0], up));
  }

  private void route(Layer layer) {
    String demand = xml.required("demandId");
    String id = xml.attribute("id");
    layer.backups.addAll(words("backupRoutes"));
    Place place = xml.place();
    BigDecimal carried =
        number(
            "currentCarriedTrafficIfNotFailing",
            "carriedTrafficIfNotFailing",
            "carriedTraffic",
            "carriedTrafficInErlangs");
    List<String> occupation =
        words(
            "currentLinksAndResourcesOccupationIfNotFailing",
            "occupiedCapacityIfNotFailing",
            "occupiedCapacity");
    List<String> links = new ArrayList<>(words("currentPath", "seqLinks"));
    xml.children(
        () -> {
          if ("linkEntry".equals(xml.name())) {
            links.add(xml.required("id"));
          }
        });
    if (links.isEmpty()) {
      throw place.error(
          "this route lists no links in currentPath. Save the file again with Net2Plan.");
    }
    layer
        .routes
        .computeIfAbsent(demand, key -> new ArrayList<>())
        .add(new Route(id, links, carried, occupation, place));
  }

  private Arc arc(Map<String, ?> known, String from, String to, String... amount) {
    return new Arc(
        key(known),
        Names.clean(xml.attribute("name")),
        xml.required(from),
        xml.required(to),
        number(amount),
        xml.place());
  }

  private String key(Map<String, ?> known) {
    String key = id(known.size());
    if (known.containsKey(key)) {
      throw xml.error("a second <%s> has the id %q.", xml.name(), key);
    }
    return key;
  }

  private String id(int position) {
    return xml.attribute("id").isEmpty() ? String.valueOf(position) : xml.attribute("id");
  }

  /** The first that is there of an attribute's names through the versions. */
  private String present(String... names) {
    return Stream.of(names)
        .filter(name -> !xml.attribute(name).isEmpty())
        .findFirst()
        .orElse(names[0]);
  }

  private BigDecimal number(String... names) {
    String name = present(names);
    BigDecimal number = Numbers.parse(name, xml.required(name), xml.place());
    if (number.signum() < 0) {
      throw xml.error(name + " is negative.");
    }
    return number;
  }

  private List<String> words(String... names) {
    String text = xml.attribute(present(names));
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
  }
}
