package org.headroom.answers;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows in the order in which to read them, the worst first. A cell is computed when it is asked
 * for, from data that does not change, so a table may have a million rows and any thread may read.
 *
 * @param title a few words, for a heading or a tab
 * @param caption sentences on how to read it; may be empty
 * @param rows how many there are
 * @param allColumns its columns, the empty ones too
 * @param subjects the model elements that a row is about
 * @param tone how worrying a row is
 * @param extent how much of it belongs on paper
 */
public record Table(
    String title,
    String caption,
    int rows,
    List<Column> allColumns,
    IntFunction<List<Subject>> subjects,
    IntFunction<Tone> tone,
    Extent extent)
    implements Exhibit {
  private static final int WITHIN_REASON = 200;

  /** How much of a table text and the report show. The workbench shows all. */
  public enum Extent {
    /** None: it is a detail. */
    NONE,
    /** The first few rows. */
    FIRST_ROWS,
    /** Every row, within reason: a shopping list is of little use unless it is whole. */
    WHOLE,
    /** Every row, since the user chose them. */
    ALL
  }

  /** Copies the list. */
  public Table {
    allColumns = List.copyOf(allColumns);
  }

  /** Starts a table with a row for each item. The list is not copied, and must not change. */
  public static <R> TableBuilder<R> of(String title, List<R> items) {
    return new TableBuilder<>(title, items);
  }

  /** The columns with something in them; all if there is no row. May read every row. */
  public List<Column> columns() {
    return rows == 0 ? allColumns : filled(allColumns.stream(), rows);
  }

  /** The same table under another title. */
  public Table titled(String other) {
    return new Table(other, caption, rows, allColumns, subjects, tone, extent);
  }

  /** How many rows belong on paper, where tables usually have at most {@code usual}. */
  public int rowsOnPaper(int usual) {
    return Math.min(
        rows,
        switch (extent) {
          case NONE -> 0;
          case FIRST_ROWS -> usual;
          case WHOLE -> Math.max(usual, WITHIN_REASON);
          case ALL -> rows;
        });
  }

  /** The columns for paper: no details, and only those with something in the first rows. */
  public List<Column> mainColumns(int firstRows) {
    return filled(
        allColumns.stream().filter(column -> !column.detail()), Math.min(rows, firstRows));
  }

  private static List<Column> filled(Stream<Column> columns, int rows) {
    return columns.filter(column -> !IntStream.range(0, rows).allMatch(column::isEmpty)).toList();
  }
}
