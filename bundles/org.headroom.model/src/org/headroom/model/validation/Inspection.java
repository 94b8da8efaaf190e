package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.translate.Routing;
import org.headroom.model.translate.SizeLawCache;
import org.headroom.model.xml.ElementKind;
import org.headroom.model.xml.Origin;
import org.headroom.model.xml.UnknownContent;

/** A network under validation, and what several rules need to know about it. */
final class Inspection {
  private final Network network;
  private final ValueScan values;
  private final IdIndex ids;
  private final IdIndex profileIds;
  private final List<Element> nameless = new ArrayList<>();
  private final List<Element> duplicates = new ArrayList<>();
  private final List<UnknownContent> unknowns;
  private final Map<EObject, Set<EStructuralFeature>> misspelt = new IdentityHashMap<>();
  private final Routing routing;
  private final SizeLawCache sizes;

  Inspection(Network network) {
    this.network = network;
    values = new ValueScan(network);
    ids =
        new IdIndex(
            network.getNodes().size() + network.getLinks().size() + network.getClasses().size());
    profileIds = new IdIndex(network.getProfiles().size());
    for (EReference feature : ElementKind.containers()) {
      Object held = network.eGet(feature);
      for (Object object : held instanceof List<?> list ? list : Stream.ofNullable(held).toList()) {
        scan((InternalEObject) object);
      }
    }
    unknowns =
        Origin.of(network).map(Origin::unknowns).orElse(List.of()).stream()
            .filter(
                unknown ->
                    !unknown.isMended() && (unknown.owner() == network || holds(unknown.owner())))
            .toList();
    for (UnknownContent unknown : unknowns) {
      unknown
          .meant()
          .ifPresent(misspelt.computeIfAbsent(unknown.owner(), ignored -> new HashSet<>())::add);
    }
    routing = new Routing(network);
    sizes = new SizeLawCache(network);
  }

  Network network() {
    return network;
  }

  /** The values that break their declaration in one way. */
  List<ValueScan.Value> values(ValueScan.Breach breach) {
    return values.values(breach);
  }

  /** Whether any element states this quantity; if none does, a rule can spare itself a pass. */
  boolean isStated(EAttribute quantity) {
    return values.isStated(quantity);
  }

  /** The elements whose id is absent or blank. */
  List<Element> nameless() {
    return nameless;
  }

  /** False for null, for the proxy of an unknown id, and for an element that was deleted. */
  boolean holds(EObject object) {
    return object != null && object.eContainer() == network;
  }

  /**
   * The first element with this id, among those whose ids must differ from that of {@code like}.
   */
  Optional<Element> find(Element like, String id) {
    return idsOf(like).find(id);
  }

  /** The elements whose id another has already. */
  List<Element> duplicates() {
    return duplicates;
  }

  /** What the file has of this type that does not fit, and no edit has mended. */
  List<UnknownContent> unknowns(UnknownContent.Type type) {
    return unknowns.stream().filter(unknown -> unknown.type() == type).toList();
  }

  /** Whether a feature is set, or would be but for a misspelling that is reported anyway. */
  boolean isGiven(EObject object, EStructuralFeature feature) {
    return object.eIsSet(feature)
        || !misspelt.isEmpty() && misspelt.getOrDefault(object, Set.of()).contains(feature);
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

  Routing routing() {
    return routing;
  }

  SizeLawCache sizes() {
    return sizes;
  }

  private void scan(InternalEObject object) {
    values.scan(object);
    if (object instanceof Element element) {
      if (element.getId() == null || element.getId().isBlank()) {
        nameless.add(element);
      } else if (!idsOf(element).add(element)) {
        duplicates.add(element);
      }
    }
  }

  private IdIndex idsOf(Element element) {
    return element.eClass() == Literals.DAY_PROFILE ? profileIds : ids;
  }
}
