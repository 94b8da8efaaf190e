package org.headroom.report;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Verdict;
import org.headroom.planning.GroupOutcome;

/**
 * Takes the named values of one JSON object or one CSV row, so that a result is described once for
 * both. Values are in bit/s, bits and seconds, at full precision.
 */
public abstract class DataWriter {
  static final Metric[] METRICS = Metric.values();

  /** Writes what belongs to an item, or fills a writer. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes it. */
    void write(T item) throws IOException;
  }

  /** Adds a text. */
  public abstract DataWriter put(String name, String text) throws IOException;

  /** Adds a number. */
  public abstract DataWriter put(String name, double number) throws IOException;

  /** Adds a whole number. */
  public abstract DataWriter put(String name, long count) throws IOException;

  /** Adds true or false. */
  public abstract DataWriter put(String name, boolean flag) throws IOException;

  /** Adds a number, if there is a finite one. */
  public DataWriter put(String name, OptionalDouble number) throws IOException {
    return Double.isFinite(number.orElse(Double.NaN)) ? put(name, number.getAsDouble()) : this;
  }

  /** Adds the name of a constant, in lower case. */
  public DataWriter put(String name, Enum<?> constant) throws IOException {
    boolean twoWords = constant == Verdict.NO_TARGET;
    return put(name, twoWords ? "noTarget" : constant.name().toLowerCase(Locale.ROOT));
  }

  /** Adds a text, unless it is empty. */
  public DataWriter putIfAny(String name, String text) throws IOException {
    return text.isEmpty() ? this : put(name, text);
  }

  /** Adds a link's result. */
  public DataWriter link(LinkResult link) throws IOException {
    put("id", link.id()).put("capacity", link.capacity()).put("traffic", link.traffic());
    put("load", link.load()).put("overloaded", link.overloaded());
    return hour(link.hour()).metrics(link.metrics());
  }

  /** Adds a group's result. */
  public DataWriter result(ClassResult group) throws IOException {
    put("id", group.id()).put("stable", group.stable());
    put("method", group.method()).put("accuracy", group.accuracy().key());
    return hour(group.hour()).metrics(group.metrics());
  }

  /** Adds a group's result and its verdict. */
  public DataWriter group(GroupOutcome group) throws IOException {
    return result(group.result()).put("verdict", group.verdict());
  }

  /** Adds metrics, and their intervals. */
  public DataWriter metrics(Metrics metrics) throws IOException {
    for (Metric metric : METRICS) {
      if (metrics.has(metric)) {
        put(metric.key(), metrics.get(metric));
      }
    }
    if (metrics.hasIntervals()) {
      intervals(metrics);
    }
    return this;
  }

  abstract void intervals(Metrics metrics) throws IOException;

  private DataWriter hour(OptionalInt hour) throws IOException {
    return hour.isPresent() ? put("hour", hour.getAsInt()) : this;
  }
}
