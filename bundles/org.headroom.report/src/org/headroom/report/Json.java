package org.headroom.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;

/** Writes a JSON document. Values go into the object that is open. */
public final class Json extends DataWriter {
  private static final int SCHEMA = 1;
  private static final int ROWS_A_BLOCK = 512;
  private static final int BLOCKS_AT_ONCE = 16;
  private static final int CHARACTERS_A_ROW = 320;
  private static final String BEFORE_ROW = "\n  ";

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Writes the fields of the object at a position. Called from any thread. */
  @FunctionalInterface
  public interface Row {
    /** Writes them. */
    void write(Json json, int position) throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  /** Writes a document with a line for each row of its tables, for grep and diff. */
  public static void write(Writer out, Content<Json> fields) throws IOException {
    document(out, new RowPerLine(), fields);
  }

  /** Writes a document with a line for each value. */
  public static void writeIndented(Writer out, Content<Json> fields) throws IOException {
    document(out, new DefaultPrettyPrinter(), fields);
  }

  private static void document(Writer out, PrettyPrinter layout, Content<Json> fields)
      throws IOException {
    try (JsonGenerator generator = FACTORY.createGenerator(out).setPrettyPrinter(layout)) {
      generator.writeStartObject();
      fields.write(new Json(generator).put("schema", SCHEMA));
      generator.writeEndObject();
      generator.writeRaw('\n');
    }
  }

  @Override
  public Json put(String name, String text) throws IOException {
    out.writeStringField(name, text);
    return this;
  }

  @Override
  public Json put(String name, double number) throws IOException {
    out.writeNumberField(name, number);
    return this;
  }

  @Override
  public Json put(String name, long count) throws IOException {
    out.writeNumberField(name, count);
    return this;
  }

  @Override
  public Json put(String name, boolean flag) throws IOException {
    out.writeBooleanField(name, flag);
    return this;
  }

  /** Adds an array of texts. */
  public Json strings(String name, List<String> texts) throws IOException {
    out.writeFieldName(name);
    out.writeArray(texts.toArray(String[]::new), 0, texts.size());
    return this;
  }

  /** Adds an array of numbers. */
  public Json numbers(String name, double... numbers) throws IOException {
    out.writeFieldName(name);
    out.writeArray(numbers, 0, numbers.length);
    return this;
  }

  /** Adds an object about an item. */
  public <T> Json object(String name, T item, Content<T> fields) throws IOException {
    out.writeObjectFieldStart(name);
    fields.write(item);
    out.writeEndObject();
    return this;
  }

  /** The same, if there is an item. */
  public <T> Json optional(String name, Optional<T> item, Content<T> fields) throws IOException {
    return item.isPresent() ? object(name, item.get(), fields) : this;
  }

  /** Adds an array with an object for each item. */
  public <T> Json objects(String name, List<T> items, Content<T> fields) throws IOException {
    out.writeArrayFieldStart(name);
    for (T item : items) {
      out.writeStartObject();
      fields.write(item);
      out.writeEndObject();
    }
    out.writeEndArray();
    return this;
  }

  /** The same for a long top-level array, in blocks on all cores: printing numbers is slow. */
  public void rows(String name, int rows, Row row) throws IOException {
    out.writeArrayFieldStart(name);
    int blocks = (rows + ROWS_A_BLOCK - 1) / ROWS_A_BLOCK;
    for (int first = 0; first < blocks; first += BLOCKS_AT_ONCE) {
      List<char[]> texts =
          IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_ONCE))
              .parallel()
              .mapToObj(k -> block(k * ROWS_A_BLOCK, Math.min(rows, (k + 1) * ROWS_A_BLOCK), row))
              .toList();
      for (char[] text : texts) {
        out.writeRawValue(text, 0, text.length);
      }
    }
    out.writeEndArray();
  }

  private static char[] block(int from, int to, Row row) {
    CharArrayWriter text = new CharArrayWriter(CHARACTERS_A_ROW * (to - from));
    try (JsonGenerator generator = FACTORY.createGenerator(text)) {
      generator.setRootValueSeparator(new SerializedString("," + BEFORE_ROW));
      Json json = new Json(generator);
      for (int position = from; position < to; position++) {
        generator.writeStartObject();
        row.write(json, position);
        generator.writeEndObject();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toCharArray();
  }

  @Override
  void intervals(Metrics metrics) throws IOException {
    out.writeObjectFieldStart("intervals");
    for (Metric metric : METRICS) {
      Optional<Interval> interval = metrics.interval(metric);
      if (interval.isPresent()) {
        numbers(metric.key(), interval.get().low(), interval.get().high());
      }
    }
    out.writeEndObject();
  }

  /** Breaks the line before each top-level field, and before each row of its tables. */
  private static final class RowPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n " : ",");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() == 2) {
        json.writeRaw(BEFORE_ROW);
      }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      beforeArrayValues(json);
    }
  }
}
