package org.headroom.presentation.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Policy;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.xml.QuotedList;
import org.headroom.presentation.DuplexLinks;
import org.headroom.presentation.Labels;

/**
 * A column of a table or a line of a form: one attribute, of whichever kinds have it, as text. The
 * attributes of a network's sharing and defaults count as its own.
 *
 * @param featureName its name in the model file
 */
public record ModelField(String featureName) {
  /** Which of the three kinds a group is. It is no attribute, and cannot be changed. */
  public static final ModelField KIND = new ModelField("kind");

  public static final ModelField ID = of(Literals.ELEMENT__ID);
  public static final ModelField LABEL = of(Literals.ELEMENT__LABEL);
  public static final ModelField FROM = of(Literals.LINK__FROM);
  public static final ModelField TO = of(Literals.LINK__TO);
  public static final ModelField TWIN = of(Literals.LINK__TWIN);
  public static final ModelField CAPACITY = of(Literals.LINK__CAPACITY);
  public static final ModelField COUNT = of(Literals.SUBSCRIBERS__COUNT);
  public static final ModelField TRAFFIC = of(Literals.FLOWS__TRAFFIC);
  public static final ModelField MIN_THROUGHPUT = of(Literals.TRAFFIC__MIN_THROUGHPUT);
  public static final ModelField CURRENCY = of(Literals.NETWORK__CURRENCY);

  private static final List<EReference> PARTS =
      List.of(Literals.NETWORK__DEFAULTS, Literals.NETWORK__SHARING);

  /** The field of a feature. */
  public static ModelField of(EStructuralFeature feature) {
    return new ModelField(feature.getName());
  }

  /** The fields of any of these kinds, the usual ones first. Places are for the diagram to set. */
  public static List<ModelField> of(Collection<EClass> kinds) {
    List<EClass> types = new ArrayList<>(kinds);
    if (kinds.contains(Literals.NETWORK)) {
      PARTS.forEach(part -> types.add(part.getEReferenceType()));
    }
    return types.stream()
        .flatMap(type -> Attribute.of(type).stream())
        .filter(each -> each.feature() != Literals.NODE__X && each.feature() != Literals.NODE__Y)
        .sorted(Comparator.comparingInt(ModelField::prominence))
        .map(attribute -> of(attribute.feature()))
        .distinct()
        .toList();
  }

  /** The fields that can be set on all the objects at once. */
  public static List<ModelField> sharedBy(List<? extends EObject> objects) {
    Set<EClass> kinds = new LinkedHashSet<>();
    objects.forEach(object -> kinds.add(object.eClass()));
    List<ModelField> fields = new ArrayList<>(of(kinds));
    fields.removeIf(field -> kinds.stream().anyMatch(kind -> field.feature(kind).isEmpty()));
    if (objects.size() > 1) {
      fields.removeAll(Set.of(ID, TWIN));
    }
    if (DuplexLinks.arePair(objects)) {
      fields.removeAll(Set.of(FROM, TO));
    }
    return List.copyOf(fields);
  }

  /**
   * Those of the fields that are shown unasked: the usual ones of these kinds, and any other that
   * one of the objects states. So a model that uses no rare attribute shows none.
   */
  public static List<ModelField> worthShowing(
      List<ModelField> fields, Collection<EClass> kinds, List<? extends EObject> objects) {
    Set<ModelField> shown = new HashSet<>(Set.of(KIND));
    for (EClass kind : kinds) {
      boolean present = kind == kinds.iterator().next();
      List<ModelField> rare = new ArrayList<>();
      List<ModelField> usual = new ArrayList<>();
      for (ModelField field : fields) {
        field.attribute(kind).ifPresent(each -> (prominence(each) <= 1 ? usual : rare).add(field));
      }
      EStructuralFeature[] features =
          rare.stream()
              .map(field -> field.feature(kind).orElseThrow())
              .toArray(EStructuralFeature[]::new);
      boolean[] stated = new boolean[features.length];
      // One pass, as fetching a hundred thousand objects costs more than asking them.
      for (EObject object : objects) {
        if (object.eClass() == kind) {
          present = true;
          for (int k = 0; k < features.length; k++) {
            EObject owner = kind == Literals.NETWORK ? rare.get(k).owner(object) : object;
            stated[k] = stated[k] || (owner != null && owner.eIsSet(features[k]));
          }
        }
      }
      shown.addAll(present ? usual : List.of());
      IntStream.range(0, stated.length).filter(k -> stated[k]).forEach(k -> shown.add(rare.get(k)));
    }
    return fields.stream().filter(shown::contains).toList();
  }

  /** The fields of groups that a network's profiles and sectors call for, even while empty. */
  public static List<ModelField> invitedBy(Network network) {
    List<ModelField> fields = new ArrayList<>();
    if (!network.getProfiles().isEmpty()) {
      fields.add(of(Literals.TRAFFIC__PROFILE));
    }
    if (network.getLinks().stream().anyMatch(Link::isSector)) {
      fields.add(of(Literals.TRAFFIC__RADIO_RATE));
    }
    return fields;
  }

