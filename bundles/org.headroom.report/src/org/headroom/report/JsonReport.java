package org.headroom.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.questions.SpeedTestsAnswer;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;
import org.headroom.planning.Confirmation;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.sectors.Sectors;

/** Results as JSON, in bit/s, bits and seconds at full precision. */
public final class JsonReport {
  private static final int SCHEMA = 1;
  private static final Metric[] METRICS = Metric.values();
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Writes fields into an open object. */
  @FunctionalInterface
  public interface Fields {
    /** Writes them. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes the fields of one object in an array. */
  @FunctionalInterface
  public interface Row<T> {
    /** Writes them. */
    void write(T item) throws IOException;
  }

  private JsonReport() {}

  /** Writes a whole document: the schema number, then these fields. */
  public static void document(Writer out, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(new RowPerLine());
      json.writeStartObject();
      json.writeNumberField("schema", SCHEMA);
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Writes a result's fields into an open object. */
  public static void result(Result result, JsonGenerator json) throws IOException {
    if (result.completedFlows().isPresent()) {
      json.writeNumberField("flows", result.completedFlows().getAsLong());
    }
    objects(json, "links", result.links(), link -> link(json, link));
    objects(json, "classes", result.classes(), group -> group(json, group));
    strings(json, "warnings", result.warnings());
  }

  /** Writes a result with its verdicts, and what else its model asks for, into an open object. */
  public static void assessment(Assessment state, JsonGenerator json) throws IOException {
    Result result = state.result();
    if (result.completedFlows().isPresent()) {
      json.writeNumberField("flows", result.completedFlows().getAsLong());
    }
    double[] carried = Sectors.capacitiesToday(state);
    objects(
        json,
        "links",
        positions(carried.length),
        position -> {
          link(json, result.links().get(position));
          if (state.problem().links().get(position).sector()) {
            json.writeNumberField("capacityToday", carried[position]);
          }
        });
    ParallelRows.write(
        json,
        "classes",
        result.classes().size(),
        (row, c) -> {
          group(row, result.classes().get(c));
          if (state.verdicts().get(c) != Verdict.NO_TARGET) {
            row.writeStringField("verdict", key(state.verdicts().get(c)));
          }
        });
    if (result.classes().stream().anyMatch(group -> group.metrics().has(Metric.PASS_RATE))) {
      PooledTests tests = PooledTests.passRates(state);
      objects(
          json,
          "speedTests",
          Stream.concat(Stream.of(tests.network()), tests.plans().stream()).toList(),
          pool -> {
            number(json, "plan", pool.plan());
            json.writeNumberField("users", pool.users());
            metrics(SpeedTestsAnswer.metrics(pool), json);
          });
    }
    confirmation(state.confirmation(), json);
    strings(json, "warnings", result.warnings());
  }

  /** Writes what simulation made of doubtful verdicts into an open object, if it was asked. */
  public static void confirmation(Optional<Confirmation> asked, JsonGenerator json)
      throws IOException {
    object(
        json,
        "confirmation",
        asked,
        done -> {
          strings(json, "policies", done.policies().stream().map(JsonReport::key).toList());
          json.writeNumberField("flows", done.flows());
          json.writeBooleanField("reachedLimit", done.reachedLimit());
          number(json, "testSeconds", done.options().testSeconds());
          strings(json, "met", done.met());
          strings(json, "missed", done.missed());
          strings(json, "uncertain", done.undecided());
        });
  }

  private static String key(Sharing sharing) {
    return switch (sharing.policy()) {
      case BALANCED -> "balanced";
      case MAX_MIN -> "maxMin";
      case USER_MAX_MIN -> "userMaxMin";
      case ALPHA_FAIR -> "alphaFair";
    };
  }

  private static Iterable<Integer> positions(int count) {
    return IntStream.range(0, count)::iterator;
  }

  /** Writes a number, if there is a finite one. */
  public static void number(JsonGenerator json, String name, OptionalDouble value)
      throws IOException {
    if (Double.isFinite(value.orElse(Double.NaN))) {
      json.writeNumberField(name, value.getAsDouble());
    }
  }

  /** Writes an object, if there is an item. */
  public static <T> void object(JsonGenerator json, String name, Optional<T> item, Row<T> row)
      throws IOException {
    if (item.isPresent()) {
      json.writeObjectFieldStart(name);
      row.write(item.get());
      json.writeEndObject();
    }
  }

  /** Writes an array with an object for each item. */
  public static <T> void objects(JsonGenerator json, String name, Iterable<T> items, Row<T> row)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      row.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes an array of texts. */
  public static void strings(JsonGenerator json, String name, List<String> items)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(items.toArray(String[]::new), 0, items.size());
  }

  /** Writes a link's result into an open object. */
  public static void link(JsonGenerator json, LinkResult link) throws IOException {
    json.writeStringField("id", link.id());
    json.writeNumberField("capacity", link.capacity());
    json.writeNumberField("traffic", link.traffic());
    json.writeNumberField("load", link.load());
    json.writeBooleanField("overloaded", link.overloaded());
    hour(link.hour(), json);
    metrics(link.metrics(), json);
  }

  /** Writes a group's result and verdict into an open object. */
  public static void group(JsonGenerator json, GroupOutcome group) throws IOException {
    group(json, group.result());
    json.writeStringField("verdict", key(group.verdict()));
  }

  /** A verdict in JSON and CSV. */
  public static String key(Verdict verdict) {
    return verdict == Verdict.NO_TARGET ? "noTarget" : verdict.name().toLowerCase(Locale.ROOT);
  }

  private static void group(JsonGenerator json, ClassResult group) throws IOException {
    json.writeStringField("id", group.id());
    json.writeBooleanField("stable", group.stable());
    json.writeStringField("method", group.method());
    json.writeStringField("accuracy", group.accuracy().key());
    hour(group.hour(), json);
    metrics(group.metrics(), json);
  }

  /** Writes the hour of a result into an open object, if traffic varies through the day. */
  public static void hour(OptionalInt hour, JsonGenerator json) throws IOException {
    if (hour.isPresent()) {
      json.writeNumberField("hour", hour.getAsInt());
    }
  }

  /** Writes metrics, and their intervals, into an open object. */
  public static void metrics(Metrics metrics, JsonGenerator json) throws IOException {
    for (Metric metric : METRICS) {
      if (metrics.has(metric)) {
        json.writeNumberField(metric.key(), metrics.get(metric));
      }
    }
    if (metrics.hasIntervals()) {
      json.writeObjectFieldStart("intervals");
      for (Metric metric : METRICS) {
        Optional<Interval> interval = metrics.interval(metric);
        if (interval.isPresent()) {
          json.writeFieldName(metric.key());
          json.writeArray(new double[] {interval.get().low(), interval.get().high()}, 0, 2);
        }
      }
      json.writeEndObject();
    }
  }
}
