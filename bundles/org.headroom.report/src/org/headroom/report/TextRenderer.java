package org.headroom.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.Column;
import org.headroom.answers.Table;
import org.headroom.core.support.Units;

/** Writes any answer for a terminal. It leaves out charts, and warnings, which go elsewhere. */
public final class TextRenderer {
  /** The rows that a table shows unless asked for more. */
  public static final int DEFAULT_ROWS = 10;

  private static final int WIDTH = 100;
  private static final int LONGEST_UNBROKEN = 120;

  /** Control characters, line separators, and those that reverse the text after them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  /** A space, but not one between a number and its unit or sign. */
  private static final Pattern BREAK =
      Pattern.compile("(?<![\\d<>×≥≤]) |(?<=\\d) (?!%|.?bit/s|.?[Bs]\\b)");

  private final PrintWriter out;
  private final int rows;
  private boolean started;

  /** Shows at most this many rows of each table. */
  public TextRenderer(PrintWriter out, int rows) {
    this.out = out;
    this.rows = rows;
  }

  /** A user's text without the characters that would break a line or steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Writes an answer after the name of its model, if that has one. */
  public void write(String name, Answer answer) {
    if (started) {
      out.println();
    }
    started = true;
    paragraph((name.isBlank() ? "" : name + ": ") + answer.headline().text());
    answer.notes().forEach(note -> paragraph(note.text()));
    for (Table table : answer.tables()) {
      if (table.rowsOnPaper(rows) > 0) {
        out.println();
        paragraph(table.title() + (table.caption().isEmpty() ? "" : ". " + table.caption()));
        write(table);
      }
    }
    if (!answer.footnotes().isEmpty()) {
      out.println();
      answer.footnotes().forEach(this::paragraph);
    }
  }

  /** Writes the aligned columns of a table, indented. */
  public void write(Table table) {
    int shown = table.rowsOnPaper(rows);
    List<Column> columns = table.mainColumns(shown);
    // Cells are made twice rather than kept, so that any number of rows fits in memory.
    int[] widths = columns.stream().mapToInt(column -> width(column, shown)).toArray();
    line(columns, widths, Column::title);
    IntStream.range(0, shown)
        .forEach(row -> line(columns, widths, column -> column.text().apply(row)));
    if (shown < table.rows()) {
      out.println("  ... and " + Units.count(table.rows() - shown) + " more");
    }
  }

  private static int width(Column column, int rows) {
    return IntStream.range(0, rows)
        .map(row -> column.text().apply(row).length())
        .reduce(column.title().length(), Math::max);
  }

  private void line(List<Column> columns, int[] widths, Function<Column, String> text) {
    StringBuilder line = new StringBuilder();
    for (int k = 0; k < widths.length; k++) {
      String cell = printable(text.apply(columns.get(k)));
      String padding = " ".repeat(widths[k] - cell.length());
      line.append("  ").append(columns.get(k).numeric() ? padding + cell : cell + padding);
    }
    out.println(line.toString().stripTrailing());
  }

  private void paragraph(String text) {
    int width = text.length() <= LONGEST_UNBROKEN ? Integer.MAX_VALUE : WIDTH;
    StringBuilder line = new StringBuilder();
    for (String word : BREAK.split(printable(text))) {
      if (!line.isEmpty() && line.length() + word.length() >= width) {
        out.println(line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    out.println(line);
  }
}
