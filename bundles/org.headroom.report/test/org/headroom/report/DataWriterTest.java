package org.headroom.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.OptionalDouble;
import org.headroom.core.support.IndexedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataWriterTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 512, 513, 8192, 20_000})
  void rowsInBlocksAreTheSameTextAsOneRowAfterTheOther(int rows) throws IOException {
    StringWriter plain = new StringWriter();
    Json.write(plain, json -> json.objects("rows", IndexedList.upTo(rows), k -> row(json, k)));
    StringWriter parallel = new StringWriter();
    Json.write(parallel, json -> json.rows("rows", rows, DataWriterTest::row));
    assertEquals(plain.toString(), parallel.toString());
  }

  @Test
  void aCellGoesUnderItsHeadingAndNeverIntoTheNextRow() throws IOException {
    StringWriter out = new StringWriter();
    Csv.write(
        out,
        csv -> {
          csv.columns("kind", "id", "load", "id");
          csv.row("link").put("load", -0.5).put("id", "=1+1").put("hour", 3);
          csv.row("class").put("load", OptionalDouble.of(Double.NaN));
        });
    assertEquals("kind,id,load\nlink,'=1+1,-0.5\nclass,,\n", out.toString());
  }

  private static void row(Json json, int position) throws IOException {
    json.put("id", "\"é" + position).numbers("range", position / 7.0, position);
  }
}
