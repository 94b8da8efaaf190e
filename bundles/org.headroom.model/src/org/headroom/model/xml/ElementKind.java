package org.headroom.model.xml;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage.Literals;

/** The elements of the file format, and the classes of the metamodel that they stand for. */
public enum ElementKind {
  NETWORK("Network", Literals.NETWORK, null),
  SHARING("sharing", Literals.SHARING, Literals.NETWORK__SHARING),
  DEFAULTS("defaults", Literals.DEFAULTS, Literals.NETWORK__DEFAULTS),
  PROFILE("profile", Literals.DAY_PROFILE, Literals.NETWORK__PROFILES),
  MODULE("module", Literals.LINK_MODULE, Literals.NETWORK__MODULES),
  NODE("node", Literals.NODE, Literals.NETWORK__NODES),
  LINK("link", Literals.LINK, Literals.NETWORK__LINKS),
  FLOWS("flows", Literals.FLOWS, Literals.NETWORK__CLASSES),
  SUBSCRIBERS("subscribers", Literals.SUBSCRIBERS, Literals.NETWORK__CLASSES),
  POPULATION("population", Literals.POPULATION, Literals.NETWORK__CLASSES);

  private static final Map<EClass, ElementKind> BY_TYPE = new HashMap<>();
  private static final Map<String, ElementKind> CHILDREN = new LinkedHashMap<>();

  static {
    for (ElementKind kind : values()) {
      BY_TYPE.put(kind.type, kind);
      if (kind != NETWORK) {
        CHILDREN.put(kind.tag, kind);
      }
    }
  }

  private final String tag;
  private final EClass type;
  private final EReference container;
  private final Map<String, EStructuralFeature> attributes = new LinkedHashMap<>();

  ElementKind(String tag, EClass type, EReference container) {
    this.tag = tag;
    this.type = type;
    this.container = container;
    Attribute.of(type).forEach(attribute -> attributes.put(attribute.name(), attribute.feature()));
  }

  /** The kind of a model object. */
  public static ElementKind of(EObject object) {
    return BY_TYPE.get(object.eClass());
  }

  /** The kinds that a network holds, by tag. */
  public static Map<String, ElementKind> children() {
    return Collections.unmodifiableMap(CHILDREN);
  }

  /** The features of a network that hold its elements, in the order in which a file has them. */
  public static List<EReference> containers() {
    return CHILDREN.values().stream().map(kind -> kind.container).distinct().toList();
  }

  /** The element's name in a file. */
  public String tag() {
    return tag;
  }

  /** Its attributes by name, in the order in which they are written. */
  public Map<String, EStructuralFeature> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  EObject create() {
    return NetworkFactory.eINSTANCE.create(type);
  }

  /** The feature of the network that holds it. */
  EReference container() {
    return container;
  }
}
