package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Summary;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Title;

/** Says which columns were taken for what and which were left. A likely slip is an error. */
final class ColumnAccount {
  /** Words that are one letter from a field's title, and no slip. */
  private static final Set<String> WORDS = Set.of("county", "mount", "router", "height", "metro");

  private ColumnAccount() {}

  static void give(Header header, Summary summary) {
    Row row = header.row();
    List<String> readings = new ArrayList<>();
    for (Field field : header.fields()) {
      if (!header.title(field).name().equals(Names.fold(field.title()))) {
        readings.add(Place.quote(row.cell(header.column(field))) + " is " + field.title());
      }
    }
    if (!readings.isEmpty()) {
      summary.assumed(row.place().file() + ": " + String.join(", ", readings) + " (--column)");
    }
    List<String> left = new ArrayList<>();
    for (int column : header.unknownColumns()) {
      requireNoSlip(header, row.cell(column));
      left.add(Place.quote(row.cell(column)));
    }
    if (!left.isEmpty()) {
      summary.skipped(
          row.place().file()
              + (left.size() == 1 ? ": the column " : ": the columns ")
              + String.join(", ", left)
              + " (--column)");
    }
  }

  private static void requireNoSlip(Header header, String typed) {
    String name = Title.of(typed).name();
    Row row = header.row();
    for (Field field : header.kind().fields().keySet()) {
      String proper = Names.fold(field.title());
      if (header.has(field) && name.equals(header.title(field).name()) && !header.isChosen(field)) {
        throw row.place()
            .error(
                "two columns could be "
                    + field.title()
                    + ": "
                    + Place.quote(row.cell(header.column(field)))
                    + " and "
                    + Place.quote(typed)
                    + ". Remove one, or choose with --column.");
      }
      int slips = proper.length() >= 9 ? 2 : proper.length() >= 5 ? 1 : 0;
      if (!header.has(field) && !WORDS.contains(name) && Names.distance(name, proper) <= slips) {
        throw row.place()
            .error(
                "the column "
                    + Place.quote(typed)
                    + " looks like a misspelt "
                    + field.title()
                    + ". Mend it, or give --column "
                    + Place.quote("ignore=" + typed)
                    + ".");
      }
    }
  }
}
