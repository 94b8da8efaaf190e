package org.headroom.model.attributes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.xml.Values;

/**
 * An attribute of the model file, as its annotations in {@code network.ecore} declare it. One of
 * {@code defaults} has the declaration of the class's attribute of the same name.
 */
public record Attribute(EStructuralFeature feature) {
  private static final String SOURCE = "urn:headroom:attribute";
  private static final Map<EClass, List<Attribute>> BY_TYPE = new ConcurrentHashMap<>();

  /** The attributes of a type of element, in the order in which files and tables give them. */
  public static List<Attribute> of(EClass type) {
    return BY_TYPE.computeIfAbsent(type, Attribute::list);
  }

  /** The attribute of a type of element that has this name in the file. */
  public static Optional<Attribute> named(EClass type, String name) {
    return of(type).stream().filter(attribute -> attribute.name().equals(name)).findFirst();
  }

  /** What planners call a type of element, such as "Site". */
  public static String labelOf(EClass type) {
    return Objects.requireNonNullElse(
        EcoreUtil.getAnnotation(type, SOURCE, "label"), type.getName());
  }

  /** Its name in the file, which is also the title of its column in an export. */
  public String name() {
    return feature.getName();
  }

  /** What planners call it. */
  public String label() {
    return detail("label").orElse(name());
  }

  /** What it means, in a sentence or two. */
  public String help() {
    return Objects.toString(EcoreUtil.getDocumentation(declaration()), "");
  }

  /** A typical value; empty if there is none. */
  public String example() {
    return detail("example").orElse("");
  }

  /** What to show in an empty box: an example, or what holds without a value. */
  public String hint() {
    return detail("hint").or(() -> detail("example").map("e.g. "::concat)).orElse("");
  }

  /** What it holds. */
  public ValueType type() {
    return ValueType.of(feature);
  }

  /** The limits of its value, beyond those of its type. */
  public Optional<ValueRange> range() {
    return detail("range").map(ValueRange::of);
  }

  /** Whether every element of its type must state it. */
  public boolean isRequired() {
    return detail("required").isPresent();
  }

  /** Whether a table has its column even where no row has a value. */
  public boolean isBasic() {
    return detail("basic").isPresent();
  }

  /**
   * The titles that its column may have in a table of this type of element, in lower-case letters
   * alone and the likeliest first: its name, what other tools call it, and its label.
   */
  public List<String> titles(EClass owner) {
    Set<String> titles = new LinkedHashSet<>();
    titles.add(letters(name()));
    detail("titles." + owner.getName())
        .or(() -> detail("titles"))
        .ifPresent(others -> titles.addAll(List.of(others.split(" "))));
    titles.add(letters(label()));
    return List.copyOf(titles);
  }

  /** An element's value as the file has it; empty if it is not set. */
  public String text(EObject element) {
    return Objects.toString(Values.write(element, feature), "");
  }

  /** The attribute of {@code defaults} that stands in where a class does not state this one. */
  public Optional<Attribute> fallback() {
    return feature.getEContainingClass() == Literals.TRAFFIC
        ? named(Literals.DEFAULTS, name())
        : Optional.empty();
  }

  private Optional<String> detail(String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(declaration(), SOURCE, key));
  }

  private EStructuralFeature declaration() {
    return feature.getEContainingClass() == Literals.DEFAULTS
        ? Literals.TRAFFIC.getEStructuralFeature(name())
        : feature;
  }

  /** What all classes may have goes last, after the route and the traffic itself. */
  private static List<Attribute> list(EClass type) {
    List<Attribute> first = new ArrayList<>();
    List<Attribute> last = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      boolean late =
          feature.getEContainingClass() == Literals.TRAFFIC
              && feature.getFeatureID() > Literals.TRAFFIC__TO.getFeatureID();
      if (!(feature instanceof EReference reference && reference.isContainment())) {
        (late ? last : first).add(new Attribute(feature));
      }
    }
    first.addAll(last);
    return List.copyOf(first);
  }

  private static String letters(String words) {
    return words.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
