package org.headroom.exchange.net2plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Coordinates;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Ends;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/**
 * Reads one layer of a plan. Layers never add up: a lower one's demands are an upper one's links.
 */
public final class Net2PlanImport {
  private static final BigDecimal UNLIMITED = new BigDecimal("1e300");
  private static final Rate STANDS_FOR_UNLIMITED = Rate.of("1000 Tbit/s");
  private static final MathContext DIGITS = new MathContext(15);

  private final InputFile source;
  private final NetworkDesign plan;
  private final NetworkDesign.Layer layer;
  private final Draft draft;
  private final ImportSummary summary;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final FreshIds ids = new FreshIds();

  Net2PlanImport(InputFile source, NetworkDesign plan, Draft draft) {
    this.source = source;
    this.draft = draft;
    summary = draft.summary();
    this.plan = plan;
    layer = chooseLayer();
  }

  /** Adds the nodes, and one layer's links and demands. */
  public static void read(InputFile source, Draft draft) {
    new Net2PlanImport(source, DesignReader.read(source), draft).design(true);
  }

  /** Adds the demands between the model's nodes: by name if all are known, else by position. */
  void traffic() {
    List<Node> known = draft.network().getNodes();
    if (known.isEmpty()) {
      design(true);
      return;
    }
    summary.read(
        source.name(), "Net2Plan traffic", Units.count(layer.demands.size(), "demand", "demands"));
    for (NetworkDesign.Site site : plan.sites.values()) {
      draft
          .nodes()
          .find(Names.clean(site.name()), site.place())
          .ifPresent(node -> nodes.put(site.key(), node));
    }
    if (new HashSet<>(nodes.values()).size() < plan.sites.size()) {
      if (known.size() != plan.sites.size()) {
        throw source
            .at(0)
            .error(
                "this traffic is for "
                    + Units.count(plan.sites.size(), "node", "nodes")
                    + " of other names, but the network has "
                    + Units.count(known.size())
                    + ".");
      }
      Iterator<Node> inOrder = known.iterator();
      plan.sites.keySet().forEach(key -> nodes.put(key, inOrder.next()));
      summary.assumed(
          source.name() + " counts nodes in the order of the network, as Net2Plan does");
    }
    addDemands();
  }

  private void addDemands() {
    layer.demands.values().forEach(demand -> draft.badRows().attempt(() -> addDemand(demand)));
  }

  /** Adds the nodes and one layer's links; its demands too, unless another file has them. */
  void design(boolean withDemands) {
    summary.read(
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
      summary.skipped("the demands of " + source.name() + ", which the traffic file replaces");
    }
    plan.layers.stream()
        .filter(other -> other != layer)
        .forEach(
            other ->
                summary.skipped(
                    "the layer " + other.title() + ", with " + contents(other) + " (--layer)"));
    if (!plan.unread.isEmpty()) {
      summary.skipped("elements that a model has no place for: " + String.join(", ", plan.unread));
    }
  }

  private static String contents(NetworkDesign.Layer layer) {
    return Units.count(layer.links.size(), "directed link", "directed links")
        + ", "
        + Units.count(layer.demands.size(), "demand", "demands");
  }

  /** The layer asked for; else the one that carries no other, where the users' traffic is. */
  private NetworkDesign.Layer chooseLayer() {
    Optional<String> wanted = draft.setting(Setting.LAYER);
    Set<String> carriers = new HashSet<>(plan.lowerDemands.values());
    List<NetworkDesign.Layer> found =
        plan.layers.stream()
            .filter(
                each ->
                    wanted
                        .map(name -> Names.loose(name).equals(Names.loose(each.name)))
                        .orElseGet(() -> Collections.disjoint(each.demands.keySet(), carriers)))
            .toList();
    if (found.size() > 1) {
      found = found.stream().filter(each -> each.preferred).toList();
    }
    if (found.size() != 1) {
      throw source
          .at(0)
          .error(
              "choose a layer with --layer. The file has: "
                  + plan.layers.stream()
                      .map(NetworkDesign.Layer::title)
                      .collect(Collectors.joining(", "))
                  + ".");
    }
    return found.get(0);
  }

  private void addNodes() {
    Coordinates coordinates = new Coordinates();
    for (NetworkDesign.Site site : plan.sites.values()) {
      String name = Names.clean(site.name());
      Node node =
          draft.node(ids.next(name.isEmpty() ? "node_" + site.key() : name), name, site.place());
      nodes.put(site.key(), node);
      if (!site.x().isEmpty() && !site.y().isEmpty()) {
        coordinates.add(node, site.x(), site.y(), site.place());
      }
    }
    coordinates.apply(summary);
  }

