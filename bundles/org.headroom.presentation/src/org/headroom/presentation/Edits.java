package org.headroom.presentation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Element;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Population;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Hours;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Size;
import org.headroom.model.quantity.ThroughputTarget;
import org.headroom.model.quantity.Time;
import org.headroom.presentation.sheet.ModelTable;

/** The edits that a diagram offers. New elements start with values that can be analysed. */
public final class Edits {
  private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;
  private static final String NEW_SITE = "site";

  private Edits() {}

  /** A new site with its centre at a point of the diagram. */
  public static Edit addNode(Network network, double x, double y) {
    Node node = new Ids(network).name(FACTORY.createNode(), NEW_SITE);
    node.setX(coordinate(x));
    node.setY(coordinate(y));
    return append(network, node);
  }

  /** Puts a site's centre at a point of the diagram. */
  public static Edit move(Node node, double x, double y) {
    return new Edit("Move")
        .set(node, Literals.NODE__X, coordinate(x))
        .set(node, Literals.NODE__Y, coordinate(y));
  }

  /** Whether a link may join the two: they must be different sites of one network. */
  public static boolean canConnect(EObject from, EObject to) {
    return from instanceof Node
        && to instanceof Node
        && from != to
        && from.eContainer() != null
        && from.eContainer() == to.eContainer();
  }

  /** A duplex link: two twins. {@code to} may be a site that the same edit is about to add. */
  public static Edit connect(Node from, Node to) {
    Network network = (Network) from.eContainer();
    Ids ids = new Ids(network);
    Link forth = link(from, to, ids);
    Link back = link(to, from, ids);
    back.setTwin(forth);
    return append(network, forth).and(append(network, back));
  }

  /** A link in one direction. */
  public static Edit connectOneWay(Node from, Node to) {
    Network network = (Network) from.eContainer();
    return append(network, link(from, to, new Ids(network)));
  }

  /** Gives a link other ends, and its twin the same ends the other way round. */
  public static Edit reconnect(Link link, Node from, Node to) {
    Edit edit = new Edit("Reconnect");
    edit.set(link, Literals.LINK__FROM, from).set(link, Literals.LINK__TO, to);
    DuplexLinks.of(link)
        .ifPresent(
            twin -> edit.set(twin, Literals.LINK__FROM, to).set(twin, Literals.LINK__TO, from));
    return edit;
  }

  /** An element of any kind, with usual values and no place or route. */
  public static Edit add(Network network, EClass kind) {
    Ids ids = new Ids(network);
    return switch (ModelTable.of(kind)) {
      case SITES -> append(network, ids.name(FACTORY.createNode(), NEW_SITE));
      case LINKS -> append(network, ids.name(bareLink(), "link"));
      case GROUPS -> add(network, traffic(kind));
      case MODULES -> {
        LinkModule module = FACTORY.createLinkModule();
        module.setCapacity(Rate.of("10 Gbit/s"));
        module.setCost(Decimal.of("1"));
        yield append(network, module);
      }
      case PROFILES -> {
        DayProfile profile = ids.name(FACTORY.createDayProfile(), "profile");
        profile.setHours(Hours.of("100 ".repeat(24).strip()));
        yield append(network, profile);
      }
    };
  }

  /**
   * Traffic of a kind that crosses a link, goes the same way as another group, or ends at a site.
   * To a site it comes the same way as the traffic that is there, or else from where the network is
   * fed.
   */
  public static Edit attach(Element target, EClass kind) {
    Network network = (Network) target.eContainer();
    List<Traffic> present = target instanceof Node site ? Sites.trafficAt(site) : List.of();
    Element beside = present.isEmpty() ? target : present.get(0);
    Traffic traffic = traffic(kind);
    if (beside instanceof Traffic other) {
      traffic.getRoute().addAll(other.getRoute());
      traffic.setFrom(other.getFrom());
      traffic.setTo(other.getTo());
    } else if (beside instanceof Link link) {
      traffic.getRoute().add(link);
    } else if (beside instanceof Node site) {
      traffic.setFrom(feeder(network, site));
      traffic.setTo(site);
    }
    return add(network, traffic);
  }

