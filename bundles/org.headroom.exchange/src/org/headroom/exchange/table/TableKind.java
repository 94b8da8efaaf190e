package org.headroom.exchange.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.headroom.exchange.draft.Names;

/**
 * The kinds of table, in the order in which they are read. Each lists its fields with the other
 * titles that they go by, the likeliest first.
 */
public enum TableKind {
  NETWORK("network", EnumSet.of(Field.POLICY)),
  MODULES("modules", EnumSet.of(Field.COST)),
  NODES("nodes", EnumSet.of(Field.ID)),
  LINKS("links", EnumSet.of(Field.CAPACITY, Field.FROM, Field.METRIC)),
  SUBSCRIBERS("subscribers", EnumSet.of(Field.ACCESS_RATE, Field.TRAFFIC_EACH, Field.COUNT)),
  FLOWS("flows", EnumSet.of(Field.TRAFFIC)),
  POPULATIONS("populations", EnumSet.of(Field.THINK_TIME));

  private static final String FROM =
      "source src origin fromnode fromsite sourcenode ingress nodea sitea aend a";
  private static final String TO =
      "target destination dest dst tonode tosite targetnode destinationnode egress nodeb siteb bend zend b z";

  private static final Map<TableKind, Map<Field, List<String>>> FIELDS =
      new EnumMap<>(TableKind.class);

  static {
    for (TableKind kind : values()) {
      FIELDS.put(kind, kind.listFields());
    }
  }

  private final String title;
  private final Set<Field> telling;

  TableKind(String title, Set<Field> telling) {
    this.title = title;
    this.telling = telling;
  }

  /** Its name as a file or a sheet. */
  public String title() {
    return title;
  }

  /** Whether a header with these fields can be of this kind. */
  boolean allows(Set<Field> fields) {
    return fields.size() >= 2 && !Collections.disjoint(fields, telling);
  }

  /** Its fields in the order of export, each with its titles, folded. */
  public Map<Field, List<String>> fields() {
    return FIELDS.get(this);
  }

  private Map<Field, List<String>> listFields() {
    Map<Field, List<String>> fields = new LinkedHashMap<>();
    BiConsumer<Field, String> add =
        (field, others) ->
            fields.put(field, List.of((Names.fold(field.title()) + " " + others).split(" ")));
    switch (this) {
      case NETWORK -> {
        add.accept(Field.NAME, "network");
        add.accept(Field.POLICY, "sharing sharingpolicy");
        add.accept(Field.ALPHA, "");
      }
      case MODULES -> {
        add.accept(Field.CAPACITY, "module size speed");
        add.accept(Field.COST, "price");
      }
      case NODES -> {
        add.accept(Field.ID, "nodeid siteid node site name nodename sitename");
        add.accept(Field.LABEL, "name nodename sitename description");
        add.accept(Field.X, "");
        add.accept(Field.Y, "");
        add.accept(Field.LATITUDE, "lat");
        add.accept(Field.LONGITUDE, "lon lng long");
      }
      case LINKS -> linkFields(add);
      default -> classFields(add);
    }
    return Collections.unmodifiableMap(fields);
  }

  private static void linkFields(BiConsumer<Field, String> add) {
    add.accept(Field.ID, "linkid link circuitid name linkname");
    add.accept(Field.LABEL, "name linkname description");
    add.accept(Field.FROM, FROM + " parent");
    add.accept(Field.TO, TO + " child");
    add.accept(Field.CAPACITY, "linkcapacity bandwidth speed linkspeed rate bitrate bw");
    add.accept(Field.METRIC, "routingmetric igpmetric ospfcost igpcost weight");
    add.accept(Field.TWIN, "reverse");
    add.accept(Field.DUPLEX, "bidirectional fullduplex");
    add.accept(Field.RISK_GROUPS, "riskgroup srlg srlgs");
    add.accept(Field.FIXED, "");
  }

  private void classFields(BiConsumer<Field, String> add) {
    boolean flows = this == FLOWS;
    add.accept(
        Field.ID,
        flows
            ? "flowid demandid classid flow class name"
            : "subscriberid customerid circuitid accountid classid subscriber customer account class name");
    add.accept(Field.LABEL, "name description");
    add.accept(Field.FROM, FROM);
    add.accept(Field.TO, TO);
    if (!flows) {
      add.accept(
          Field.SITE,
          "siteid sitename node nodeid parentnode pop tower accesspoint ap olt location");
    }
    add.accept(Field.ROUTE, "path links");
    if (flows) {
      add.accept(
          Field.TRAFFIC, "offeredtraffic meantraffic busyhourtraffic demand load offeredload");
    } else {
      add.accept(
          Field.COUNT,
          "subscribers subscribercount numberofsubscribers users customers homes subs quantity qty");
    }
    if (this == SUBSCRIBERS) {
      add.accept(
          Field.ACCESS_RATE,
          "accessspeed access planrate planspeed linerate downloadrate downloadspeed download speed rate bandwidth plan tier");
      add.accept(
          Field.TRAFFIC_EACH,
          "trafficpersubscriber trafficperuser trafficpercustomer trafficperhome busyhourtraffic meantraffic averagetraffic usage traffic");
    } else {
      add.accept(Field.PEAK_RATE, "peak maxrate ratelimit");
    }
    if (this == POPULATIONS) {
      add.accept(Field.THINK_TIME, "think idletime");
    }
    add.accept(Field.MEAN_SIZE, "flowsize meanflowsize size");
    add.accept(Field.SIZE_DISTRIBUTION, "");
    add.accept(Field.WEIGHT, "");
    add.accept(Field.MIN_THROUGHPUT, "minimumthroughput targetthroughput");
    add.accept(Field.MAX_CONGESTION, "maximumcongestion");
    add.accept(Field.POSITION, "");
  }
}
