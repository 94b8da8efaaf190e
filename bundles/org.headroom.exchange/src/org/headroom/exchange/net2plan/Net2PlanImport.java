package org.headroom.exchange.net2plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Coordinates;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Ends;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.net2plan.NetworkDesign.Arc;
import org.headroom.exchange.net2plan.NetworkDesign.Layer;
import org.headroom.exchange.net2plan.NetworkDesign.Route;
import org.headroom.exchange.net2plan.NetworkDesign.Site;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/**
 * Reads one layer of a plan. Layers never add up: a lower one's demands are an upper one's links.
 */
final class Net2PlanImport {
  private static final BigDecimal UNLIMITED = new BigDecimal("1e300");
  private static final Rate STANDS_FOR_UNLIMITED = Rate.of("1000 Tbit/s");
  private static final MathContext DIGITS = new MathContext(15);

  private final InputFile source;
  private final NetworkDesign plan;
  private final Layer layer;
  private final Draft draft;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final FreshIds ids = new FreshIds();

  Net2PlanImport(InputFile source, NetworkDesign plan, Draft draft) {
    this.source = source;
    this.draft = draft;

    this.plan = plan;
    layer = chooseLayer();
  }

  /** Adds the demands between the model's nodes: by name if all are known, else by position. */
  void traffic() {
    List<Node> known = draft.network().getNodes();
    if (known.isEmpty()) {
      design(true);
      return;
    }
    draft.read(
        source.name(), "Net2Plan traffic", Units.count(layer.demands.size(), "demand", "demands"));
    for (Site site : plan.sites.values()) {
      draft.nodes().find(site.name(), site.place()).ifPresent(node -> nodes.put(site.key(), node));
    }
    if (new HashSet<>(nodes.values()).size() < plan.sites.size()) {
      if (known.size() != plan.sites.size()) {
        throw source.error(
            "this traffic is for %s of other names, but the network has %s.",
            Units.count(plan.sites.size(), "node", "nodes"), Units.count(known.size()));
      }
      Iterator<Node> inOrder = known.iterator();
      plan.sites.keySet().forEach(key -> nodes.put(key, inOrder.next()));
      draft.assumed(source.name() + " counts nodes in the order of the network, as Net2Plan does");
    }
    addDemands();
  }

  private void addDemands() {
    layer.demands.values().forEach(demand -> draft.attempt(() -> addDemand(demand)));
  }

  /** Adds the nodes and one layer's links; its demands too, unless another file has them. */
  void design(boolean withDemands) {
    draft.read(
        source.name(),
        "Net2Plan" + (layer.name.isEmpty() ? "" : ", layer " + layer.name),
        Units.count(plan.sites.size(), "site", "sites"),
        contents(layer));
    draft.suggestName(plan.name);
    addNodes();
    layer.links.values().forEach(this::addLink);
    for (NetworkDesign.Line line : layer.links.values()) {
      if (links.containsKey(line.pair())) {
        Twins.join(links.get(line.arc().key()), links.get(line.pair()));
      }
    }
    Twins.pair(
        layer.links.values().stream()
            .filter(line -> line.pair().isEmpty())
            .map(line -> links.get(line.arc().key()))
            .toList(),
        draft);
    RiskGroups groups = new RiskGroups(plan);
    links.forEach((key, link) -> link.getRiskGroups().addAll(groups.of(layer, key)));
    if (withDemands) {
      addDemands();
    } else if (!layer.demands.isEmpty()) {
      draft.skipped("the demands of %s, which the traffic file replaces", source.name());
    }
    for (Layer other : plan.layers) {
      if (other != layer) {
        draft.skipped("the layer %s, with %s (--layer)", other.title(), contents(other));
      }
    }
    if (!plan.unread.isEmpty()) {
      draft.skipped("elements that a model has no place for: " + String.join(", ", plan.unread));
    }
  }

  private static String contents(Layer layer) {
    return Units.count(layer.links.size(), "directed link", "directed links")
        + ", "
        + Units.count(layer.demands.size(), "demand", "demands");
  }

  /** The layer asked for; else the one that carries no other, where the users' traffic is. */
  private Layer chooseLayer() {
    Optional<String> wanted = draft.setting(Setting.LAYER).map(Names::loose);
    Set<String> carriers = new HashSet<>(plan.lowerDemands.values());
    List<Layer> found = new ArrayList<>(plan.layers);
    if (wanted.isPresent()) {
      found.removeIf(each -> !wanted.get().equals(Names.loose(each.name)));
    } else {
      found.removeIf(each -> !Collections.disjoint(each.demands.keySet(), carriers));
    }
    if (found.size() > 1) {
      found.removeIf(each -> !each.preferred);
    }
    if (found.size() != 1) {
      List<String> titles = plan.layers.stream().map(Layer::title).toList();
      throw source.error(
          "choose a layer with --layer. The file has: %s.", String.join(", ", titles));
    }
    return found.get(0);
  }

  private void addNodes() {
    Coordinates coordinates = new Coordinates();
    for (Site site : plan.sites.values()) {
      String name = site.name();
      Node node =
          draft.node(ids.next(name.isEmpty() ? "node_" + site.key() : name), name, site.place());
      nodes.put(site.key(), node);
      if (!site.x().isEmpty() && !site.y().isEmpty()) {
        coordinates.add(node, site.x(), site.y(), site.place());
      }
    }
    coordinates.apply(draft);
  }

