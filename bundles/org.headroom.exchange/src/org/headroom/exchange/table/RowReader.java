package org.headroom.exchange.table;

import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.sheet.Row;

/** Reads the rows of one table. */
@FunctionalInterface
interface RowReader {
  void read(Row row);

  /** Takes note of a row that is left out. */
  default void skip(Row row, String why, Notes notes) {
    notes.skippedOne(why, "line " + row.line());
  }

  /** Does what needs all the rows. */
  default void finish() {}

  /** What to add to the count of rows in the notes. */
  default String total() {
    return "";
  }
}
