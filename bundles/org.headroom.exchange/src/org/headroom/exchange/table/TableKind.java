package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headroom.exchange.draft.Names;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.NetworkPackage.Literals;

/** The kinds of table. Where the evidence for two is equal, the earlier one is taken. */
public enum TableKind {
  NETWORK("network", List.of(Literals.NETWORK, Literals.SHARING, Literals.DEFAULTS)),
  PROFILES("profiles", List.of(Literals.DAY_PROFILE)),
  MODULES("modules", List.of(Literals.LINK_MODULE)),
  NODES(
      "nodes",
      List.of(Literals.NODE),
      TableField.PARENT,
      TableField.CAPACITY,
      TableField.UPLOAD_RATE,
      TableField.MEMBERS,
      TableField.RESERVED,
      TableField.SECTOR,
      TableField.STATUS),
  LINKS(
      "links",
      List.of(Literals.LINK),
      TableField.DUPLEX,
      TableField.UPLOAD_RATE,
      TableField.MEMBERS,
      TableField.STATUS),
  SUBSCRIBERS(
      "subscribers",
      List.of(Literals.SUBSCRIBERS),
      TableField.SITE,
      TableField.PLAN,
      TableField.UPLOAD_RATE,
      TableField.TOTAL_TRAFFIC,
      TableField.UPLOAD_TRAFFIC,
      TableField.UPLOAD_RADIO_RATE,
      TableField.STATUS,
      TableField.POSITION),
  FLOWS("flows", List.of(Literals.FLOWS), TableField.STATUS, TableField.POSITION),
  POPULATIONS(
      "populations",
      List.of(Literals.POPULATION),
      TableField.SITE,
      TableField.STATUS,
      TableField.POSITION),
  /** What the subscribers of each plan have in common. */
  PLANS(
      "plans",
      List.of(),
      TableField.PLAN,
      TableField.ID,
      TableField.ACCESS_RATE,
      TableField.UPLOAD_RATE,
      TableField.TRAFFIC_EACH,
      TableField.UPLOAD_TRAFFIC,
      TableField.MIN_THROUGHPUT,
      TableField.TEST_SPEED,
      TableField.MIN_PASS_RATE,
      TableField.PROFILE,
      TableField.GROWTH),
  /** The subscribers' radios, as their controller lists them. */
  STATIONS(
      "stations",
      List.of(),
      TableField.ID,
      TableField.SITE,
      TableField.RADIO_RATE,
      TableField.UPLOAD_RADIO_RATE);

  private final String title;
  private final List<EClass> types;
  private final Map<TableField, List<String>> fields = new LinkedHashMap<>();

  TableKind(String title, List<EClass> types, TableField... more) {
    this.title = title;
    this.types = types;
    List<TableField> all = new ArrayList<>();
    for (EClass type : types) {
      Attribute.of(type).forEach(each -> TableField.named(each.name()).ifPresent(all::add));
    }
    all.addAll(List.of(more));
    all.forEach(field -> fields.put(field, titles(field)));
  }

  /** The kind with this name. Sites are nodes, customers are subscribers and demands are flows. */
  public static Optional<TableKind> named(String name) {
    return switch (Names.fold(name)) {
      case "sites" -> Optional.of(NODES);
      case "customers" -> Optional.of(SUBSCRIBERS);
      case "demands" -> Optional.of(FLOWS);
      default ->
          Stream.of(values()).filter(kind -> kind.title.equals(Names.fold(name))).findFirst();
    };
  }

  /** The kinds that hold a model's own elements, and so are exported. */
  public static List<TableKind> ofModel() {
    return Stream.of(values()).filter(kind -> !kind.types.isEmpty()).toList();
  }

  /** Its name as a file or a sheet. */
  public String title() {
    return title;
  }

  /** What planners call it. */
  public String label() {
    return this == NODES ? "sites" : title;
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

  private List<String> titles(TableField field) {
    return declaring(field)
        .flatMap(type -> Attribute.named(type, field.title()).map(found -> found.titles(type)))
        .orElseGet(
            () -> List.of((Names.fold(field.title()) + " " + field.otherTitles()).split(" ")));
  }

  /** Tables of sites borrow fields from links, and those of plans and stations from subscribers. */
  private Optional<EClass> declaring(TableField field) {
    return Stream.concat(types.stream(), Stream.of(Literals.SUBSCRIBERS, Literals.LINK))
        .filter(type -> Attribute.named(type, field.title()).isPresent())
        .findFirst();
  }
}
