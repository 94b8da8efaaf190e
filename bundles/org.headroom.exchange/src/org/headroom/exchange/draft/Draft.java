package org.headroom.exchange.draft;

import java.util.Collection;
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
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Located;
import org.headroom.model.network.DayProfile;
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
public final class Draft implements Notes {

  private final Network network;
  private final ImportOptions options;
  private final ImportSummary summary;
  private final InputOverview overview;
  private final BadRows badRows = new BadRows();
  private final NodeIndex nodes = new NodeIndex();
  private final Map<String, Link> links = new HashMap<>();
  private final Map<String, Traffic> classes = new HashMap<>();
  private final Set<Traffic> unlisted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Traffic> old = new HashSet<>();
  private final Set<Link> returns = new HashSet<>();
  private final Map<String, DayProfile> profiles = new HashMap<>();
  private final Set<Traffic> dropped = new HashSet<>();
  private final Set<EClass> listedKinds = new HashSet<>();
  private final Set<Setting> used = EnumSet.of(Setting.ENCODING, Setting.DECIMAL);

  /** Starts from a model, which may be empty and will be changed. */
  public Draft(
      Network network, ImportOptions options, ImportSummary summary, InputOverview overview) {
    this.network = network;
    this.options = options;
    this.summary = summary;
    this.overview = overview;
    network.getNodes().forEach(nodes::add);
    network.getLinks().forEach(link -> links.putIfAbsent(link.getId(), link));
    network.getClasses().forEach(traffic -> classes.putIfAbsent(traffic.getId(), traffic));
    network.getProfiles().forEach(profile -> profiles.putIfAbsent(profile.getId(), profile));
    unlisted.addAll(network.getClasses());
    old.addAll(network.getClasses());
  }

  @Override
  public void note(ImportSummary.Section section, String line, String example) {
    summary.note(section, line, example);
  }

  /** The model. */
  public Network network() {
    return network;
  }

  /** The errors of single rows, which end the import once their stage has been read. */
  public BadRows badRows() {
    return badRows;
  }

  /** Reads one row, and keeps its error among the {@link #badRows}. */
  public void attempt(Runnable row) {
    badRows.attempt(row);
  }

  /** The user's choices. A setting that is asked of them does not count as used. */
  public ImportOptions options() {
    return options;
  }

  /** What the import has seen of its files. */
  public InputOverview overview() {
    return overview;
  }

  /** The nodes, by name. */
  public NodeIndex nodes() {
    return nodes;
  }

  /** Whether a setting is given, without counting as a use of it. */
  public boolean isSet(Setting setting) {
    return options.value(setting).isPresent();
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
  public Node node(String id, String name, Located place) {
    Optional<Node> known =
        nodes
            .withId(id)
            .or(() -> nodes.withId(id + Completion.SITE).filter(n -> name.equals(n.getLabel())));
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
    Link renamed = links.containsKey(id) ? null : links.get(id + Completion.LINK);
    return Optional.ofNullable(
        renamed != null && id.equals(renamed.getLabel()) ? renamed : links.get(id));
  }

  /** The link with this id, new if there is none. */
  public Link link(String id, Located place) {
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
  public Link link(String id, Node from, Node to, Rate capacity, Located place) {
    Link link = link(id, place);
    link.setFrom(from);
    link.setTo(to);
    if (capacity != null) {
      link.setCapacity(capacity);
    }
    return link;
  }

  /** A new link without a capacity, whose id gets an ending if another link has it. */
  public Link newLink(String wanted, Node from, Node to, Located place) {
    String id = wanted;
    for (int repeat = 2; findLink(id).isPresent(); repeat++) {
      id = wanted + "_" + repeat;
    }
    return link(id, from, to, null, place);
  }

  /** Notes that a link was made as the way back of one that a file lists. */
  public void markReturn(Link link) {
    returns.add(link);
  }

  boolean isReturn(Link link) {
    return returns.contains(link);
  }

  /** The profile with this id, if there is one. */
  public Optional<DayProfile> findProfile(String id) {
    return Optional.ofNullable(profiles.get(id));
  }

  /** The profile with this id, new if there is none. */
  public DayProfile profile(String id, Located place) {
    if (!profiles.containsKey(id)) {
      requireRoom(profiles.size() + 1L, place);
      DayProfile profile = NetworkFactory.eINSTANCE.createDayProfile();
      profile.setId(id);
      network.getProfiles().add(profile);
      profiles.put(id, profile);
    }
    return profiles.get(id);
  }

  /** The class with this id, if there is one. */
  public Optional<Traffic> findClass(String id) {
    return Optional.ofNullable(classes.get(id));
  }

  /** The class with this id, new if there is none. */
  public Traffic traffic(EClass kind, String id, Located place) {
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
          "the id %q is already that of other %s. Each group needs an id of its own.",
          id, traffic.eClass().getName().toLowerCase(Locale.ROOT));
    }

    return traffic;
  }

