package org.headroom.presentation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/** The ids of a model, and those that an edit in the making has taken. */
public final class Ids {
  private final Network network;
  private final Map<String, Integer> nextNumber = new HashMap<>();
  private final Map<String, Element> profiles = new HashMap<>();
  private Map<String, Element> elements;

  /** The model is indexed when an id is first asked for. */
  public Ids(Network network) {
    this.network = network;
    network.getProfiles().forEach(profile -> profiles.putIfAbsent(profile.getId(), profile));
  }

  /** The element that has an id. */
  public Optional<Element> find(String id) {
    return Optional.ofNullable(elements().get(id));
  }

  /**
   * The element that has an id among those that a kind shares ids with: profiles have their own.
   */
  public Optional<Element> find(String id, EClass kind) {
    return Optional.ofNullable(among(kind).get(id));
  }

  /** Reserves an id for an element. */
  public void take(String id, Element element) {
    among(element.eClass()).put(id, element);
  }

  /** Gives a new element the id that is wished for, with a number if that is taken. */
  public <T extends Element> T name(T element, String wish) {
    element.setId(reserve(wish, element));
    return element;
  }

  /** A name as a word fit for an id or a file, such as "main-pop". */
  public static String slug(String name, String fallback) {
    String slug =
        name.toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    return slug.isEmpty() ? fallback : slug;
  }

  String reserve(String wish, Element element) {
    String id = wish;
    while (among(element.eClass()).containsKey(id)) {
      id = wish + "-" + (nextNumber.merge(wish, 1, Integer::sum) + 1);
    }
    take(id, element);
    return id;
  }

  private Map<String, Element> among(EClass kind) {
    return kind == Literals.DAY_PROFILE ? profiles : elements();
  }

  private Map<String, Element> elements() {
    if (elements == null) {
      elements = new HashMap<>();
      for (List<? extends Element> kind :
          List.of(network.getNodes(), network.getLinks(), network.getClasses())) {
        kind.forEach(element -> elements.putIfAbsent(element.getId(), element));
      }
    }
    return elements;
  }
}
