package org.headroom.model.xml;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.Element;

/** Converts between the text of an attribute and the value of a feature. */
public final class Values {
  private Values() {}

  /** The value of a single attribute; empty if the text is none of a boolean's or enum's words. */
  public static Optional<Object> read(EAttribute attribute, String text) {
    EDataType type = attribute.getEAttributeType();
    if (type instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .filter(literal -> literal.getLiteral().equalsIgnoreCase(text.strip()))
          .findFirst()
          .map(EEnumLiteral::getInstance);
    }
    if (type == EcorePackage.Literals.EBOOLEAN) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "yes", "1" -> Optional.of(Boolean.TRUE);
        case "false", "no", "0" -> Optional.of(Boolean.FALSE);
        default -> Optional.empty();
      };
    }
    return Optional.of(EcoreUtil.createFromString(type, text));
  }

  /** The text of a feature; null if it is not set. */
  public static String write(EObject owner, EStructuralFeature feature) {
    if (!owner.eIsSet(feature)) {
      return null;
    }
    Object value = owner.eGet(feature);
    return value instanceof List<?> list
        ? QuotedList.join(list.stream().map(Values::word).toList())
        : word(value);
  }

  private static String word(Object value) {
    return Objects.toString(value instanceof Element element ? element.getId() : value, "");
  }
}
