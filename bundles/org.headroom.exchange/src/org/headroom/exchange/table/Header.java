package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.exchange.draft.ImportOptions.ColumnChoice;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Row;

/** One reading of a table: its kind, its row of titles, and which column holds which field. */
final class Header {
  static final String IGNORE = "ignore";

  private final Table table;
  private final Table.Candidate titles;
  private final TableKind kind;
  private final ColumnClues clues;
  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final Map<Field, int[]> scores = new EnumMap<>(Field.class);
  private final BitSet taken = new BitSet();
  private final Set<Field> chosen = new HashSet<>();
  private final Set<ColumnChoice> usedChoices = new HashSet<>();
  private final List<Column> otherSites = new ArrayList<>();
  private final List<Column> otherStatuses = new ArrayList<>();

  private Header(Table table, Table.Candidate titles, TableKind kind, Known known) {
    this.table = table;
    this.titles = titles;
    this.kind = kind;
    this.clues = new ColumnClues(table, titles, kind, known);
  }

  /** Gives each field its best column: the user's choices first, then grade by grade. */
  static Header of(Table table, Table.Candidate titles, TableKind kind, Known known) {
    Header header = new Header(table, titles, kind, known);
    known.draft().columns().stream()
        .filter(choice -> table.isCalled(choice.table()))
        .forEach(header::choose);
    for (int grade : List.of(Score.OWN, Score.USUAL, Score.STRONG, Score.FAIR, Score.GUESS)) {
      kind.fields().keySet().forEach(field -> header.fill(field, grade));
    }
    header.settle(known);
    return header;
  }

  Table table() {
    return table;
  }

  TableKind kind() {
    return kind;
  }

  Row row() {
    return titles.row();
  }

  long line() {
    return row().place().line();
  }

  /** Whether a row gives the columns' units rather than data. */
  boolean isUnits(Row other) {
    return titles.units() != null && other.place().line() == titles.units().place().line();
  }

  Set<ColumnChoice> usedChoices() {
    return usedChoices;
  }

  Set<Field> fields() {
    return columns.keySet();
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  boolean hasAny(Field... fields) {
    return Stream.of(fields).anyMatch(this::has);
  }

  /** A field's column; null if it has none. */
  Column column(Field field) {
    return columns.get(field);
  }

  /** The number of a field's column, or -1. */
  int index(Field field) {
    return has(field) ? column(field).index() : -1;
  }

  List<Column> columns() {
    return titles.columns();
  }

  /** The columns of a field that may have several, which are the site and the status. */
  List<Column> all(Field field) {
    List<Column> more =
        field == Field.SITE ? otherSites : field == Field.STATUS ? otherStatuses : List.of();
    return Stream.concat(Stream.ofNullable(column(field)), more.stream()).toList();
  }

  /** The columns that have a title but hold no field, and that the user has not set aside. */
  List<Column> left() {
    return columns().stream()
        .filter(column -> !taken.get(column.index()) && !column.typed().isEmpty())
        .toList();
  }

  boolean isChosen(Field field) {
    return chosen.contains(field);
  }

  /** The {@link Score} of a field's column. */
  int score(Field field) {
    if (!has(field)) {
      return Score.NONE;
    }
    return isChosen(field) ? Score.CHOSEN : score(field, column(field));
  }

  /** The {@link Score} that any column has for a field. */
  int score(Field field, Column column) {
    if (!kind.fields().containsKey(field)) {
      return Score.NONE;
    }
    return scores
        .computeIfAbsent(
            field, key -> columns().stream().mapToInt(each -> clues.score(field, each)).toArray())[
        column.index()];
  }

  /** The column with a title, as the user would write it. */
  Optional<Column> titled(String title) {
    String wanted = Names.fold(title);
    return Stream.of(
            columns().stream().filter(column -> column.typed().equals(title)),
            columns().stream()
                .filter(column -> !wanted.isEmpty() && Names.fold(column.typed()).equals(wanted)),
            columns().stream().filter(column -> !wanted.isEmpty() && column.name().equals(wanted)))
        .flatMap(matches -> matches)
        .findFirst();
  }

  /** Puts the subscribers of a list of sites at their row's site, rather than at its parent. */
  Header placedAt(Column site) {
    if (!isChosen(Field.SITE)) {
      otherSites.forEach(column -> taken.clear(column.index()));
      otherSites.clear();
      drop(Field.SITE);
      if (column(Field.ID) == site) {
        drop(Field.ID);
      }
      take(Field.SITE, site);
      chosen.add(Field.SITE);
    }
    return this;
  }

  private void choose(ColumnChoice choice) {
    Column column = titled(choice.header()).orElse(null);
    Optional<Field> field = Field.named(choice.attribute()).filter(kind.fields()::containsKey);
    if (column == null || (field.isEmpty() && !IGNORE.equalsIgnoreCase(choice.attribute()))) {
      return;
    }
    usedChoices.add(choice);
    taken.set(column.index());
    field.ifPresent(
        found -> {
          columns.put(found, column);
          chosen.add(found);
        });
  }

  private void fill(Field field, int grade) {
    if (has(field)) {
      return;
    }
    left().stream()
        .filter(column -> score(field, column) >= grade)
        .max(Comparator.comparingInt(column -> score(field, column)))
        .ifPresent(column -> take(field, column));
  }

  private void take(Field field, Column column) {
    columns.put(field, column);
    taken.set(column.index());
  }

  private void drop(Field field) {
    if (has(field) && !isChosen(field)) {
      taken.clear(columns.remove(field).index());
    }
  }

  /** Decides what only the columns together can. */
  private void settle(Known known) {
    if (has(Field.PLAN) && score(Field.ACCESS_RATE) < Score.FAIR && kind == TableKind.SUBSCRIBERS) {
      Column plan = column(Field.PLAN);
      if (known.plans(plan) > 0
          || plan.share(name -> RateText.inName(name, false).isPresent()) > 0) {
        drop(Field.ACCESS_RATE);
      }
    }
    if (has(Field.TRAFFIC_EACH) && has(Field.TOTAL_TRAFFIC)) {
      boolean total =
          score(Field.TOTAL_TRAFFIC) >= Score.STRONG && score(Field.TRAFFIC_EACH) < Score.STRONG;
      drop(total || isChosen(Field.TOTAL_TRAFFIC) ? Field.TRAFFIC_EACH : Field.TOTAL_TRAFFIC);
    }
    if (has(Field.CAPACITY) && column(Field.CAPACITY).says(Notion.TOTAL)) {
      drop(Field.MEMBERS);
    }
    if (kind == TableKind.NODES && !has(Field.PARENT)) {
      List.of(
              Field.CAPACITY,
              Field.UPLOAD_RATE,
              Field.MEMBERS,
              Field.RESERVED,
              Field.SECTOR,
              Field.STATUS)
          .forEach(this::drop);
    }
    for (Column column : left()) {
      boolean site =
          has(Field.SITE)
              && !isChosen(Field.SITE)
              && kind != TableKind.STATIONS
              && (score(Field.SITE, column) >= Score.FAIR);
      boolean status =
          has(Field.STATUS)
              && !isChosen(Field.STATUS)
              && score(Field.STATUS, column) >= Score.STRONG;
      if (site || status) {
        (site ? otherSites : otherStatuses).add(column);
        taken.set(column.index());
      }
    }
  }
}
