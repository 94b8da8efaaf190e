package org.headroom.exchange.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;

/** A CSV file, or one sheet of a workbook. Rows are streamed, and can be streamed again. */
public interface Sheet extends Located {
  /** How far down a header may stand. */
  int HEAD_ROWS = 100;

  /** The name for messages. */
  String name();

  /** Whether a point in a number is a decimal point, if nothing in the sheet says otherwise. */
  boolean impliesDecimalPoint();

  /** Whether its rows are lines of text, which a stray separator or a cut makes ragged. */
  boolean isText();

  /**
   * Hands each row that is not empty to {@code visitor}, for as long as that returns true.
   *
   * @param header the line of the titles, or 0: a title that is merged with the cells under it is
   *     no value of theirs
   */
  void scan(long header, Predicate<Row> visitor);

  @Override
  default Place place() {
    return Place.of(name());
  }

  /** The first rows, among which the header must be. */
  default List<Row> head() {
    List<Row> rows = new ArrayList<>();
    scan(0, row -> rows.add(row) && rows.size() < HEAD_ROWS);
    return rows;
  }

  /** Visits the rows below a header, but for comments and repeats of the header. */
  default void below(Row header, Consumer<Row> visitor) {
    scan(
        header.line(),
        row -> {
          if (row.line() > header.line()
              && !(isText() && row.isRemark(header))
              && !row.repeats(header)) {
            visitor.accept(row);
          }
          return true;
        });
  }
}
