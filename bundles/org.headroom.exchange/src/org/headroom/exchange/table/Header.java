package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Title;

/** The row of titles of a table, and which column holds which field. */
public final class Header {
  private static final String IGNORE = "ignore";

  /** How far below a row that looks like a header a better one may stand. */
  private static final int TITLE_ROWS = 10;

  private final TableKind kind;
  private final Row row;
  private final List<Title> titles;
  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final BitSet taken = new BitSet();
  private final Set<ImportOptions.ColumnChoice> usedChoices = new HashSet<>();
  private int score;
  private long unitLine = -1;

  private Header(
      TableKind kind, Row row, List<Title> titles, List<ImportOptions.ColumnChoice> choices) {
    this.kind = kind;
    this.row = row;
    this.titles = new ArrayList<>(titles);
    Map<Field, List<String>> fields = kind.fields();
    choices.forEach(choice -> choose(choice, fields));
    // A field's own title goes before any other field's second name.
    fields.forEach((field, names) -> match(field, names.subList(0, 1), 3));
    fields.forEach((field, names) -> match(field, names, 2));
  }

  /** The first row that reads best as the header of some kind of table. */
  public static Optional<Header> find(List<Row> head, List<ImportOptions.ColumnChoice> choices) {
    Header best = null;
    for (Row row : head) {
      if (best != null && row.place().line() > best.line() + TITLE_ROWS) {
        break;
      }
      List<Title> titles =
          IntStream.range(0, row.width()).mapToObj(k -> Title.of(row.cell(k))).toList();
      for (TableKind kind : TableKind.values()) {
        Header header = new Header(kind, row, titles, choices);
        if (header.isPlausible() && (best == null || header.score > best.score)) {
          best = header;
        }
      }
    }
    Optional<Header> found = Optional.ofNullable(best);
    found.ifPresent(
        header ->
            head.stream()
                .filter(row -> row.place().line() > header.line())
                .findFirst()
                .ifPresent(header::takeUnits));
    return found;
  }

  /** Any list has ids and names; to be one of nodes, it must show more, or hold nothing else. */
  private boolean isPlausible() {
    if (!kind.allows(columns.keySet())) {
      return false;
    }
    return kind != TableKind.NODES
        || columns.size() > 2
        || taken.cardinality() == titles.stream().filter(title -> !title.name().isEmpty()).count()
        || title(Field.ID).name().matches("(node|site).*");
  }

  /** Takes the units from the row below the titles, if that holds units and no numbers. */
  private void takeUnits(Row next) {
    Map<Integer, Title> withUnits = new HashMap<>();
    for (Field field : columns.keySet()) {
      String cell = next.cell(column(field));
      String unit = cell.replaceAll("^[(\\[]|[)\\]]$", "");
      if (field.type() == Field.Type.TEXT) {
        continue;
      }
      if (cell.matches("(?s).*\\d.*")) {
        return;
      }
      Title title = new Title(title(field).name(), unit);
      // "GE" alone is a capacity, not a unit.
      if (!unit.isEmpty()
          && !field.type().read(unit).isValid()
          && field.type().read("1 " + title.rateUnit()).isValid()) {
        withUnits.put(column(field), title);
      }
    }
    if (!withUnits.isEmpty()) {
      unitLine = next.place().line();
      withUnits.forEach(titles::set);
    }
  }

  /** Whether a row gives the columns' units rather than data. */
  boolean isUnits(Row other) {
    return other.place().line() == unitLine;
  }

  /** Throws unless a mapping names a field. */
  public static void requireKnown(ImportOptions.ColumnChoice choice) {
    boolean known =
        IGNORE.equalsIgnoreCase(choice.attribute())
            || Stream.of(Field.values()).anyMatch(field -> names(choice, field));
    if (!known) {
      throw new InputException(
          "error: --column: "
              + Place.quote(choice.attribute())
              + " is no attribute. Write ATTRIBUTE=HEADER with one of "
              + Stream.of(Field.values()).map(Field::title).collect(Collectors.joining(", "))
              + " or ignore.");
    }
  }

  /** Its line in the file. */
  public long line() {
    return row.place().line();
  }

  /** The kind of table. */
  public TableKind kind() {
    return kind;
  }

  /** Whether it has too many known titles to be the names of a matrix's nodes. */
  public boolean isCertain() {
    return columns.size() >= 3 && has(Field.ID) && kind != TableKind.NODES;
  }

  /** The user's mappings that apply to it. */
  public Set<ImportOptions.ColumnChoice> usedChoices() {
    return Set.copyOf(usedChoices);
  }

  Row row() {
    return row;
  }

  Set<Field> fields() {
    return columns.keySet();
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  /** A field's column, or -1. */
  int column(Field field) {
    return columns.getOrDefault(field, -1);
  }

  Title title(Field field) {
    return titles.get(column(field));
  }

  /** The columns that have a title but hold no field. */
  int[] unknownColumns() {
    return IntStream.range(0, titles.size())
        .filter(k -> !taken.get(k) && !row.cell(k).isEmpty())
        .toArray();
  }

  /** Whether the user mapped a field. */
  boolean isChosen(Field field) {
    return usedChoices.stream().anyMatch(choice -> names(choice, field));
  }

  private static boolean names(ImportOptions.ColumnChoice choice, Field field) {
    return Title.of(choice.attribute()).name().equals(Names.fold(field.title()));
  }

  private void choose(ImportOptions.ColumnChoice choice, Map<Field, List<String>> fields) {
    String wanted = Names.fold(choice.header());
    int column =
        IntStream.concat(
                IntStream.range(0, titles.size())
                    .filter(k -> Names.fold(row.cell(k)).equals(wanted)),
                IntStream.range(0, titles.size()).filter(k -> titles.get(k).name().equals(wanted)))
            .findFirst()
            .orElse(-1);
    if (column >= 0 && IGNORE.equalsIgnoreCase(choice.attribute())) {
      taken.set(column);
      usedChoices.add(choice);
    }
    for (Field field : fields.keySet()) {
      if (column >= 0 && names(choice, field)) {
        take(field, column, 4);
        usedChoices.add(choice);
      }
    }
  }

  private void match(Field field, List<String> names, int points) {
    for (String name : names) {
      for (int column = 0; column < titles.size() && !has(field); column++) {
        if (!taken.get(column) && titles.get(column).name().equals(name)) {
          take(field, column, points);
        }
      }
    }
  }

  private void take(Field field, int column, int points) {
    columns.put(field, column);
    taken.set(column);
    // Lists of subscribers have coordinates too.
    score += field == Field.LATITUDE || field == Field.LONGITUDE ? 2 : points;
  }
}
