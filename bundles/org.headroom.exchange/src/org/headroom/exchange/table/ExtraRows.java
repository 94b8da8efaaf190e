package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Row;

/** Keeps from a table's reader the rows that reports add to their data: totals, and a footer. */
final class ExtraRows implements Consumer<Row> {
  private static final int LONGEST_FOOTER = 5;
  private static final int LABEL_COLUMNS = 3;
  private static final int LONGEST_LABEL = 60;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iuU)(?:^|\\s)(?:(?:grand|sub|sous)-?)?(?:total[es]?|totales|totaal|eindtotaal|totalt|sum|suma|soma|summa|(?:gesamt|zwischen)?(?:summe|ergebnis)|(?:ins)?gesamt|razem|celkem|toplam|yhteensä|итого|всего|合计|合計)(?:$|[\\s:])");
  private static final List<TableField> PLACES =
      List.of(TableField.SITE, TableField.TO, TableField.ROUTE, TableField.PARENT);

  private final Header header;
  private final Draft draft;
  private final Consumer<Row> reader;
  private final boolean placed;

  /** Notes that are a footer unless data follows them. */
  private final List<Row> notes = new ArrayList<>();

  private long counted;
  private long countedAtTotal;

  ExtraRows(Header header, Consumer<Row> reader) {
    this.header = header;
    this.draft = header.draft();
    this.reader = reader;
    // An export has the column of twins, and nothing but data.
    placed = PLACES.stream().anyMatch(header::has) && !header.has(TableField.TWIN);
  }

  /** Whether a row's only words say that it sums up others, as "Total" and "Hill total" do. */
  static boolean saysTotal(Row row) {
    for (int k = 0; k < Math.min(row.size(), LABEL_COLUMNS); k++) {
      if (isTotal(row.cell(k))) {
        return k == 0 && !row.cell(k).contains(" ")
            || row.stream().map(CellShape::of).filter(CellShape.TEXT::equals).count() == 1;
      }
    }
    return false;
  }

  /** Whether a row of a wide table is a few words in its first cell. */
  static boolean isNote(Row row, Row titles) {
    return row.width() == 1 && titles.width() > 2 && row.cell(0).contains(" ");
  }

  @Override
  public void accept(Row row) {

    if (placed && (isNamedTotal(row) || isBareTotal(row) || isSubtotal(row))) {
      countedAtTotal = counted;
      draft.skippedOne("rows of totals", row.place().toString());
    } else if (placed && mayBeFooter(row)) {
      notes.add(row);
    } else if (!header.isUnits(row) && !InputTable.isRule(row)) {
      notes.forEach(reader);
      notes.clear();
      counted += Math.max(0, count(row));
      reader.accept(row);
    }
  }

  /** Call it after the last row. */
  void finish() {
    for (Row note : notes) {
      draft.warnOf(
          note.file() + ": last rows with nothing but a few words are skipped as notes",
          note.cell(0));
    }
  }

  private boolean mayBeFooter(Row row) {
    return notes.size() < LONGEST_FOOTER
        && isNote(row, header.row())
        && header.kind() != TableKind.NODES
        && !isInModel(row.cell(0));
  }

  private boolean isNamedTotal(Row row) {
    for (TableField field : PLACES) {
      String cell = row.cell(header.index(field));
      if (!cell.isEmpty() && (isInModel(cell) || !isTotal(cell))) {
        return false;
      }
    }
    return saysTotal(row) && !isInModel(row.cell(header.index(TableField.ID)));
  }

  /** A sum under the counts needs no word. */
  private boolean isBareTotal(Row row) {
    return counted > 0
        && (count(row) == counted || count(row) == counted - countedAtTotal)
        && Stream.concat(PLACES.stream(), Stream.of(TableField.ID))
            .allMatch(field -> row.cell(header.index(field)).isEmpty());
  }

  /** "Total" may be the name of a plan, so it must also be the sum of the rows above it. */
  private boolean isSubtotal(Row row) {
    return counted > countedAtTotal
        && count(row) == counted - countedAtTotal
        && Stream.of(TableField.PLAN, TableField.ACCESS_RATE)
            .anyMatch(field -> isTotal(row.cell(header.index(field))));
  }

  private boolean isInModel(String name) {
    return header.kind() != TableKind.NODES
        && (draft.nodes().knows(name) || draft.findClass(name).isPresent());
  }

  private long count(Row row) {
    String digits = Names.fold(row.cell(header.index(TableField.COUNT)));
    return !digits.isEmpty() && digits.matches("[0-9]{1,12}") ? Long.parseLong(digits) : -1;
  }

  private static boolean isTotal(String cell) {
    return cell.length() <= LONGEST_LABEL && TOTAL.matcher(cell).find();
  }
}
