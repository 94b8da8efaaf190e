package org.headroom.presentation;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.support.Units;
import org.headroom.diagram.TrafficCount;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.TrafficKinds;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Policy;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Quantity;

/** The words by which elements are shown. */
public final class Labels {
  private Labels() {}

  /** The label of an element, or failing that its id. */
  public static String name(EObject object) {
    if (object instanceof Element element) {
      return isBlank(element.getLabel()) ? id(element) : element.getLabel();
    }
    if (object instanceof LinkModule module) {
      String currency =
          module.eContainer() instanceof Network network && !isBlank(network.getCurrency())
              ? " " + network.getCurrency()
              : "";
      return text(module.getCapacity()) + " for " + text(module.getCost()) + currency;
    }
    return object instanceof Network network && !isBlank(network.getName())
        ? network.getName()
        : kind(object.eClass());
  }

  /** The id of an element, even of one that is referred to and does not exist. */
  public static String id(Element element) {

    return Objects.toString(element.getId(), "");
  }

  /** Whether an element's name or id holds a text, which is given in lower case. */
  public static boolean matches(EObject object, String word) {
    String id = object instanceof Element element ? id(element) : "";
    return (name(object) + "\t" + id).toLowerCase(Locale.ROOT).contains(word);
  }

  /** For example "Subscribers". */
  public static String kind(EClass kind) {
    return Attribute.labelOf(kind);
  }

  /** A way of sharing links, in words. */
  public static String policy(Policy policy) {
    return switch (policy) {
      case BALANCED -> "balanced fairness";
      case MAX_MIN -> "max-min per flow";
      case USER_MAX_MIN -> "max-min per user";
      case ALPHA_FAIR -> "alpha-fair";
    };
  }

  /** A site's name and, on a second line, the traffic that ends there. */
  public static String site(Node node) {
    TrafficCount sum =
        Sites.trafficAt(node).stream()
            .map(Labels::tally)
            .reduce(TrafficCount.EMPTY, TrafficCount::plus);
    return sum.text().isEmpty() ? name(node) : name(node) + "\n" + sum.text();
  }

  /** The figures that matter most about an element, such as "150 × 300 Mbit/s". */
  public static String detail(EObject object) {
    if (object instanceof Traffic group) {
      return TrafficKinds.match(
          group,
          flows -> text(flows.getTraffic()),
          users ->
              (users.getCount() == null ? "1" : text(users.getCount()))
                  + " × "
                  + text(users.getAccessRate()),
          population -> text(population.getCount()) + " users");
    }
    return object instanceof Link link ? text(link.getCapacity()) : "";
  }

  /** What a selection is called: its one element, a duplex link's two sites, or a count. */
  public static String heading(List<? extends EObject> objects) {
    if (DuplexLinks.arePair(objects)
        && objects.get(0) instanceof Link link
        && link.getFrom() != null
        && link.getTo() != null) {
      return name(link.getFrom()) + " ↔ " + name(link.getTo());
    }
    return objects.size() == 1 ? name(objects.get(0)) : Units.count(objects.size()) + " selected";
  }

  static TrafficCount tally(Traffic traffic) {
    if (traffic instanceof Subscribers users) {
      return new TrafficCount(users.getCount() == null ? 1 : users.getCount().intValue(), 0);
    }
    return TrafficCount.OTHER_CLASS;
  }

  private static String text(Quantity quantity) {
    return quantity == null ? "?" : quantity.text();
  }

  private static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }
}
