package org.headroom.exchange.table;

import java.util.List;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Element;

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

  /** The links or groups that its rows gave. */
  default List<? extends Element> listed() {
    return List.of();
  }

  /** What to add to the count of rows in the summary. */
  default String total() {
    return "";
  }
}