  private void addLink(NetworkDesign.Line line) {
    Arc arc = line.arc();
    Node from = node(arc.from(), arc);
    Node to = node(arc.to(), arc);
    Link link = draft.link(ids.next(Names.ofLink(from, to)), from, to, null, arc);
    links.put(arc.key(), link);
    if (!arc.name().isEmpty() && !arc.name().matches("Link-\\d+")) {
      link.setLabel(arc.name());
    }
    if (arc.amount().compareTo(UNLIMITED) > 0) {
      link.setCapacity(STANDS_FOR_UNLIMITED);
      link.setFixed(true);
      draft.assumedFor(STANDS_FOR_UNLIMITED + " for links of unlimited capacity", link.getId());
    } else if (arc.amount().signum() > 0) {
      link.setCapacity(
          Numbers.rate("the capacity", arc.amount(), unit(layer.capacityUnit, "capacities"), arc));
    }
    if (!line.weight().isEmpty()) {
      link.setMetric(Numbers.decimal("the weight", line.weight(), arc));
    }
    if (!line.up()) {
      draft.assumedFor("links that the file marks as down work", link.getId());
    }
  }

  private void addDemand(Arc demand) {
    Node from = node(demand.from(), demand);
    Node to = node(demand.to(), demand);
    String id = ids.next(Names.ofDemand(from, to));
    List<StoredPaths.WeightedPath> ways =
        demand.amount().signum() == 0 ? List.of() : StoredPaths.of(plan, layer, demand);
    if (ways.isEmpty()) {
      draft
          .flows(id, from, to, traffic(demand.amount(), demand), demand)
          .ifPresent(
              flows -> draft.assumedFor("shortest paths for demands without a stored route", id));
      return;
    }
    BigDecimal carried =
        ways.stream()
            .map(StoredPaths.WeightedPath::weight)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (Math.abs(carried.doubleValue() / demand.amount().doubleValue() - 1) > 1e-6) {
      draft.assumedFor("the offered traffic, for demands whose routes carry another amount", id);
    }
    if (StoredPaths.working(layer, demand.key()).size()
        < layer.routes.getOrDefault(demand.key(), List.of()).size()) {
      draft.skippedOne("backup routes and routes that carry nothing, of demands", id);
    }
    if (ways.size() > 1) {
      draft.assumedFor("a class for each stored path, for demands that have several", id);
    }
    BigDecimal offered = demand.amount().multiply(occupationPerTraffic(demand, id));
    for (int k = 0; k < ways.size(); k++) {
      Rate share = traffic(offered.multiply(ways.get(k).weight()).divide(carried, DIGITS), demand);
      List<Link> route = ways.get(k).links().stream().map(links::get).toList();
      draft
          .flows(ways.size() == 1 ? id : ids.next(id + "." + (k + 1)), from, to, share, demand)
          .ifPresent(flows -> Ends.route(flows, route));
    }
  }

  /** In an optical layer a route of 100 Gbit/s takes one slot, and capacities count slots. */
  private BigDecimal occupationPerTraffic(Arc demand, String id) {
    BigDecimal carried = BigDecimal.ZERO;
    BigDecimal occupied = BigDecimal.ZERO;
    for (Route route : StoredPaths.working(layer, demand.key())) {
      if (!route.occupation().isEmpty()) {
        carried = carried.add(route.carried());
        occupied =
            occupied.add(Numbers.parse("the occupation", route.occupation().get(0), route.place()));
      }
    }
    boolean comparable =
        Numbers.isRateUnit(layer.capacityUnit) && Numbers.isRateUnit(layer.trafficUnit);
    if (comparable || occupied.signum() <= 0 || occupied.compareTo(carried) == 0) {
      return BigDecimal.ONE;
    }
    if (Numbers.isRateUnit(layer.trafficUnit)) {
      throw demand.error(
          "this layer's capacities count slots, and its traffic is a rate. Choose the layer above it with --layer.");
    }
    draft.assumedFor(
        "the capacity that a demand occupies is its traffic, where the two differ", id);
    return occupied.divide(carried, MathContext.DECIMAL128);
  }

  private Rate traffic(BigDecimal amount, Located place) {
    return Numbers.rate("the traffic", amount, unit(layer.trafficUnit, "traffic"), place);
  }

  private String unit(String stated, String what) {
    if (Numbers.isRateUnit(stated)) {
      return stated;
    }
    String unit = draft.setting(Setting.UNIT).orElse(null);
    if (unit == null) {
      String how =
          stated.isEmpty() ? "without a unit" : Message.of("in %q, which is no bit rate", stated);
      throw source.error(
          "the file gives its %s %s. Give the unit with --unit, as in --unit Gbit/s.", what, how);
    }
    draft.assumed("%s as the unit of %s", unit, what);
    return unit;
  }

  private Node node(String key, Located place) {
    Node node = nodes.get(key);
    if (node == null) {
      throw place.error("the file has no node with the id %q.", key);
    }
    return node;
  }
}
