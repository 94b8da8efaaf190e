package org.headroom.report.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Standing;
import org.headroom.report.JsonReport;
import org.headroom.report.TextTable;

/** The pieces that the planning outputs share. */
final class Layout {
  /** The most rows of a table for people. */
  static final int ROWS = 12;

  private static final int NAMES = 3;
  private static final int WIDTH = 100;

  /** Writes the fields of one object in a JSON array. */
  @FunctionalInterface
  interface Row<T> {
    void write(T item) throws IOException;
  }

  private Layout() {}

  /** Writes sentences, wrapped between words but never between a number and its unit. */
  static void paragraph(PrintWriter out, String text) {
    StringBuilder line = new StringBuilder();
    for (String word : TextTable.printable(text).split("(?<!\\d) | (?!%|.?bit/s)")) {
      if (!line.isEmpty() && line.length() + word.length() >= WIDTH) {
        out.println(line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    out.println(line);
  }

  /** Writes a titled table of the first items, unless there are none. */
  static <T> void table(
      PrintWriter out, String title, TextTable table, List<T> items, Function<T, String[]> cells) {
    table(out, title, table, items, ROWS, cells);
  }

  static <T> void table(
      PrintWriter out,
      String title,
      TextTable table,
      List<T> items,
      int most,
      Function<T, String[]> cells) {
    if (items.isEmpty()) {
      return;
    }
    out.println();
    paragraph(out, title);
    items.stream().limit(most).map(cells).forEach(table::row);
    table.writeTo(out);
    if (items.size() > most) {
      out.println("  and " + Units.count(items.size() - most) + " more; --format json lists all");
    }
  }

  /** For example "a, b, c and 40 more". */
  static String names(List<String> names) {
    String first = String.join(", ", names.subList(0, Math.min(NAMES, names.size())));
    return names.size() > NAMES
        ? first + " and " + Units.count(names.size() - NAMES) + " more"
        : first;
  }

  static String classes(long count) {
    return Units.count(count, "class", "classes");
  }

  /** A metric of a class, as certain as it is. */
  static String value(ClassResult result, Metric metric) {
    return result.stable() ? Units.result(result.metrics(), metric, result.accuracy()) : "unstable";
  }

  /** The metrics that a class's targets refer to; its throughput if it has none. */
  static String service(Standing standing) {
    TrafficClass traffic = standing.traffic();
    ClassResult result = standing.result();
    String speed = value(result, traffic.throughputMetric());
    boolean congestion =
        traffic.targets().maxCongestion().isPresent()
            && result.metrics().has(traffic.congestionMetric());
    return congestion
        ? speed + ", " + value(result, traffic.congestionMetric()) + " congestion"
        : speed;
  }

  /** For example "80 Mbit/s, 5 % congestion". */
  static String target(Standing standing) {
    List<String> parts = new ArrayList<>();
    standing.requiredThroughput().ifPresent(rate -> parts.add(Units.rate(rate)));
    OptionalDouble congestion = standing.traffic().targets().maxCongestion();
    congestion.ifPresent(share -> parts.add(Units.percent(share) + " congestion"));
    return String.join(", ", parts);
  }

  /** A verdict in a table for people, beside a value that already says "unstable". */
  static String verdict(Verdict verdict) {
    return verdict == Verdict.NO_TARGET || verdict == Verdict.UNSTABLE ? "" : key(verdict);
  }

  /** A verdict in JSON and CSV. */
  static String key(Verdict verdict) {
    return verdict == Verdict.NO_TARGET ? "noTarget" : verdict.name().toLowerCase(Locale.ROOT);
  }

  static <T> void objects(JsonGenerator json, String name, List<T> items, Row<T> row)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      row.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void strings(JsonGenerator json, String name, List<String> items) throws IOException {
    json.writeFieldName(name);
    json.writeArray(items.toArray(String[]::new), 0, items.size());
  }

  /** Writes a class's result and verdict into an open object. */
  static void standing(JsonGenerator json, Standing standing) throws IOException {
    ClassResult result = standing.result();
    json.writeStringField("id", result.id());
    json.writeStringField("verdict", key(standing.verdict()));
    json.writeBooleanField("stable", result.stable());
    json.writeStringField("accuracy", result.accuracy().key());
    json.writeStringField("method", result.method());
    JsonReport.hour(result.hour(), json);
    JsonReport.metrics(result.metrics(), json);
  }

  /** Writes a link's result into an open object. */
  static void link(JsonGenerator json, LinkResult link) throws IOException {
    json.writeStringField("id", link.id());
    json.writeNumberField("load", link.load());
    json.writeNumberField("traffic", link.traffic());
    json.writeNumberField("capacity", link.capacity());
    json.writeBooleanField("overloaded", link.overloaded());
    JsonReport.hour(link.hour(), json);
    JsonReport.metrics(link.metrics(), json);
  }

  static List<String> classIds(Problem problem, List<Integer> positions) {
    return positions.stream().map(c -> problem.classes().get(c).id()).toList();
  }

  static List<String> linkIds(Problem problem, List<Integer> positions) {
    return positions.stream().map(link -> problem.links().get(link).id()).toList();
  }

  /** Says what results that are not exact mean for a verdict; empty if they are exact. */
  static String caveat(Accuracy accuracy) {
    return switch (accuracy) {
      case EXACT -> "";
      case APPROXIMATE -> " Some results behind this are approximate.";
      case BOUNDED, SIMULATED -> " Results with an interval count by its safe end.";
    };
  }
}
