package org.headroom.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Puts each top-level field and each row of its tables on a line, for grep and diff. */
final class RowPerLine extends MinimalPrettyPrinter {
  static final String BEFORE_ROW = "\n  ";

  private static final long serialVersionUID = 1L;

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(depth(json) == 1 ? ",\n " : ",");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    if (depth(json) == 2) {
      json.writeRaw(BEFORE_ROW);
    }
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    beforeArrayValues(json);
  }

  private static int depth(JsonGenerator json) {
    return json.getOutputContext().getNestingDepth();
  }
}
