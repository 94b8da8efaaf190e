package org.headroom.design;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.DuplexLinks;
import org.headroom.presentation.Labels;
import org.headroom.presentation.Sites;

/** Which elements the diagram shows, where, and by which words. */
public final class DiagramServices {
  /** The links drawn as lines: one for each pair of twins. */
  public List<Link> drawnLinks(Network network) {
    return network.getLinks().stream()
        .filter(link -> !isLoose(link) && DuplexLinks.isDrawn(link))
        .toList();
  }

  /** The links drawn as boxes, because they lack a site at an end. */
  public List<Link> looseLinks(Network network) {
    return network.getLinks().stream().filter(DiagramServices::isLoose).toList();
  }

  /** The one or two links that a link's line stands for. */
  public List<Link> directions(Link link) {
    return drawnWith(link);
  }

  /** Whether a link's line stands for both directions. */
  public boolean isDuplex(Link link) {
    return drawnWith(link).size() > 1;
  }

  /** The groups listed in the box of a site or of a loose link: those that end there. */
  public List<Traffic> servedClasses(Element box) {
    return box.eContainer() instanceof Network network
        ? network.getClasses().stream().filter(traffic -> boxOf(traffic) == box).toList()
        : List.of();
  }

  /** An element's label, or failing that its id. */
  public String displayName(EObject element) {
    return Labels.name(element);
  }

  /** An element's name and its main figures. */
  public String label(Element element) {
    return caption(element);
  }

  /** Whether a link's line stands for a sector. */
  public boolean isSector(EObject element) {
    return element instanceof Link link && drawnWith(link).stream().anyMatch(Link::isSector);
  }

  /** A link's has two lines, so that sites can stand close together. */
  static String caption(Element element) {
    if (element instanceof Link link) {
      List<String> capacities = drawnWith(link).stream().map(Labels::detail).distinct().toList();
      return Labels.name(link) + "\n" + String.join("\nback ", capacities);
    }
    return Labels.name(element) + (element instanceof Node ? "" : ": " + Labels.detail(element));
  }

  /** All that the shape of an element stands for. */
  static List<EObject> shownWith(EObject element) {
    return element instanceof Link link ? List.copyOf(drawnWith(link)) : List.of(element);
  }

  static List<Link> drawnWith(Link link) {
    return isLoose(link)
        ? List.of(link)
        : Stream.concat(Stream.of(link), DuplexLinks.of(link).stream()).toList();
  }

  /** The site or loose link that lists a group; null if it leads nowhere yet. */
  static Element boxOf(Traffic traffic) {
    List<Link> route = traffic.getRoute();
    if (!route.isEmpty() && isLoose(route.get(route.size() - 1))) {
      return route.get(route.size() - 1);
    }
    return Sites.destination(traffic);
  }

  private static boolean isLoose(Link link) {
    return Stream.of(link.getFrom(), link.getTo()).anyMatch(end -> end == null || end.eIsProxy());
  }
}
