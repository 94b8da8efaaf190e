package org.headroom.exchange.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;

/**
 * A row that is not empty. Its cells are trimmed.
 *
 * @param numeric the cells that were stored as numbers, whose point is surely a decimal point
 */
public record Row(Place place, List<String> cells, BitSet numeric) implements Located {
  /** Refuses a row that is wider than any spreadsheet. */
  public Row {
    Limits.require(cells.size(), Limits.COLUMNS, place, "this row", "columns");
  }

  /** A row that a file leaves out, such as the header of a fixed layout. */
  public static Row implied(String file, List<String> cells) {
    return new Row(Place.of(file), cells, new BitSet());
  }

  /** The name of its file or sheet. */
  public String file() {
    return place.file();
  }

  /** The line where it starts. */
  public long line() {
    return place.line();
  }

  /** How many cells it has, with empty ones at its end. */
  public int size() {
    return cells.size();
  }

  /** How many cells it has up to the last that is filled. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Its cells up to the last that is filled. */
  public Stream<String> stream() {
    return cells.subList(0, width()).stream();
  }

  /** A cell; empty if the row has no such column. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Whether it holds the same as another row. */
  public boolean repeats(Row other) {
    return cells.equals(other.cells);
  }

  /** Whether it is a comment. An id may start with # too, but then its row has all the cells. */
  public boolean isRemark(Row header) {
    return cell(0).startsWith("#")
        && (size() == 1 || (cell(0).startsWith("# ") && size() != header.size()));
  }
}
