package org.headroom.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Row;

/** The rows of the tables of plans, by name and by id. A row is read when a subscriber needs it. */
final class PlanIndex {
  /**
   * A plan's row.
   *
   * @param rival another row with the same name, or null
   */
  record Plan(Cells cells, Row row, Plan rival) {
    RatePair rates() {
      return RatePair.read(cells, row, TableField.ACCESS_RATE, TableField.UPLOAD_RATE);
    }
  }

  private final Map<String, Plan> byName = new HashMap<>();

  boolean isEmpty() {
    return byName.isEmpty();
  }

  Optional<Plan> find(String name) {
    return byName.isEmpty() ? Optional.empty() : Optional.ofNullable(byName.get(Names.loose(name)));
  }

  /** Reads a table of plans. */
  RowReader reader(Cells cells) {
    return row ->
        List.of(TableField.PLAN, TableField.ID).stream()
            .map(field -> Names.loose(cells.text(row, field)))
            .filter(name -> !name.isEmpty())
            .distinct()
            .forEach(name -> byName.put(name, new Plan(cells, row, byName.get(name))));
  }
}
