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
      Field.PARENT,
      Field.CAPACITY,
      Field.UPLOAD_RATE,
      Field.MEMBERS,
      Field.RESERVED,
      Field.SECTOR,
      Field.STATUS),
  LINKS(
      "links",
      List.of(Literals.LINK),
      Field.DUPLEX,
      Field.UPLOAD_RATE,
      Field.MEMBERS,
      Field.STATUS),
  SUBSCRIBERS(
      "subscribers",
      List.of(Literals.SUBSCRIBERS),
      Field.SITE,
      Field.PLAN,
      Field.UPLOAD_RATE,
      Field.TOTAL_TRAFFIC,
      Field.UPLOAD_TRAFFIC,
      Field.UPLOAD_RADIO_RATE,
      Field.STATUS,
      Field.POSITION),
  FLOWS("flows", List.of(Literals.FLOWS), Field.STATUS, Field.POSITION),
  POPULATIONS(
      "populations", List.of(Literals.POPULATION), Field.SITE, Field.STATUS, Field.POSITION),
  /** What the subscribers of each plan have in common. */
  PLANS(
      "plans",
      List.of(),
      Field.PLAN,
      Field.ID,
      Field.ACCESS_RATE,
      Field.UPLOAD_RATE,
      Field.TRAFFIC_EACH,
      Field.UPLOAD_TRAFFIC,
      Field.MIN_THROUGHPUT,
      Field.TEST_SPEED,
      Field.MIN_PASS_RATE,
      Field.PROFILE,
      Field.GROWTH),
  /** The subscribers' radios, as their controller lists them. */
  STATIONS("stations", List.of(), Field.ID, Field.SITE, Field.RADIO_RATE, Field.UPLOAD_RADIO_RATE);

  private final String title;
  private final List<EClass> types;
  private final Map<Field, List<String>> fields = new LinkedHashMap<>();

  TableKind(String title, List<EClass> types, Field... more) {
    this.title = title;
    this.types = types;
    List<Field> all = new ArrayList<>();
    for (EClass type : types) {
      Attribute.of(type).forEach(each -> Field.named(each.name()).ifPresent(all::add));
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
  public Map<Field, List<String>> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** The attribute that a field is in this kind's own elements. */
  public Optional<Attribute> attribute(Field field) {
    return types.stream()
        .flatMap(type -> Attribute.named(type, field.title()).stream())
        .findFirst();
  }

  /** What planners call a field. */
  public String label(Field field) {
    return declaring(field)
        .flatMap(type -> Attribute.named(type, field.title()))
        .map(Attribute::label)
        .orElse(field.label());
  }

  boolean holdsClasses() {
    return this == SUBSCRIBERS || this == FLOWS || this == POPULATIONS;
  }

  private List<String> titles(Field field) {
    return declaring(field)
        .flatMap(type -> Attribute.named(type, field.title()).map(found -> found.titles(type)))
        .orElseGet(
            () -> List.of((Names.fold(field.title()) + " " + field.otherTitles()).split(" ")));
  }

  /** Tables of sites borrow fields from links, and those of plans and stations from subscribers. */
  private Optional<EClass> declaring(Field field) {
    return Stream.concat(types.stream(), Stream.of(Literals.SUBSCRIBERS, Literals.LINK))
        .filter(type -> Attribute.named(type, field.title()).isPresent())
        .findFirst();
  }
}
