package org.headroom.report;

import java.io.IOException;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.headroom.core.support.Spreadsheets;

/** CSV whose numbers have full precision and whose text stays text in a spreadsheet. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final CSVPrinter printer;

  /** Writes to {@code out}, which the caller flushes and closes. */
  public CsvWriter(Appendable out) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
  }

  /** Adds text cells. */
  public CsvWriter text(String... cells) throws IOException {
    for (String cell : cells) {
      printer.print(Spreadsheets.asText(cell));
    }
    return this;
  }

  /** Adds a number. */
  public CsvWriter number(double value) throws IOException {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    printer.print(whole ? Long.toString((long) value) : Double.toString(value));
    return this;
  }

  /** Adds a number, or an empty cell. */
  public CsvWriter number(OptionalDouble value) throws IOException {
    return value.isPresent() ? number(value.getAsDouble()) : text("");
  }

  /** Ends the row. */
  public void endRow() throws IOException {
    printer.println();
  }
}
