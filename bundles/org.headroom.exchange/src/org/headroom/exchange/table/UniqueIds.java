package org.headroom.exchange.table;

import java.util.HashMap;
import java.util.Map;
import org.headroom.exchange.input.Place;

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
  String require(String id, Place place) {
    if (id.isEmpty()) {
      throw place.error("this row has no id.");
    }
    Long first = lines.putIfAbsent(id, place.line());
    if (first != null) {
      throw place.error(
          "the id "
              + Place.quote(id)
              + " is also in line "
              + first
              + ". Each row needs an id of its own."
              + advice);
    }
    return id;
  }
}
