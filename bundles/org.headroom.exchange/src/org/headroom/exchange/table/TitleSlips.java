package org.headroom.exchange.table;

import java.util.Set;
import org.headroom.exchange.draft.Names;
import org.headroom.model.xml.Spelling;

/** Finds the titles that are misspelt or given twice. */
final class TitleSlips {
  /** Words that are one letter from a field's title, and no slip. */
  private static final Set<String> WORDS = Set.of("county", "mount", "router", "height", "metro");

  private TitleSlips() {}

  /** Throws if a column that was left looks like one that should have been taken. */
  static void requireNone(Header header, InputColumn column) {
    String name = column.name();
    for (TableField field : header.kind().fields().keySet()) {
      if (field.is(TableField.Trait.OPTIONAL)
          || header.kind() == TableKind.PLANS
          || header.kind() == TableKind.STATIONS
          || header.kind() == TableKind.NODES && header.kind().attribute(field).isEmpty()) {
        continue;
      }
      if (header.has(field)
          && name.equals(header.column(field).name())
          && header.score(field, column) >= Score.USUAL
          && !header.isChosen(field)) {
        throw header.error(
            "two columns could be %s: %q and %q. Remove one, or choose with --column.",
            field.title(), header.column(field).typed(), column.typed());
      }
      String proper = Names.fold(field.title());
      int slips = proper.length() >= 9 ? 2 : proper.length() >= 5 ? 1 : 0;
      if (!header.has(field)
          && !WORDS.contains(name)
          && !name.equals(proper)
          && Spelling.distance(name, proper) <= slips) {
        throw header.error(
            "the column %q looks like a misspelt %s. Mend it, or skip it with --column %o.",
            column.typed(), field.title(), "ignore=" + column.typed());
      }
    }
  }
}