  /**
   * Changes the name that people see. The id stays, since baselines and scripts refer to it, except
   * that a new site's placeholder gives way to its first name.
   */
  public static Edit rename(Element element, String name) {
    String label = name.replaceAll("\\p{Cntrl}", " ").strip();
    Edit edit = new Edit("Rename");
    String id = element.getId();
    if (element instanceof Node node
        && node.getLabel() == null
        && !label.isEmpty()
        && !label.equals(id)
        && Labels.id(node).matches(NEW_SITE + "(-\\d+)?")) {
      id = giveId(node, label, edit);
    }
    return edit.set(
        element, Literals.ELEMENT__LABEL, label.isEmpty() || label.equals(id) ? null : label);
  }

  /** Gives a site an id after its name, and so too the links whose ids were made from its own. */
  private static String giveId(Node node, String name, Edit edit) {
    Network network = (Network) node.eContainer();
    Ids ids = new Ids(network);
    String id = ids.reserve(Ids.slug(name, NEW_SITE), node);
    edit.set(node, Literals.ELEMENT__ID, id);
    for (Link link : network.getLinks()) {
      Node from = link.getFrom();
      Node to = link.getTo();
      if ((from == node || to == node)
          && from != null
          && to != null
          && linkId(from.getId(), to.getId()).equals(link.getId())) {
        String wish = linkId(from == node ? id : from.getId(), to == node ? id : to.getId());
        edit.set(link, Literals.ELEMENT__ID, ids.reserve(wish, link));
      }
    }
    return id;
  }

  private static String linkId(String from, String to) {
    return from + "-to-" + to;
  }

  private static Edit add(Network network, Traffic traffic) {
    if (network.getDefaults() != null && network.getDefaults().getMinThroughput() != null) {
      traffic.setMinThroughput(null);
    }
    List<Link> route = traffic.getRoute();
    Element end = route.isEmpty() ? traffic.getTo() : route.get(route.size() - 1);
    String idPrefix = end == null ? "" : Labels.id(end) + "-";
    String kind = Labels.kind(traffic.eClass());
    new Ids(network).name(traffic, idPrefix + kind.toLowerCase(Locale.ROOT));
    return append(network, traffic);
  }

  private static Edit append(Network network, EObject element) {
    Edit edit = new Edit("Add " + Labels.kind(element.eClass())).about(element);
    return ModelTable.of(element.eClass()).add(edit, network, element);
  }

  /** Where other traffic enters, or else the far end of the links as they were drawn. */
  private static Node feeder(Network network, Node site) {
    for (Traffic other : network.getClasses()) {
      Node from = Sites.origin(other);
      if (from != null && from != site && from.eContainer() != null) {
        return from;
      }
    }
    Map<Node, Node> upstream = new HashMap<>();
    for (Link link : network.getLinks()) {
      if (link.getFrom() != null
          && link.getTo() != null
          && upstream.get(link.getFrom()) != link.getTo()) {
        upstream.putIfAbsent(link.getTo(), link.getFrom());
      }
    }
    Set<Node> seen = new HashSet<>(Set.of(site));
    Node at = site;
    while (upstream.containsKey(at) && seen.add(upstream.get(at))) {
      at = upstream.get(at);
    }
    return at != site
        ? at
        : network.getNodes().stream().filter(node -> node != site).findFirst().orElse(null);
  }

  private static Traffic traffic(EClass kind) {
    Traffic traffic = (Traffic) FACTORY.create(kind);
    if (traffic instanceof Subscribers users) {
      users.setCount(Count.of("100"));
      users.setAccessRate(Rate.of("100 Mbit/s"));
      users.setTrafficEach(Rate.of("3 Mbit/s"));
      users.setMinThroughput(ThroughputTarget.of("80 %"));
    } else if (traffic instanceof Flows flows) {
      flows.setTraffic(Rate.of("100 Mbit/s"));
      flows.setPeakRate(Rate.of("100 Mbit/s"));
    } else if (traffic instanceof Population users) {
      users.setCount(Count.of("30"));
      users.setPeakRate(Rate.of("100 Mbit/s"));
      users.setMeanSize(Size.of("5 MB"));
      users.setThinkTime(Time.of("20 s"));
    }
    return traffic;
  }

  private static Link link(Node from, Node to, Ids ids) {
    Link link = ids.name(bareLink(), linkId(from.getId(), to.getId()));
    link.setFrom(from);
    link.setTo(to);
    return link;
  }

  private static Link bareLink() {
    Link link = FACTORY.createLink();
    link.setCapacity(Rate.of("1 Gbit/s"));
    return link;
  }

  private static Decimal coordinate(double value) {
    return Decimal.of(Long.toString(Math.round(value)));
  }
}