  /** Flows between two nodes, unless they stay in one node. */
  public Optional<Flows> flows(String id, Node from, Node to, Rate traffic, Located place) {
    if (from == to) {
      skip("demands from a site to itself, which cross no link", id);
      return Optional.empty();
    }

    Flows flows = (Flows) traffic(NetworkPackage.Literals.FLOWS, id, place);
    Ends.set(flows, from, to);
    flows.setTraffic(traffic);
    return Optional.of(flows);
  }

  /** Leaves out a class that a file lists but a model cannot hold, and with it its old self. */
  public void skip(String why, String id) {
    skippedOne(why, id);
    if (unlisted.contains(classes.get(id))) {
      dropped.add(classes.get(id));
      Directions.findUpload(classes.get(id), this).ifPresent(dropped::add);
    }
  }

  /** The same for a class that this import has already made or updated. */
  public void withdraw(String why, Traffic traffic) {
    skippedOne(why, traffic.getId());
    unlisted.add(traffic);
    dropped.add(traffic);
  }

  /** The classes that this import has made or updated. */
  List<Traffic> listed() {
    return network.getClasses().stream().filter(each -> !unlisted.contains(each)).toList();
  }

  boolean isNew(Traffic traffic) {
    return !old.contains(traffic);
  }

  /** Takes classes out of the model. */
  void discard(Collection<Traffic> gone) {
    Set<Traffic> set = new HashSet<>(gone);
    if (!set.isEmpty()) {
      set.forEach(traffic -> classes.remove(traffic.getId()));
      // Removing them one by one would shift the rest of a long list each time.
      List<Traffic> kept =
          network.getClasses().stream().filter(each -> !set.contains(each)).toList();
      network.getClasses().clear();
      kept.forEach(network.getClasses()::add);
    }
  }

  /** Throws if this many more elements would pass the limit. */
  public void requireRoom(long more, Located place) {
    if (more + network.getNodes().size() + links.size() + classes.size() > Limits.ELEMENTS) {
      throw place.error(
          "the model would pass the limit of %s sites, links and groups.",
          Units.count(Limits.ELEMENTS));
    }
  }

  /** The settings that were given, and that nothing has asked for. */
  Stream<Setting> unusedSettings() {
    return Stream.of(Setting.values()).filter(each -> isSet(each) && !used.contains(each));
  }

  boolean hasLinkOrGroup(String id) {
    return classes.containsKey(id) || links.containsKey(id);
  }

  void pruneOrKeep() {
    dropped.retainAll(unlisted);
    boolean prune = isOn(Setting.PRUNE);
    List<Traffic> before =
        old.stream().filter(each -> listedKinds.contains(each.eClass())).toList();
    if (!prune && !before.isEmpty() && unlisted.containsAll(before)) {
      warn(
          "no id in the files is one of the model's groups, so their traffic is added to that of the old ones (--prune replaces them; a model that was made with --group needs it again)");
    }
    for (Traffic traffic : network.getClasses()) {
      boolean absent = unlisted.contains(traffic) && listedKinds.contains(traffic.eClass());
      if (dropped.contains(traffic) || (absent && prune)) {
        if (!isNew(traffic)) {
          note(ImportSummary.Section.CHANGED, "groups removed", traffic.getId());
        }
        dropped.add(traffic);
      } else if (absent) {
        assumedFor(
            "groups that the files do not list stay (--prune removes them)", traffic.getId());
      }
    }
    discard(dropped);
  }
}
