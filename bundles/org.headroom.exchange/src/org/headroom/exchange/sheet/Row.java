package org.headroom.exchange.sheet;

import java.util.BitSet;
import java.util.List;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;

/** A row that is not empty. Its cells are trimmed. */
public final class Row {
  private final Place place;
  private final List<String> cells;
  private final BitSet numeric;

  Row(Place place, List<String> cells, BitSet numeric) {
    if (cells.size() > Limits.COLUMNS) {
      throw place.error(
          "this row passes the limit of " + Units.count(Limits.COLUMNS) + " columns.");
    }
    this.place = place;
    this.cells = cells;
    this.numeric = numeric;
  }

  /** A row that the file leaves out, such as the header of a fixed layout. */
  public static Row implied(Place place, List<String> cells) {
    return new Row(place, cells, new BitSet());
  }

  /** Where it starts. */
  public Place place() {
    return place;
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

  /** A cell; empty if the row has no such column. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Whether a cell was stored as a number, so that its point is surely a decimal point. */
  public boolean isNumeric(int column) {
    return numeric.get(column);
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
