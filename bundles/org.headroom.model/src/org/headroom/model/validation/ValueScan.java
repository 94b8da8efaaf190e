package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.ValueRange;
import org.headroom.model.attributes.ValueType;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.runtime.RouteList;

/**
 * Holds every value of a network against its declaration in one pass, for the rules that word it.
 */
final class ValueScan {
  /** The ways in which a value breaks its declaration. */
  enum Breach {
    MISSING,
    UNREADABLE,
    OUT_OF_RANGE,
    UNKNOWN_ID
  }

  /** A value that does. */
  record Value(EObject owner, Attribute attribute, Breach breach) {
    Object get() {
      return owner.eGet(attribute.feature());
    }
  }

  /** A declaration, looked up once. The range is null where there is none. */
  private static final class Check {
    private final Attribute attribute;
    private final int featureId;
    private final boolean route;
    private final boolean quantity;
    private final boolean required;
    private final ValueRange range;
    private boolean stated;

    Check(EStructuralFeature feature) {
      attribute = new Attribute(feature);
      featureId = feature.getFeatureID();
      route = feature == Literals.TRAFFIC__ROUTE;
      quantity = attribute.type().isQuantity();
      required = attribute.isRequired();
      range = attribute.range().orElse(null);
    }
  }

  private final Network network;
  private final List<Value> breaches = new ArrayList<>();
  private final Map<EClass, Check[]> checks = new IdentityHashMap<>();
  private final Set<List<Link>> knownRoutes = Collections.newSetFromMap(new IdentityHashMap<>());

  ValueScan(Network network) {
    this.network = network;
  }

  void scan(InternalEObject object) {
    for (Check check : checks.computeIfAbsent(object.eClass(), ValueScan::checks)) {
      Breach breach = breach(object, check);
      if (breach != null) {
        breaches.add(new Value(object, check.attribute, breach));
      }
    }
  }

  /** In the order in which they were scanned. */
  List<Value> values(Breach breach) {
    return breaches.stream().filter(value -> value.breach() == breach).toList();
  }

  /** Whether any element has a value for this quantity. */
  boolean isStated(EAttribute quantity) {
    return checks.values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(check -> check.stated && check.attribute.feature() == quantity);
  }

  private Breach breach(InternalEObject object, Check check) {
    if (check.route) {
      return isKnown(RouteList.linksOf((Traffic) object)) ? null : Breach.UNKNOWN_ID;
    }
    Object value = object.eGet(check.featureId, false, false);
    if (value == null) {
      return check.required ? Breach.MISSING : null;
    }
    check.stated = true;
    if (!check.quantity) {
      return ((EObject) value).eContainer() == network ? null : Breach.UNKNOWN_ID;
    }
    Quantity quantity = (Quantity) value;
    if (!quantity.isValid()) {
      return Breach.UNREADABLE;
    }
    return check.range != null && check.range.excludes(quantity.value())
        ? Breach.OUT_OF_RANGE
        : null;
  }

  private boolean isKnown(List<Link> route) {
    return knownRoutes.contains(route)
        || route.stream().allMatch(link -> link.eContainer() == network) && knownRoutes.add(route);
  }

  private static Check[] checks(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .map(Check::new)
        .filter(check -> check.quantity || check.attribute.type() == ValueType.REFERENCE)
        .toArray(Check[]::new);
  }
}
