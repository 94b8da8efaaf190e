package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.translate.SizeLawCache;
import org.headroom.model.translate.Wiring;
import org.headroom.model.xml.Origin;
import org.headroom.model.xml.Stray;

/** A network under validation, and what several rules need to know about it. */
final class Inspection {
  private final Network network;
  private final List<EObject> objects = new ArrayList<>();
  private final Map<String, Element> byId;
  private final Map<String, Element> profilesById = new HashMap<>();
  private final List<Element> duplicates = new ArrayList<>();
  private final List<Stray> strays;
  private final Map<EObject, Set<EStructuralFeature>> misspelt = new IdentityHashMap<>();
  private final Wiring wiring;
  private final SizeLawCache sizes;

  Inspection(Network network) {
    this.network = network;
    objects.addAll(network.eContents());
    byId = new HashMap<>(2 * objects.size());
    for (EObject object : objects) {
      if (object instanceof Element element
          && element.getId() != null
          && !element.getId().isBlank()
          && (element instanceof DayProfile ? profilesById : byId)
                  .putIfAbsent(element.getId(), element)
              != null) {
        duplicates.add(element);
      }
    }
    strays =
        Origin.of(network).map(Origin::strays).orElse(List.of()).stream()
            .filter(
                stray -> !stray.isMended() && (stray.owner() == network || holds(stray.owner())))
            .toList();
    for (Stray stray : strays) {
      stray
          .meant()
          .ifPresent(misspelt.computeIfAbsent(stray.owner(), ignored -> new HashSet<>())::add);
    }
    wiring = new Wiring(network);
    sizes = new SizeLawCache(network);
  }

  Network network() {
    return network;
  }

  /** Everything that the network holds. */
  List<EObject> objects() {
    return objects;
  }

  /** False for null, for the proxy of an unknown id, and for an element that was deleted. */
  boolean holds(EObject object) {
    return object != null && object.eContainer() == network;
  }

  /**
   * The first element with this id, among those whose ids must differ from that of {@code like}.
   */
  Optional<Element> find(Element like, String id) {
    return Optional.ofNullable((like instanceof DayProfile ? profilesById : byId).get(id));
  }

  /** The elements whose id another has already. */
  List<Element> duplicates() {
    return duplicates;
  }

  /** What the file has of this type that does not fit, and no edit has mended. */
  List<Stray> strays(Stray.Type type) {
    return strays.stream().filter(stray -> stray.type() == type).toList();
  }

  /** Whether a feature is set, or would be but for a misspelling that is reported anyway. */
  boolean isGiven(EObject object, EStructuralFeature feature) {
    return object.eIsSet(feature) || misspelt.getOrDefault(object, Set.of()).contains(feature);
  }

  /** Whether both ends of a link are nodes of the network. */
  boolean hasEnds(Link link) {
    return holds(link.getFrom()) && holds(link.getTo());
  }

  /** Whether a link's ends are at fault, which makes it pointless to say who is cut off. */
  boolean hasLooseLinks() {
    return network.getLinks().stream()
        .anyMatch(link -> !hasEnds(link) && (link.getFrom() != null || link.getTo() != null));
  }

  Wiring wiring() {
    return wiring;
  }

  SizeLawCache sizes() {
    return sizes;
  }
}
