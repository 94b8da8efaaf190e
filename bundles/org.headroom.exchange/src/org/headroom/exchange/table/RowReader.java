package org.headroom.exchange.table;

import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.sheet.Row;

/** Reads the rows of one table. */
@FunctionalInterface
interface RowReader {
  void read(Row row);

  /** Takes note of a row that is left out. */
  default void skip(Row row, String why, ImportSummary summary) {
    summary.skipped(why, "line " + row.place().line());
  }

  /** Does what needs all the rows. */
  default void finish() {}

  /** What to add to the count of rows in the summary. */
  default String total() {
    return "";
  }
}
