package org.headroom.diagram;

import java.util.OptionalDouble;
import org.headroom.answers.Words;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.support.Units;

/** What the colours of links stand for. */
public enum Colouring {
  /** What users get: sites by their verdict, and links by how much they are to blame. */
  SPEED("Worst-served group", 0.5, 0.7, 0.85),
  /** The traffic's share of the capacity; of a sector, the share of airtime. */
  LOAD("Load", 0.5, 0.7, 0.85),
  /** How often the link is the one that holds users back. */
  BOTTLENECK("Time as bottleneck", 0.001, 0.01, 0.1);

  private final String title;
  private final double moderate;
  private final double high;
  private final double severe;

  Colouring(String title, double moderate, double high, double severe) {
    this.title = title;
    this.moderate = moderate;
    this.high = high;
    this.severe = severe;
  }

  /** The heading of its legend. */
  public String title() {
    return title;
  }

  /** Its name in a menu. */
  public String choice() {
    return this == BOTTLENECK ? "Time as Bottleneck" : this == LOAD ? "Load" : "Speed";
  }

  /** The fraction that it shows, if the method gave one. */
  public OptionalDouble value(LinkResult link) {
    return this != BOTTLENECK
        ? OptionalDouble.of(link.load())
        : link.metrics().find(Metric.BOTTLENECK);
  }

  /** The band of a link's value. For {@link #SPEED}, {@link Shading#band} gives its blame. */
  public Band band(LinkResult link) {
    if (link.overloaded()) {
      return Band.OVERLOADED;
    }
    OptionalDouble value = value(link);
    if (value.isEmpty()) {
      return Band.UNKNOWN;
    }
    double share = value.getAsDouble();
    if (share >= high) {
      return share >= severe ? Band.SEVERE : Band.HIGH;
    }
    return share >= moderate ? Band.MODERATE : Band.LOW;
  }

  /** The words beside a link; empty where the method gave no value. */
  public String caption(LinkResult link) {
    OptionalDouble value = value(link);
    if (value.isEmpty()) {
      return link.overloaded() ? Words.OVERLOADED : "";
    }
    String percent = Units.percent(value.getAsDouble());
    boolean estimated =
        this == BOTTLENECK && link.metrics().interval(Metric.BOTTLENECK).isPresent();
    return estimated && Character.isDigit(percent.charAt(0)) ? "~" + percent : percent;
  }

  /** A band's entry in the legend. */
  public String meaning(Band band) {
    if (this == SPEED && band != Band.OVERLOADED) {
      return band == Band.SEVERE
          ? "to blame"
          : band == Band.HIGH ? "may be to blame" : "holds users back";
    }
    return switch (band) {
      case UNKNOWN -> "not known";
      case LOW -> "< " + Units.percent(moderate);
      case MODERATE -> Units.number(100 * moderate) + "–" + Units.percent(high);
      case HIGH -> Units.number(100 * high) + "–" + Units.percent(severe);
      case SEVERE -> "≥ " + Units.percent(severe);
      case OVERLOADED -> Words.OVERLOADED;
    };
  }
}
