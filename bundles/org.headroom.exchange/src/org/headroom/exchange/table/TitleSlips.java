package org.headroom.exchange.table;

import java.util.EnumSet;
import java.util.Set;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Place;

/** Finds the titles that are misspelt or given twice. */
final class TitleSlips {
  /** Words that are one letter from a field's title, and no slip. */
  private static final Set<String> WORDS = Set.of("county", "mount", "router", "height", "metro");

  /** Other programs use titles like theirs for other things, so a near miss is no slip. */
  private static final Set<TableField> OPTIONAL =
      EnumSet.of(
          TableField.CURRENCY,
          TableField.RESERVED,
          TableField.SECTOR,
          TableField.TEST_SPEED,
          TableField.MIN_PASS_RATE,
          TableField.RTT,
          TableField.RADIO_RATE,
          TableField.PROFILE,
          TableField.GROWTH,
          TableField.PARENT,
          TableField.MEMBERS,
          TableField.PLAN,
          TableField.UPLOAD_RATE,
          TableField.TOTAL_TRAFFIC,
          TableField.UPLOAD_TRAFFIC,
          TableField.UPLOAD_RADIO_RATE,
          TableField.STATUS);

  private TitleSlips() {}

  /** Throws if a column that was left looks like one that should have been taken. */
  static void requireNone(Header header, InputColumn column) {
    String name = column.name();
    for (TableField field : header.kind().fields().keySet()) {
      if (OPTIONAL.contains(field)
          || header.kind() == TableKind.PLANS
          || header.kind() == TableKind.STATIONS
          || header.kind() == TableKind.NODES && header.kind().attribute(field).isEmpty()) {
        continue;
      }
      if (header.has(field)
          && name.equals(header.column(field).name())
          && header.score(field, column) >= Score.USUAL
          && !header.isChosen(field)) {
        throw header
            .row()
            .place()
            .error(
                "two columns could be "
                    + field.title()
                    + ": "
                    + Place.quote(header.column(field).typed())
                    + " and "
                    + Place.quote(column.typed())
                    + ". Remove one, or choose with --column.");
      }
      String proper = Names.fold(field.title());
      int slips = proper.length() >= 9 ? 2 : proper.length() >= 5 ? 1 : 0;
      if (!header.has(field)
          && !WORDS.contains(name)
          && !name.equals(proper)
          && Names.distance(name, proper) <= slips) {
        throw header
            .row()
            .place()
            .error(
                "the column "
                    + Place.quote(column.typed())
                    + " looks like a misspelt "
                    + field.title()
                    + ". Mend it, or skip it with --column "
                    + Place.quote("ignore=" + column.typed())
                    + ".");
      }
    }
  }
}
