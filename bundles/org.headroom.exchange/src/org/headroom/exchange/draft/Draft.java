package org.headroom.exchange.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Element;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;

/**
 * The model while files are read into it. Asking for an id gives the element that has it, or a new
 * one: that is how an import updates a model and leaves all else, such as the layout, alone.
 */
public final class Draft {
  private static final String RENAMED_LINK = "_link";

  private final Network network;
  private final ImportOptions options;
  private final Summary summary;
  private final BadRows badRows = new BadRows();
  private final NodeIndex nodes = new NodeIndex();
  private final Map<String, Link> links = new HashMap<>();
  private final Map<String, Traffic> classes = new HashMap<>();
  private final Set<Traffic> unlisted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Traffic> dropped = new HashSet<>();
  private final Set<EClass> listedKinds = new HashSet<>();
  private final Set<Setting> used = EnumSet.of(Setting.ENCODING, Setting.DECIMAL);
  private final List<Flows> importedFlows = new ArrayList<>();

  /** Starts from a model, which may be empty and will be changed. */
  public Draft(Network network, ImportOptions options, Summary summary) {
    this.network = network;
    this.options = options;
    this.summary = summary;
    network.getNodes().forEach(nodes::add);
    network.getLinks().forEach(link -> links.putIfAbsent(link.getId(), link));
    network.getClasses().forEach(traffic -> classes.putIfAbsent(traffic.getId(), traffic));
    unlisted.addAll(network.getClasses());
  }

  /** The model. */
  public Network network() {
    return network;
  }

  /** The account of this import. */
  public Summary summary() {
    return summary;
  }

  /** The errors of single rows, which end the import once their stage has been read. */
  public BadRows badRows() {
    return badRows;
  }

  /** The nodes, by name. */
  public NodeIndex nodes() {
    return nodes;
  }

  /** The columns that the user mapped. */
  public List<ImportOptions.ColumnChoice> columns() {
    return options.columns();
  }

  /** A setting as typed. Asking counts as using it: settings that nothing used are reported. */
  public Optional<String> setting(Setting setting) {
    used.add(setting);
    return options.value(setting);
  }

  /** A setting that is a rate. */
  public Optional<Rate> rate(Setting setting) {
    return setting(setting).map(Rate::of);
  }

  /** Whether a switch is on. */
  public boolean isOn(Setting setting) {
    return setting(setting).isPresent();
  }

  /** Names the model, unless it has a name. */
  public void suggestName(String name) {
    if (network.getName() == null && !Names.clean(name).isEmpty()) {
      network.setName(Names.clean(name));
    }
  }

  /** The node with this id; a new one is labelled {@code name} if that says more than the id. */
  public Node node(String id, String name, Place place) {
    Optional<Node> known =
        nodes
            .withId(id)
            .or(() -> nodes.withId(id + "_node").filter(n -> name.equals(n.getLabel())));
    if (known.isPresent()) {
      return known.get();
    }
    requireRoom(1, place);
    Node node = NetworkFactory.eINSTANCE.createNode();
    node.setId(id);
    node.setLabel(name.isEmpty() || name.equals(id) ? null : name);
    network.getNodes().add(node);
    nodes.add(node);
    return node;
  }

  /** The link with this id, if there is one. */
  public Optional<Link> findLink(String id) {
    return Optional.ofNullable(links.get(id))
        .or(
            () ->
                Optional.ofNullable(links.get(id + RENAMED_LINK))
                    .filter(l -> id.equals(l.getLabel())));
  }

  /** The link with this id, new if there is none. */
  public Link link(String id, Place place) {
    Link link = findLink(id).orElse(null);
    if (link == null) {
      requireRoom(1, place);
      link = NetworkFactory.eINSTANCE.createLink();
      link.setId(id);
      network.getLinks().add(link);
      links.put(id, link);
    }
    return link;
  }

  /** The same, with its ends and, unless that is null, its capacity. */
  public Link link(String id, Node from, Node to, Rate capacity, Place place) {
    Link link = link(id, place);
    link.setFrom(from);
    link.setTo(to);
    if (capacity != null) {
      link.setCapacity(capacity);
    }
    return link;
  }