  /** The declaration behind it, if objects of this kind have one. */
  public Optional<Attribute> attribute(EClass kind) {
    return feature(kind).map(Attribute::new);
  }

  /** The feature behind it, if objects of this kind have one. */
  public Optional<EStructuralFeature> feature(EClass kind) {
    EClass owner = part(kind).map(EReference::getEReferenceType).orElse(kind);
    return Optional.ofNullable(owner.getEStructuralFeature(featureName));
  }

  /** Its heading. */
  public String title() {
    return Literals.NETWORK.getEPackage().getEClassifiers().stream()
        .flatMap(
            type ->
                type instanceof EClass kind
                    ? Attribute.named(kind, featureName).stream()
                    : Stream.empty())
        .findFirst()
        .map(Attribute::label)
        .orElse("Kind");
  }

  /** What to show in an object's empty box: the network's default, or else an example. */
  public String hint(EObject object) {
    Optional<Attribute> attribute = attribute(object.eClass());
    String fallback =
        attribute.flatMap(Attribute::fallback).isPresent()
                && object.eContainer() instanceof Network network
            ? text(network)
            : "";
    return fallback.isEmpty() ? attribute.map(Attribute::hint).orElse("") : fallback + " (default)";
  }

  /** Whether it is one of the network's defaults for its groups. */
  public boolean isDefault(EClass kind) {
    return part(kind).equals(Optional.of(Literals.NETWORK__DEFAULTS));
  }

  /** The values that it can take in objects of a kind, where they can be listed. */
  public List<String> choices(EClass kind, Network network) {
    EStructuralFeature feature = feature(kind).filter(found -> !found.isMany()).orElse(null);
    if (feature instanceof EReference reference) {
      return ModelTable.of(reference.getEReferenceType()).rows(network).stream()
          .map(ID::text)
          .toList();
    }
    if (feature != null && feature.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream().map(literal -> show(literal.getInstance())).toList();
    }
    return feature != null && feature.getEType().getInstanceClass() == boolean.class
        ? List.of("yes", "no")
        : List.of();
  }

  /** The text of an object's cell; empty where it has no such value. */
  public String text(EObject object) {
    return equals(KIND) ? Labels.kind(object.eClass()) : show(value(object));
  }

  /** The number that an object's cell sorts by; NaN unless it holds a valid quantity. */
  public double number(EObject object) {
    return value(object) instanceof Quantity quantity && quantity.isValid()
        ? quantity.value()
        : Double.NaN;
  }

  /** The text of the objects' cells, if it is the same in all. */
  public Optional<String> commonText(List<? extends EObject> objects) {
    String first = text(objects.get(0));
    Object value = value(objects.get(0));
    EClass kind = objects.get(0).eClass();
    EStructuralFeature feature = part(kind).isPresent() ? null : feature(kind).orElse(null);
    for (EObject each : objects) {
      // Most rows share the very value, which spares making their text.
      boolean same = feature != null && each.eClass() == kind && each.eGet(feature, false) == value;
      if (!same && !text(each).equals(first)) {
        return Optional.empty();
      }
    }
    return Optional.of(first);
  }

  /** Whether a heading names it, by its title or by its name in the file. */
  boolean isHeaded(String heading) {
    return withoutPunctuation(heading).equals(withoutPunctuation(title()))
        || withoutPunctuation(heading).equals(withoutPunctuation(featureName));
  }

  /** The part of a network that holds it, if that is where it is. */
  Optional<EReference> part(EClass kind) {
    return kind != Literals.NETWORK
        ? Optional.empty()
        : PARTS.stream()
            .filter(part -> part.getEReferenceType().getEStructuralFeature(featureName) != null)
            .findFirst();
  }

  private EObject owner(EObject object) {
    Optional<EReference> part = part(object.eClass());
    return part.isPresent() ? (EObject) object.eGet(part.get()) : object;
  }

  private Object value(EObject object) {
    EObject owner = owner(object);
    EStructuralFeature feature = feature(object.eClass()).orElse(null);
    if (feature == null) {
      return null;
    }
    return owner == null ? feature.getDefaultValue() : owner.eGet(feature, false);
  }

  /** From 0 for what every element has to 3 for what only researchers change. */
  private static int prominence(Attribute attribute) {
    if (attribute.feature().getEContainingClass() == Literals.SHARING) {
      return 3;
    }
    if (attribute.isBasic() || attribute.isRequired()) {
      return 0;
    }
    return attribute.name().equals(MIN_THROUGHPUT.featureName)
        ? 1
        : attribute.feature() == Literals.NETWORK__CURRENCY ? 3 : 2;
  }

  private static String show(Object value) {
    if (value instanceof List<?> list) {
      // A copy, because a job may filter rows while the list is edited.
      return QuotedList.join(Arrays.stream(list.toArray()).map(ModelField::show).toList());
    }
    if (value instanceof Element element) {
      return Labels.id(element);
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "";
    }
    return value instanceof Policy policy ? Labels.policy(policy) : Objects.toString(value, "");
  }

  /** Digits count, or a pasted id such as "ID-001" would pass for the heading "Id". */
  private static String withoutPunctuation(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
