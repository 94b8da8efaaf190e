package org.headroom.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Result;

/** Results as JSON, in bit/s, bits and seconds at full precision. */
public final class JsonReport {
  private static final int SCHEMA = 1;
  private static final Metric[] METRICS = Metric.values();
  private static final JsonFactory FACTORY =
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

  private JsonReport() {}

  /** Writes a whole document that holds a result. */
  public static void write(Result result, Writer out) throws IOException {
    document(out, json -> result(result, json));
  }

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
    json.writeArrayFieldStart("links");
    for (LinkResult link : result.links()) {
      json.writeStartObject();
      json.writeStringField("id", link.id());
      json.writeNumberField("capacity", link.capacity());
      json.writeNumberField("traffic", link.traffic());
      json.writeNumberField("load", link.load());
      json.writeBooleanField("overloaded", link.overloaded());
      metrics(link.metrics(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("classes");
    for (ClassResult traffic : result.classes()) {
      json.writeStartObject();
      json.writeStringField("id", traffic.id());
      json.writeBooleanField("stable", traffic.stable());
      json.writeStringField("method", traffic.method());
      json.writeStringField("accuracy", traffic.accuracy().key());
      metrics(traffic.metrics(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("warnings");
    for (String warning : result.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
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