  /** The class with this id, new if there is none. */
  public Traffic traffic(EClass kind, String id, Place place) {
    Traffic traffic = classes.get(id);
    listedKinds.add(kind);
    if (traffic == null) {
      requireRoom(1, place);
      traffic = (Traffic) EcoreUtil.create(kind);
      traffic.setId(id);
      network.getClasses().add(traffic);
      classes.put(id, traffic);
    } else if (traffic.eClass() != kind || !unlisted.remove(traffic)) {
      throw place.error(
          "the id "
              + Place.quote(id)
              + " is already that of other "
              + traffic.eClass().getName().toLowerCase(Locale.ROOT)
              + ". Each class needs an id of its own.");
    }
    if (traffic instanceof Flows flows) {
      importedFlows.add(flows);
    }
    return traffic;
  }

  /** Flows between two nodes, unless they stay in one node. */
  public Optional<Flows> flows(String id, Node from, Node to, Rate traffic, Place place) {
    if (from == to) {
      skip("demands from a node to itself, which cross no link", id);
      return Optional.empty();
    }

    Flows flows = (Flows) traffic(NetworkPackage.Literals.FLOWS, id, place);
    Ends.set(flows, from, to);
    flows.setTraffic(traffic);
    return Optional.of(flows);
  }

  /** Leaves out a class that a file lists but a model cannot hold, and with it its old self. */
  public void skip(String why, String id) {
    summary.skipped(why, id);
    if (unlisted.contains(classes.get(id))) {
      dropped.add(classes.get(id));
    }
  }

  /** Throws if this many more elements would pass the limit. */
  public void requireRoom(long more, Place place) {
    if (more + network.getNodes().size() + links.size() + classes.size() > Limits.ELEMENTS) {
      throw place.error(
          "the model would pass the limit of "
              + Units.count(Limits.ELEMENTS)
              + " nodes, links and classes.");
    }
  }

  /** Applies the settings that concern all files, and makes ids unique across kinds. */
  public void finish() {
    applyDefaults();
    pruneOrKeep();
    for (Link link : network.getLinks()) {
      if (classes.containsKey(link.getId())) {
        rename(link, RENAMED_LINK);
      }
    }
    for (Node node : network.getNodes()) {
      if (classes.containsKey(node.getId()) || links.containsKey(node.getId())) {
        rename(node, "_node");
      }
    }
    for (Setting setting : EnumSet.complementOf(EnumSet.copyOf(used))) {
      if (options.value(setting).isPresent()) {
        summary.skipped(setting.option() + ", which nothing in these files needs");
      }
    }
  }

  /** Gives the default capacity, if there is one, to the links that have none. */
  public void applyDefaultCapacity() {
    for (Link link : network.getLinks()) {
      if (link.getCapacity() == null) {
        rate(Setting.DEFAULT_CAPACITY)
            .ifPresent(
                rate -> {
                  link.setCapacity(rate);
                  summary.assumed(rate + " for links of unknown speed", link.getId());
                });
      }
    }
  }

  private void applyDefaults() {
    applyDefaultCapacity();
    Rate peak = importedFlows.isEmpty() ? null : rate(Setting.PEAK_RATE).orElse(null);
    for (Flows flows : importedFlows) {
      if (peak != null && flows.getPeakRate() == null) {
        flows.setPeakRate(peak);
        summary.assumed("a peak rate of " + peak + " for flows without one", flows.getId());
      }
    }
  }

  private void pruneOrKeep() {
    dropped.retainAll(unlisted);
    boolean prune = isOn(Setting.PRUNE);
    for (Traffic traffic : network.getClasses()) {
      boolean absent = unlisted.contains(traffic) && listedKinds.contains(traffic.eClass());
      if (dropped.contains(traffic) || (absent && prune)) {
        summary.count(Summary.Section.CHANGED, "classes removed", traffic.getId());
        classes.remove(traffic.getId());
        dropped.add(traffic);
      } else if (absent) {
        summary.assumed(
            "classes that the files do not list stay (--prune removes them)", traffic.getId());
      }
    }
    if (!dropped.isEmpty()) {
      // Removing them one by one would shift the rest of a long list each time.
      List<Traffic> kept =
          network.getClasses().stream().filter(each -> !dropped.contains(each)).toList();
      network.getClasses().clear();
      kept.forEach(network.getClasses()::add);
    }
  }

  /** Nodes, links and classes share one namespace, and classes keep their ids. */
  private void rename(Element element, String suffix) {
    String old = element.getId();
    String id = old + suffix;
    for (int repeat = 2;
        classes.containsKey(id) || links.containsKey(id) || nodes.withId(id).isPresent();
        repeat++) {
      id = old + suffix + repeat;
    }
    element.setId(id);
    if (element.getLabel() == null) {
      element.setLabel(old);
    }
    summary.count(
        Summary.Section.CHANGED, "ids that two kinds of element shared", old + " to " + id);
  }
}
