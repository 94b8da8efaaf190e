package org.headroom.presentation.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.headroom.answers.Column;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Spreadsheets;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes where needed. */
public final class TabbedText {
  private static final CSVFormat WRITTEN =
      CSVFormat.EXCEL.builder().setDelimiter('\t').setRecordSeparator('\n').get();
  private static final CSVFormat READ = WRITTEN.builder().setLenientEof(false).get();

  private TabbedText() {}

  /** The rows under a line of headings. No cell can run as a formula. */
  public static String of(List<Column> columns, int... rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, WRITTEN)) {
      printer.printRecord(columns.stream().map(column -> Spreadsheets.asText(column.title())));
      for (int row : rows) {
        printer.printRecord(
            columns.stream().map(column -> Spreadsheets.asText(column.text().apply(row))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static List<List<String>> cells(String text) {
    try (CSVParser parser = CSVParser.parse(text, READ)) {
      return parser.stream()
          .map(row -> row.stream().map(Spreadsheets::fromText).map(String::strip).toList())
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("The clipboard holds a quote that is never closed.", e);
    }
  }
}
