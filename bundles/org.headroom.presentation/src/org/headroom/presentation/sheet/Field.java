package org.headroom.presentation.sheet;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.io.IdLists;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Policy;
import org.headroom.presentation.Labels;
import org.headroom.presentation.Twins;

/** A column of a table or a line of a form: one feature, of whichever kinds have it, as text. */
public enum Field {
  ID("id", "Id", ""),
  KIND("kind", "Kind", ""),
  NAME("name", "Name", ""),
  LABEL("label", "Label", ""),
  FROM("from", "From", "node id"),
  TO("to", "To", "node id"),
  ROUTE("route", "Route", "link ids, instead of From and To"),
  CAPACITY("capacity", "Capacity", "e.g. 10 Gbit/s"),
  COST("cost", "Cost", ""),
  COUNT("count", "Count", "e.g. 150"),
  ACCESS_RATE("accessRate", "Access rate", "e.g. 300 Mbit/s"),
  TRAFFIC_EACH("trafficEach", "Traffic each", "e.g. 4 Mbit/s"),
  TRAFFIC("traffic", "Traffic", "e.g. 60 Mbit/s"),
  PEAK_RATE("peakRate", "Peak rate", "no limit"),
  MIN_THROUGHPUT("minThroughput", "Min. throughput", "e.g. 80 % or 50 Mbit/s"),
  MAX_CONGESTION("maxCongestion", "Max. congestion", "e.g. 5 %"),
  MEAN_SIZE("meanSize", "Mean size", "e.g. 2 MB"),
  THINK_TIME("thinkTime", "Think time", "e.g. 20 s"),
  SIZE_DISTRIBUTION("sizeDistribution", "Size distribution", "exponential"),
  WEIGHT("weight", "Weight", "1"),
  TWIN("twin", "Twin", "id of the reverse link"),
  METRIC("metric", "Metric", "1"),
  RISK_GROUPS("riskGroups", "Risk groups", "names, with spaces between"),
  FIXED("fixed", "Fixed", ""),
  LATITUDE("latitude", "Latitude", "degrees north"),
  LONGITUDE("longitude", "Longitude", "degrees east"),
  POLICY("policy", "Sharing", ""),
  ALPHA("alpha", "Alpha", "for alphaFair only");

  private final String featureName;
  private final String title;
  private final String hint;

  Field(String featureName, String title, String hint) {
    this.featureName = featureName;
    this.title = title;
    this.hint = hint;
  }

  /** The field that a heading names, by its title or by its name in the file. */
  public static Optional<Field> headed(String heading) {
    String word = letters(heading);
    return Arrays.stream(values()).filter(field -> letters(field.title).equals(word)).findFirst();
  }

  /** The fields that can be set on all the objects at once. */
  public static List<Field> sharedBy(List<? extends EObject> objects) {
    Set<EClass> kinds = objects.stream().map(EObject::eClass).collect(Collectors.toSet());
    Set<Field> fields = EnumSet.allOf(Field.class);
    fields.removeIf(field -> kinds.stream().anyMatch(kind -> field.feature(kind).isEmpty()));
    if (objects.size() > 1) {
      fields.removeAll(Set.of(ID, TWIN));
    }
    if (Twins.arePair(objects)) {
      fields.removeAll(Set.of(FROM, TO));
    }
    return List.copyOf(fields);
  }

  /** Its name in the model file. */
  public String featureName() {
    return featureName;
  }

  /** Its heading. */
  public String title() {
    return title;
  }

  /** What to show in an empty box: an example, or the default. */
  public String hint() {
    return hint;
  }

  /** The feature behind it, if objects of this kind have one. A network shows its sharing. */
  public Optional<EStructuralFeature> feature(EClass kind) {
    EClass owner = kind == Literals.NETWORK && isOfSharing() ? Literals.SHARING : kind;
    return Optional.ofNullable(owner.getEStructuralFeature(featureName));
  }

  /** The text of an object's cell; empty where it has no such value. */
  public String text(EObject object) {
    return this == KIND ? Labels.kind(object.eClass()) : show(value(object));
  }

  /** The text of the objects' cells, if it is the same in all. */
  public Optional<String> commonText(List<? extends EObject> objects) {
    String first = text(objects.get(0));
    return objects.stream().allMatch(object -> text(object).equals(first))
        ? Optional.of(first)
        : Optional.empty();
  }

  /** The value of an object's cell, or null. */
  Object value(EObject object) {
    EObject owner =
        object instanceof Network network && isOfSharing() ? network.getSharing() : object;
    if (owner == null) {
      return this == POLICY ? Policy.BALANCED : null;
    }
    return feature(owner.eClass()).map(feature -> owner.eGet(feature, false)).orElse(null);
  }

  boolean isOfSharing() {
    return this == POLICY || this == ALPHA;
  }

  private static String show(Object value) {
    if (value instanceof List<?> list) {
      // A copy, because a job may filter rows while the list is edited.
      return IdLists.join(Arrays.stream(list.toArray()).map(Field::show).toList());
    }
    if (value instanceof Element element) {
      return Labels.id(element);
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "";
    }
    return Objects.toString(value, "");
  }

  private static String letters(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
