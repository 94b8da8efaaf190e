package org.headroom.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.headroom.exchange.draft.Names;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.ValueType;
import org.headroom.model.network.NetworkPackage;

/** What a column can hold. Most fields are attributes of the model, which declares their type. */
public enum TableField {
  ID,
  LABEL,
  NAME,
  CURRENCY(Trait.OPTIONAL),
  POLICY,
  ALPHA,
  X,
  Y,
  LATITUDE,
  LONGITUDE,
  FROM(Trait.DECISIVE),
  TO(Trait.DECISIVE),
  ROUTE,
  CAPACITY(Trait.DECISIVE),
  COST,
  METRIC(Trait.DECISIVE),
  TWIN,
  RISK_GROUPS,
  FIXED,
  RESERVED(Trait.OPTIONAL),
  SECTOR(Trait.OPTIONAL),
  COUNT(Trait.DECISIVE),
  TRAFFIC(Trait.DECISIVE),
  ACCESS_RATE(Trait.DECISIVE),
  TRAFFIC_EACH(Trait.DECISIVE),
  PEAK_RATE,
  THINK_TIME,
  MEAN_SIZE,
  SIZE_DISTRIBUTION,
  WEIGHT,
  MIN_THROUGHPUT,
  MAX_CONGESTION,
  TEST_SPEED(Trait.OPTIONAL),
  MIN_PASS_RATE(Trait.OPTIONAL),
  RTT(Trait.OPTIONAL),
  RADIO_RATE(Trait.DECISIVE, Trait.OPTIONAL),
  PROFILE(Trait.OPTIONAL),
  GROWTH(Trait.OPTIONAL),
  HOURS,
  // The rest are no attributes, so each has its type and its label here.
  SITE(ValueType.REFERENCE, "Site", Trait.DECISIVE),
  PARENT(ValueType.REFERENCE, "Parent site", Trait.DECISIVE, Trait.OPTIONAL),
  DUPLEX(ValueType.FLAG, "Both directions"),
  /** How many equal links a row stands for. */
  MEMBERS(ValueType.COUNT, "Links in bundle", Trait.DECISIVE, Trait.OPTIONAL),
  PLAN(ValueType.TEXT, "Plan name", Trait.DECISIVE, Trait.OPTIONAL),
  /** The access rate, or a link's capacity, in the other direction. */
  UPLOAD_RATE(ValueType.RATE, "Upload rate", Trait.OPTIONAL),
  /** The traffic of all the subscribers of a row together. */
  TOTAL_TRAFFIC(ValueType.RATE, "Total traffic", Trait.DECISIVE, Trait.OPTIONAL),
  UPLOAD_TRAFFIC(ValueType.RATE, "Upload traffic", Trait.OPTIONAL),
  UPLOAD_RADIO_RATE(ValueType.RATE, "Upload radio rate", Trait.OPTIONAL),
  STATUS(ValueType.TEXT, "Status", Trait.DECISIVE, Trait.OPTIONAL),
  /** A class's place among all classes, where the kinds are mixed in the model. */
  POSITION(ValueType.COUNT, "Position");

  enum Trait {
    /** Its column decides the numbers, so a guess is worth a warning. */
    DECISIVE,
    /** Other programs use titles like its own for other things, so a near miss is no slip. */
    OPTIONAL
  }

  private final String title =
      Pattern.compile("_(.)")
          .matcher(name().toLowerCase(Locale.ROOT))
          .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  private final ValueType type;
  private final String label;
  private final Set<Trait> traits;

  TableField(Trait... traits) {
    this(null, "", traits);
  }

  TableField(ValueType type, String label, Trait... traits) {
    this.type = type == null ? declaredType(title) : type;
    this.label = label;
    this.traits = Set.of(traits);
  }

  /** The field with this title, in any letter case. */
  static Optional<TableField> named(String title) {
    String folded = Names.fold(title);
    return Stream.of(values()).filter(field -> Names.fold(field.title).equals(folded)).findFirst();
  }

  /** The title of its column, as export writes it. */
  public String title() {
    return title;
  }

  /** Whether it holds numbers without a unit. */
  public boolean isPlainNumber() {
    return type.isPlainNumber();
  }

  ValueType type() {
    return type;
  }

  /** Whether a cell is one number, with or without a unit. */
  boolean isNumber() {
    return type.isQuantity() && type != ValueType.HOURS;
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  String label() {
    return label;
  }

  /** The usual titles of a field that is no attribute, folded and likeliest first. */
  List<String> titles() {
    String others =
        switch (this) {
          case SITE ->
              "siteid sitename node nodeid parentnode pop tower accesspoint ap olt location";
          case DUPLEX -> "bidirectional fullduplex";
          default -> "";
        };
    return List.of((Names.fold(title) + " " + others).split(" "));
  }

  private static ValueType declaredType(String name) {
    for (EClassifier each : NetworkPackage.eINSTANCE.getEClassifiers()) {
      if (each instanceof EClass type && type.getEStructuralFeature(name) != null) {
        return new Attribute(type.getEStructuralFeature(name)).type();
      }
    }
    throw new IllegalStateException("the metamodel has no attribute " + name);
  }
}
