package org.headroom.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns for a terminal. Columns with nothing in them are left out. */
public final class TextTable {
  private final List<String> headings = new ArrayList<>();
  private final List<Boolean> rightAligned = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a column of text. */
  public TextTable left(String heading) {
    return column(heading, false);
  }

  /** Adds a column of numbers. */
  public TextTable right(String heading) {
    return column(heading, true);
  }

  /** Adds a row, with a cell per column. */
  public TextTable row(String... cells) {
    rows.add(List.of(cells).stream().map(TextTable::printable).toList());
    return this;
  }

  /** Writes the table, indented. */
  public void writeTo(PrintWriter out) {
    int[] widths = new int[headings.size()];
    for (int column = 0; column < widths.length; column++) {
      for (List<String> row : rows) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
      if (widths[column] > 0) {
        widths[column] = Math.max(widths[column], headings.get(column).length());
      }
    }
    out.println(line(headings, widths));
    rows.forEach(row -> out.println(line(row, widths)));
  }

  /** A user's text without the control characters that would break a line or steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private TextTable column(String heading, boolean right) {
    headings.add(heading);
    rightAligned.add(right);
    return this;
  }

  private String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] > 0) {
        String cell = cells.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append("  ").append(rightAligned.get(column) ? padding + cell : cell + padding);
      }
    }
    return line.toString().stripTrailing();
  }
}