  private void addLink(NetworkDesign.Line line) {
    NetworkDesign.Arc arc = line.arc();
    Node from = node(arc.from(), arc.place());
    Node to = node(arc.to(), arc.place());
    Link link = draft.link(ids.next(Names.ofLink(from, to)), from, to, null, arc.place());
    links.put(arc.key(), link);
    if (!arc.name().isEmpty() && !arc.name().matches("Link-\\d+")) {
      link.setLabel(arc.name());
    }
    if (arc.amount().compareTo(UNLIMITED) > 0) {
      link.setCapacity(STANDS_FOR_UNLIMITED);
      link.setFixed(true);
      summary.assumed(STANDS_FOR_UNLIMITED + " for links of unlimited capacity", link.getId());
    } else if (arc.amount().signum() > 0) {
      link.setCapacity(
          Numbers.rate(
              "the capacity", arc.amount(), unit(layer.capacityUnit, "capacities"), arc.place()));
    }
    if (!line.weight().isEmpty()) {
      link.setMetric(Numbers.decimal("the weight", line.weight(), arc.place()));
    }
    if (!line.up()) {
      summary.assumed("links that the file marks as down work", link.getId());
    }
  }

  private void addDemand(NetworkDesign.Arc demand) {
    Node from = node(demand.from(), demand.place());
    Node to = node(demand.to(), demand.place());
    String id = ids.next(Names.ofDemand(from, to));
    List<StoredPaths.Way> ways =
        demand.amount().signum() == 0 ? List.of() : StoredPaths.of(plan, layer, demand);
    if (ways.isEmpty()) {
      draft
          .flows(id, from, to, traffic(demand.amount(), demand.place()), demand.place())
          .ifPresent(
              flows -> summary.assumed("shortest paths for demands without a stored route", id));
      return;
    }
    BigDecimal carried =
        ways.stream().map(StoredPaths.Way::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (Math.abs(carried.doubleValue() / demand.amount().doubleValue() - 1) > 1e-6) {
      summary.assumed("the offered traffic, for demands whose routes carry another amount", id);
    }
    if (StoredPaths.working(layer, demand.key()).size()
        < layer.routes.getOrDefault(demand.key(), List.of()).size()) {
      summary.skipped("backup routes and routes that carry nothing, of demands", id);
    }
    if (ways.size() > 1) {
      summary.assumed("a class for each stored path, for demands that have several", id);
    }
    BigDecimal offered = demand.amount().multiply(occupationPerTraffic(demand, id));
    for (int k = 0; k < ways.size(); k++) {
      Rate share =
          traffic(offered.multiply(ways.get(k).weight()).divide(carried, DIGITS), demand.place());
      List<Link> route = ways.get(k).links().stream().map(links::get).toList();
      draft
          .flows(
              ways.size() == 1 ? id : ids.next(id + "." + (k + 1)), from, to, share, demand.place())
          .ifPresent(flows -> Ends.route(flows, route));
    }
  }

  /** In an optical layer a route of 100 Gbit/s takes one slot, and capacities count slots. */
  private BigDecimal occupationPerTraffic(NetworkDesign.Arc demand, String id) {
    BigDecimal carried = BigDecimal.ZERO;
    BigDecimal occupied = BigDecimal.ZERO;
    for (NetworkDesign.Route route : StoredPaths.working(layer, demand.key())) {
      if (!route.occupation().isEmpty()) {
        carried = carried.add(route.carried());
        occupied =
            occupied.add(Numbers.parse("the occupation", route.occupation().get(0), route.place()));
      }
    }
    boolean comparable = isRate(layer.capacityUnit) && isRate(layer.trafficUnit);
    if (comparable || occupied.signum() <= 0 || occupied.compareTo(carried) == 0) {
      return BigDecimal.ONE;
    }
    if (isRate(layer.trafficUnit)) {
      throw demand
          .place()
          .error(
              "this layer's capacities count slots, and its traffic is a rate. Choose the layer above it with --layer.");
    }
    summary.assumed("the capacity that a demand occupies is its traffic, where the two differ", id);
    return occupied.divide(carried, MathContext.DECIMAL128);
  }

  private Rate traffic(BigDecimal amount, Place place) {
    return Numbers.rate("the traffic", amount, unit(layer.trafficUnit, "traffic"), place);
  }

  private String unit(String stated, String what) {
    if (isRate(stated)) {
      return stated;
    }
    String unit =
        draft
            .setting(Setting.UNIT)
            .orElseThrow(
                () ->
                    source
                        .at(0)
                        .error(
                            "the file gives its "
                                + what
                                + (stated.isEmpty()
                                    ? " without a unit"
                                    : " in " + Place.quote(stated) + ", which is no bit rate")
                                + ". Give the unit with --unit, as in --unit Gbit/s."));
    summary.assumed(unit + " as the unit of " + what);
    return unit;
  }

  private static boolean isRate(String unit) {
    return !unit.isEmpty() && Character.isLetter(unit.charAt(0)) && Rate.of("1 " + unit).isValid();
  }

  private Node node(String key, Place place) {
    Node node = nodes.get(key);
    if (node == null) {
      throw place.error("the file has no node with the id " + Place.quote(key) + ".");
    }
    return node;
  }
}
