package org.headroom.exchange.table;

import org.headroom.exchange.sheet.Row;

/** Reads the rows of one table. */
@FunctionalInterface
interface RowReader {
  void read(Row row);

  /** Does what needs all the rows. */
  default void finish() {}

  /** What to add to the count of rows in the summary. */
  default String total() {
    return "";
  }
}
