package org.headroom.exchange.table;

import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;
import org.headroom.model.attributes.ValueType;

/** What a column can hold. Most fields are attributes of the model, under the same name. */
public enum TableField {
  ID("id", ValueType.TEXT),
  LABEL("label", ValueType.TEXT),
  NAME("name", ValueType.TEXT),
  CURRENCY("currency", ValueType.TEXT),
  POLICY("policy", ValueType.CHOICE),
  ALPHA("alpha", ValueType.DECIMAL),
  X("x", ValueType.DECIMAL),
  Y("y", ValueType.DECIMAL),
  LATITUDE("latitude", ValueType.DECIMAL),
  LONGITUDE("longitude", ValueType.DECIMAL),
  FROM("from", ValueType.REFERENCE),
  TO("to", ValueType.REFERENCE),
  ROUTE("route", ValueType.REFERENCE),
  CAPACITY("capacity", ValueType.RATE),
  COST("cost", ValueType.DECIMAL),
  METRIC("metric", ValueType.DECIMAL),
  TWIN("twin", ValueType.REFERENCE),
  RISK_GROUPS("riskGroups", ValueType.TEXT),
  FIXED("fixed", ValueType.FLAG),
  RESERVED("reserved", ValueType.RATE),
  SECTOR("sector", ValueType.FLAG),
  COUNT("count", ValueType.COUNT),
  TRAFFIC("traffic", ValueType.RATE),
  ACCESS_RATE("accessRate", ValueType.RATE),
  TRAFFIC_EACH("trafficEach", ValueType.RATE),
  PEAK_RATE("peakRate", ValueType.RATE),
  THINK_TIME("thinkTime", ValueType.TIME),
  MEAN_SIZE("meanSize", ValueType.SIZE),
  SIZE_DISTRIBUTION("sizeDistribution", ValueType.TEXT),
  WEIGHT("weight", ValueType.DECIMAL),
  MIN_THROUGHPUT("minThroughput", ValueType.TARGET),
  MAX_CONGESTION("maxCongestion", ValueType.SHARE),
  TEST_SPEED("testSpeed", ValueType.TARGET),
  MIN_PASS_RATE("minPassRate", ValueType.SHARE),
  RTT("rtt", ValueType.TIME),
  RADIO_RATE("radioRate", ValueType.RATE),
  PROFILE("profile", ValueType.REFERENCE),
  GROWTH("growth", ValueType.GROWTH),
  HOURS("hours", ValueType.HOURS),

  // The rest are no attributes, so each has its label and its other titles here.
  SITE(
      "site",
      ValueType.REFERENCE,
      "Site",
      "siteid sitename node nodeid parentnode pop tower accesspoint ap olt location"),
  PARENT("parent", ValueType.REFERENCE, "Parent site", ""),
  DUPLEX("duplex", ValueType.FLAG, "Both directions", "bidirectional fullduplex"),
  /** How many equal links a row stands for. */
  MEMBERS("members", ValueType.COUNT, "Links in bundle", ""),
  PLAN("plan", ValueType.TEXT, "Plan name", ""),
  /** The access rate, or a link's capacity, in the other direction. */
  UPLOAD_RATE("uploadRate", ValueType.RATE, "Upload rate", ""),
  /** The traffic of all the subscribers of a row together. */
  TOTAL_TRAFFIC("totalTraffic", ValueType.RATE, "Total traffic", ""),
  UPLOAD_TRAFFIC("uploadTraffic", ValueType.RATE, "Upload traffic", ""),
  UPLOAD_RADIO_RATE("uploadRadioRate", ValueType.RATE, "Upload radio rate", ""),
  STATUS("status", ValueType.TEXT, "Status", ""),
  /** A class's place among all classes, where the kinds are mixed in the model. */
  POSITION("position", ValueType.COUNT, "Position", "");

  private final String title;
  private final ValueType type;
  private final String label;
  private final String otherTitles;

  TableField(String title, ValueType type) {
    this(title, type, title, "");
  }

  TableField(String title, ValueType type, String label, String otherTitles) {
    this.title = title;
    this.type = type;
    this.label = label;
    this.otherTitles = otherTitles;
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

  String label() {
    return label;
  }

  String otherTitles() {
    return otherTitles;
  }
}
