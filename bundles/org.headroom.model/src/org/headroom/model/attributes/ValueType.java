package org.headroom.model.attributes;

import java.util.Optional;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.quantity.Quantity;

/** What an attribute holds, and so which units it takes. */
public enum ValueType {
  TEXT(EcorePackage.Literals.ESTRING),
  FLAG(EcorePackage.Literals.EBOOLEAN),
  CHOICE(null),
  /** The id of another element, or several. */
  REFERENCE(null),
  DECIMAL(Literals.DECIMAL),
  COUNT(Literals.COUNT),
  RATE(Literals.RATE),
  /** A rate or a share. */
  TARGET(Literals.THROUGHPUT_TARGET),
  SHARE(Literals.SHARE),
  SIZE(Literals.SIZE),
  TIME(Literals.TIME),
  GROWTH(Literals.GROWTH),
  HOURS(Literals.HOURS);

  private final EDataType type;

  ValueType(EDataType type) {
    this.type = type;
  }

  static ValueType of(EStructuralFeature feature) {
    if (feature instanceof EReference) {
      return REFERENCE;
    }
    if (feature.getEType() instanceof EEnum) {
      return CHOICE;
    }
    for (ValueType each : values()) {
      if (each.type == feature.getEType()) {
        return each;
      }
    }
    throw new IllegalArgumentException(feature.getName() + " has no known type of value");
  }

  /** Whether its values are {@link Quantity quantities}. */
  public boolean isQuantity() {
    return type != null && Quantity.class.isAssignableFrom(type.getInstanceClass());
  }

  /** Whether it is one number without a unit. */
  public boolean isPlainNumber() {
    return this == DECIMAL || this == COUNT;
  }

  /** A text as a quantity, valid or not; empty unless {@link #isQuantity}. */
  public Optional<Quantity> read(String text) {
    return isQuantity()
        ? Optional.of((Quantity) EcoreUtil.createFromString(type, text))
        : Optional.empty();
  }
}
