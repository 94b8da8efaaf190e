package org.headroom.exchange.table;

import java.util.HashMap;
import java.util.Map;
import org.headroom.exchange.sheet.Row;

/** Finds two rows of a table with one id. */
final class UniqueIds {
  private final Map<String, Long> lines = new HashMap<>();

  private final String advice;

  UniqueIds() {
    this("");
  }

  /** {@code advice} ends the error about a repeated id. */
  UniqueIds(String advice) {
    this.advice = advice;
  }

  /** The id itself, if it is there and no earlier row has it. */
  String require(String id, Row row) {
    if (id.isEmpty()) {
      throw row.error("this row has no id.");
    }
    Long first = lines.putIfAbsent(id, row.line());
    if (first != null) {
      throw row.error(
          "the id %q is also in line %s. Each row needs an id of its own.%s", id, first, advice);
    }
    return id;
  }
}
