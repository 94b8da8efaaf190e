package org.headroom.exchange.table;

import java.util.function.Function;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Share;
import org.headroom.model.quantity.Size;
import org.headroom.model.quantity.ThroughputTarget;
import org.headroom.model.quantity.Time;

/** What a column can hold. Most fields are attributes of the model, under the same name. */
public enum Field {
  ID("id", Type.TEXT),
  LABEL("label", Type.TEXT),
  NAME("name", Type.TEXT),
  POLICY("policy", Type.TEXT),
  ALPHA("alpha", Type.DECIMAL),
  X("x", Type.DECIMAL),
  Y("y", Type.DECIMAL),
  LATITUDE("latitude", Type.DECIMAL),
  LONGITUDE("longitude", Type.DECIMAL),
  FROM("from", Type.TEXT),
  TO("to", Type.TEXT),
  SITE("site", Type.TEXT),
  ROUTE("route", Type.TEXT),
  CAPACITY("capacity", Type.RATE),
  COST("cost", Type.DECIMAL),
  METRIC("metric", Type.DECIMAL),
  TWIN("twin", Type.TEXT),
  DUPLEX("duplex", Type.TEXT),
  RISK_GROUPS("riskGroups", Type.TEXT),
  FIXED("fixed", Type.TEXT),
  COUNT("count", Type.COUNT),
  TRAFFIC("traffic", Type.RATE),
  ACCESS_RATE("accessRate", Type.RATE),
  TRAFFIC_EACH("trafficEach", Type.RATE),
  PEAK_RATE("peakRate", Type.RATE),
  THINK_TIME("thinkTime", Type.TIME),
  MEAN_SIZE("meanSize", Type.SIZE),
  SIZE_DISTRIBUTION("sizeDistribution", Type.TEXT),
  WEIGHT("weight", Type.DECIMAL),
  MIN_THROUGHPUT("minThroughput", Type.TARGET),
  MAX_CONGESTION("maxCongestion", Type.SHARE),
  /** A class's place among all classes, where the kinds are mixed in the model. */
  POSITION("position", Type.COUNT);

  /** How a cell is read. */
  enum Type {
    TEXT(null),
    DECIMAL(Decimal::of),
    COUNT(Count::of),
    RATE(Rate::of),
    TARGET(ThroughputTarget::of),
    SHARE(Share::of),
    SIZE(Size::of),
    TIME(Time::of);

    private final Function<String, Quantity> reader;

    Type(Function<String, Quantity> reader) {
      this.reader = reader;
    }

    Quantity read(String text) {
      return reader.apply(text);
    }
  }

  private final String title;
  private final Type type;

  Field(String title, Type type) {
    this.title = title;
    this.type = type;
  }

  /** The title of its column, as export writes it. */
  public String title() {
    return title;
  }

  /** Whether it holds numbers without a unit. */
  public boolean isPlainNumber() {
    return type == Type.DECIMAL || type == Type.COUNT;
  }

  Type type() {
    return type;
  }
}
