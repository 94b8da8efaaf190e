package org.headroom.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** A long JSON array, formatted in blocks on all cores, since printing its numbers is slow. */
final class ParallelRows {
  private static final int ROWS_A_BLOCK = 512;
  private static final int BLOCKS_AT_ONCE = 16;
  private static final int CHARACTERS_A_ROW = 320;

  /** Writes the fields of the object at a position. Called from any thread. */
  @FunctionalInterface
  interface Row {
    void write(JsonGenerator json, int position) throws IOException;
  }

  private ParallelRows() {}

  static void write(JsonGenerator json, String name, int rows, Row row) throws IOException {
    json.writeArrayFieldStart(name);
    int blocks = (rows + ROWS_A_BLOCK - 1) / ROWS_A_BLOCK;
    for (int first = 0; first < blocks; first += BLOCKS_AT_ONCE) {
      List<char[]> texts =
          IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_ONCE))
              .parallel()
              .mapToObj(k -> format(k * ROWS_A_BLOCK, Math.min(rows, (k + 1) * ROWS_A_BLOCK), row))
              .toList();
      for (char[] text : texts) {
        json.writeRawValue(text, 0, text.length);
      }
    }
    json.writeEndArray();
  }

  private static char[] format(int from, int to, Row row) {
    CharArrayWriter text = new CharArrayWriter(CHARACTERS_A_ROW * (to - from));
    try (JsonGenerator json = JsonReport.FACTORY.createGenerator(text)) {
      json.setRootValueSeparator(new SerializedString("," + RowPerLine.BEFORE_ROW));
      for (int position = from; position < to; position++) {
        json.writeStartObject();
        row.write(json, position);
        json.writeEndObject();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toCharArray();
  }
}
