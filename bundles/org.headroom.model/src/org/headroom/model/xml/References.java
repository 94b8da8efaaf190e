package org.headroom.model.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;

/**
 * Turns ids into the nodes, links and profiles of a network. An unknown id becomes a proxy that has
 * that id and lies in no network, so that it can be reported and is saved again.
 */
public final class References {
  private static final URI NOWHERE = URI.createURI("#unknown");

  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Link> links = new HashMap<>();
  private final Map<String, DayProfile> profiles = new HashMap<>();
  private final Map<String, List<Link>> routes = new HashMap<>();

  /** Indexes the network as it is now. */
  public References(Network network) {
    network.getProfiles().forEach(this::add);
    network.getNodes().forEach(this::add);
    network.getLinks().forEach(this::add);
  }

  /** An index that is filled while a file is read. */
  References() {}

  /** What a feature's text means; empty if it means nothing. */
  public Optional<Object> read(EStructuralFeature feature, String text) {
    if (feature instanceof EAttribute attribute) {
      return attribute.isMany()
          ? Optional.of(QuotedList.split(text).stream().distinct().toList())
          : Values.read(attribute, text);
    }
    if (feature.isMany()) {
      return Optional.of(route(text));
    }
    if (feature.getEType() == NetworkPackage.Literals.DAY_PROFILE) {
      return Optional.of(find(profiles, text, NetworkFactory.eINSTANCE::createDayProfile));
    }
    return Optional.of(
        feature.getEType() == NetworkPackage.Literals.NODE
            ? find(nodes, text, NetworkFactory.eINSTANCE::createNode)
            : link(text));
  }

  /** Of two elements with one id, the first counts. */
  void add(EObject element) {
    if (element instanceof Node node) {
      nodes.putIfAbsent(node.getId(), node);
    } else if (element instanceof Link link) {
      links.putIfAbsent(link.getId(), link);
    } else if (element instanceof DayProfile profile) {
      profiles.putIfAbsent(profile.getId(), profile);
    }
  }

  /**
   * Whether a reference's text names what is known, so that no later element changes its meaning.
   */
  boolean has(EStructuralFeature reference, String text) {
    if (reference == NetworkPackage.Literals.TRAFFIC__ROUTE) {
      return routes.containsKey(text) || links.keySet().containsAll(QuotedList.split(text));
    }
    if (reference.getEType() == NetworkPackage.Literals.DAY_PROFILE) {
      return profiles.containsKey(text);
    }
    return (reference.getEType() == NetworkPackage.Literals.NODE ? nodes : links).containsKey(text);
  }

  /** The same unmodifiable list for the same text. */
  List<Link> route(String text) {
    return routes.computeIfAbsent(text, this::readRoute);
  }

  private List<Link> readRoute(String text) {
    List<String> ids = QuotedList.split(text);
    // The quotes around an id with spaces may be left out where it is the whole route.
    boolean oneId = !links.keySet().containsAll(ids) && links.containsKey(text.strip());
    return (oneId ? List.of(text) : ids).stream().map(this::link).toList();
  }

  private Link link(String id) {
    return find(links, id, NetworkFactory.eINSTANCE::createLink);
  }

  private static <T extends Element> T find(Map<String, T> known, String id, Supplier<T> factory) {
    T found = known.containsKey(id) ? known.get(id) : known.get(id.strip());
    if (found == null) {
      found = factory.get();
      found.setId(id);
      ((InternalEObject) found).eSetProxyURI(NOWHERE);
    }
    return found;
  }
}
