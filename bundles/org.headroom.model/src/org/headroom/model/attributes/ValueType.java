package org.headroom.model.attributes;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Growth;
import org.headroom.model.quantity.Hours;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Share;
import org.headroom.model.quantity.Size;
import org.headroom.model.quantity.ThroughputTarget;
import org.headroom.model.quantity.Time;

/** What an attribute holds, and so which units it takes. */
public enum ValueType {
  TEXT(EcorePackage.Literals.ESTRING, null),
  FLAG(EcorePackage.Literals.EBOOLEAN, null),
  CHOICE(null, null),
  /** The id of another element, or several. */
  REFERENCE(null, null),
  DECIMAL(Literals.DECIMAL, Decimal::of),
  COUNT(Literals.COUNT, Count::of),
  RATE(Literals.RATE, Rate::of),
  /** A rate or a share. */
  TARGET(Literals.THROUGHPUT_TARGET, ThroughputTarget::of),
  SHARE(Literals.SHARE, Share::of),
  SIZE(Literals.SIZE, Size::of),
  TIME(Literals.TIME, Time::of),
  GROWTH(Literals.GROWTH, Growth::of),
  HOURS(Literals.HOURS, Hours::of);

  private final EClassifier type;
  private final Function<String, Quantity> reader;

  ValueType(EClassifier type, Function<String, Quantity> reader) {
    this.type = type;
    this.reader = reader;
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
    return reader != null;
  }

  /** Whether it is one number without a unit. */
  public boolean isPlainNumber() {
    return this == DECIMAL || this == COUNT;
  }

  /** A text as a quantity, valid or not; empty unless {@link #isQuantity}. */
  public Optional<Quantity> read(String text) {
    return Optional.ofNullable(reader).map(known -> known.apply(text));
  }
}
