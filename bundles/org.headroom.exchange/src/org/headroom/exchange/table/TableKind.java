package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headroom.exchange.draft.Names;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.NetworkPackage.Literals;

/** The kinds of table. Where the evidence for two is equal, the earlier one is taken. */
public enum TableKind {
  NETWORK("", Literals.NETWORK, Literals.SHARING, Literals.DEFAULTS),
  PROFILES("", Literals.DAY_PROFILE),
  MODULES("", Literals.LINK_MODULE),
  NODES("parent capacity uploadRate members reserved sector status", Literals.NODE),
  LINKS("duplex uploadRate members status", Literals.LINK),
  SUBSCRIBERS(
      "site plan uploadRate totalTraffic uploadTraffic uploadRadioRate status position",
      Literals.SUBSCRIBERS),
  FLOWS("status position", Literals.FLOWS),
  POPULATIONS("site status position", Literals.POPULATION),
  /** What the subscribers of each plan have in common. */
  PLANS(
      "plan id accessRate uploadRate trafficEach uploadTraffic minThroughput testSpeed"
          + " minPassRate profile growth"),
  /** The subscribers' radios, as their controller lists them. */
  STATIONS("id site radioRate uploadRadioRate");
  private final List<EClass> types;
  private final Map<TableField, List<String>> fields = new LinkedHashMap<>();

  /** It has the attributes of its types of element, and then the fields with these titles. */
  TableKind(String more, EClass... types) {
    this.types = List.of(types);
    List<TableField> all = new ArrayList<>();
    for (EClass type : types) {
      Attribute.of(type).forEach(each -> TableField.named(each.name()).ifPresent(all::add));
    }
    for (String title : more.isEmpty() ? new String[0] : more.split(" ")) {
      all.add(TableField.named(title).orElseThrow());
    }
    all.forEach(field -> fields.put(field, titles(field)));
  }

  /** The kind with this name. Sites are nodes, customers are subscribers and demands are flows. */
  public static Optional<TableKind> named(String name) {
    return switch (Names.fold(name)) {
      case "sites" -> Optional.of(NODES);
      case "customers" -> Optional.of(SUBSCRIBERS);
      case "demands" -> Optional.of(FLOWS);
      default ->
          Stream.of(values()).filter(kind -> kind.title().equals(Names.fold(name))).findFirst();
    };
  }

  /** The kinds that hold a model's own elements, and so are exported. */
  public static List<TableKind> ofModel() {
    return Stream.of(values()).filter(kind -> !kind.types.isEmpty()).toList();
  }

  /** Its name as a file or a sheet. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What planners call it. */
  public String label() {
    return this == NODES ? "sites" : title();
  }

  /** Its fields in the order of export, each with its usual titles, folded and likeliest first. */
  public Map<TableField, List<String>> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** The attribute that a field is in this kind's own elements. */
  public Optional<Attribute> attribute(TableField field) {
    return types.stream()
        .flatMap(type -> Attribute.named(type, field.title()).stream())
        .findFirst();
  }

  /** What planners call a field. */
  public String label(TableField field) {
    return declaring(field)
        .flatMap(type -> Attribute.named(type, field.title()))
        .map(Attribute::label)
        .orElse(field.label());
  }

  boolean holdsClasses() {
    return this == SUBSCRIBERS || this == FLOWS || this == POPULATIONS;
  }

  /** The type of the element that a row makes. */
  public EClass type() {
    return types.get(0);
  }

  private List<String> titles(TableField field) {
    return declaring(field)
        .flatMap(type -> Attribute.named(type, field.title()).map(found -> found.titles(type)))
        .orElseGet(field::titles);
  }

  /** Tables of sites borrow fields from links, and those of plans and stations from subscribers. */
  private Optional<EClass> declaring(TableField field) {
    return Stream.concat(types.stream(), Stream.of(Literals.SUBSCRIBERS, Literals.LINK))
        .filter(type -> Attribute.named(type, field.title()).isPresent())
        .findFirst();
  }
}
