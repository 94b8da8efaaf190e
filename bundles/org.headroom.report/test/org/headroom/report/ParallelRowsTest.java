package org.headroom.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelRowsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 512, 513, 8192, 20_000})
  void writesTheSameTextAsOneRowAfterTheOther(int rows) throws IOException {
    StringWriter plain = new StringWriter();
    JsonReport.document(
        plain,
        json ->
            JsonReport.objects(
                json, "rows", IntStream.range(0, rows)::iterator, (Integer k) -> row(json, k)));
    StringWriter parallel = new StringWriter();
    JsonReport.document(
        parallel, json -> ParallelRows.write(json, "rows", rows, ParallelRowsTest::row));
    assertEquals(plain.toString(), parallel.toString());
  }

  private static void row(JsonGenerator json, int position) throws IOException {
    json.writeStringField("id", "\"é" + position);
    json.writeFieldName("range");
    json.writeArray(new double[] {position / 7.0, position}, 0, 2);
  }
}
