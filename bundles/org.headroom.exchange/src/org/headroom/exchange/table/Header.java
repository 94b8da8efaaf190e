package org.headroom.exchange.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportOptions.ColumnChoice;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;

/** One reading of a table: its kind, its row of titles, and which column holds which field. */
final class Header implements Located {

  private final InputTable table;
  private final InputTable.Candidate titles;
  private final TableKind kind;
  private final ImportContext known;
  private final Map<TableField, InputColumn> columns = new EnumMap<>(TableField.class);
  private final Map<TableField, int[]> scores = new EnumMap<>(TableField.class);
  private final BitSet taken = new BitSet();
  private final Set<TableField> chosen = new HashSet<>();
  private final Set<ColumnChoice> usedChoices = new HashSet<>();

  /** The further columns of the site and of the status. */
  private final Map<InputColumn, TableField> further = new LinkedHashMap<>();

  private Header(
      InputTable table, InputTable.Candidate titles, TableKind kind, ImportContext known) {
    this.table = table;
    this.titles = titles;
    this.kind = kind;
    this.known = known;
  }

  /** Gives each field its best column: the user's choices first, then grade by grade. */
  static Header of(
      InputTable table, InputTable.Candidate titles, TableKind kind, ImportContext known) {
    Header header = new Header(table, titles, kind, known);
    known.draft().options().columns().stream()
        .filter(choice -> table.isCalled(choice.table()))
        .forEach(header::choose);
    for (int grade : List.of(Score.OWN, Score.USUAL, Score.STRONG, Score.FAIR, Score.GUESS)) {
      kind.fields().keySet().forEach(field -> header.fill(field, grade));
    }
    header.settle();
    return header;
  }

  InputTable table() {
    return table;
  }

  TableKind kind() {
    return kind;
  }

  Row row() {
    return titles.row();
  }

  long line() {
    return row().line();
  }

  String file() {
    return row().file();
  }

  @Override
  public Place place() {
    return row().place();
  }

  ImportContext known() {
    return known;
  }

  Draft draft() {
    return known.draft();
  }

  /** Whether the name of its sheet or file has a word about any of these. */
  boolean isNamed(Topic... topics) {
    return table.wording().has(topics);
  }

  /** Whether a field has a column, whose title has a word about any of these. */
  boolean says(TableField field, Topic... topics) {
    return has(field) && column(field).says(topics);
  }

  /** Whether any title has a word about any of these. */
  boolean mentions(Topic... topics) {
    return any(column -> column.says(topics));
  }

  boolean any(Predicate<InputColumn> test) {
    return columns().stream().anyMatch(test);
  }

  boolean anyLeft(Predicate<InputColumn> test) {
    return left().stream().anyMatch(test);
  }

  /** Whether a row gives the columns' units rather than data. */
  boolean isUnits(Row other) {
    return titles.units() != null && other.line() == titles.units().line();
  }

  Set<ColumnChoice> usedChoices() {
    return usedChoices;
  }

  Set<TableField> fields() {
    return columns.keySet();
  }

  boolean has(TableField field) {
    return columns.containsKey(field);
  }

  boolean hasAny(TableField... fields) {
    return Stream.of(fields).anyMatch(this::has);
  }

  /** A field's column; null if it has none. */
  InputColumn column(TableField field) {
    return columns.get(field);
  }

  /** The number of a field's column, or -1. */
  int index(TableField field) {
    return has(field) ? column(field).index() : -1;
  }

  List<InputColumn> columns() {
    return titles.columns();
  }

  /** The columns of a field that may have several, which are the site and the status. */
  List<InputColumn> all(TableField field) {
    Stream<InputColumn> more = further.keySet().stream().filter(each -> further.get(each) == field);
    return Stream.concat(Stream.ofNullable(column(field)), more).toList();
  }

  /** The columns that have a title but hold no field, and that the user has not set aside. */
  List<InputColumn> left() {
    return columns().stream()
        .filter(column -> !taken.get(column.index()) && !column.typed().isEmpty())
        .toList();
  }

  boolean isChosen(TableField field) {
    return chosen.contains(field);
  }

  /** The {@link Score} of a field's column. */
  int score(TableField field) {
    if (!has(field)) {
      return Score.NONE;
    }
    return isChosen(field) ? Score.CHOSEN : score(field, column(field));
  }

  /** The {@link Score} that any column has for a field. */
  int score(TableField field, InputColumn column) {
    if (!kind.fields().containsKey(field)) {
      return Score.NONE;
    }
    if (!scores.containsKey(field)) {
      ColumnClues clues = new ColumnClues(this, kind, known);
      scores.put(field, columns().stream().mapToInt(each -> clues.score(field, each)).toArray());
    }
    return scores.get(field)[column.index()];
  }

  /** The column with a title, as the user would write it. */
  Optional<InputColumn> titled(String title) {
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
  Header placedAt(InputColumn site) {
    if (!isChosen(TableField.SITE)) {
      all(TableField.SITE).forEach(column -> taken.clear(column.index()));
      further.values().removeIf(TableField.SITE::equals);
      drop(TableField.SITE);
      if (column(TableField.ID) == site) {
        drop(TableField.ID);
      }
      take(TableField.SITE, site);
      chosen.add(TableField.SITE);
    }
    return this;
  }

  private void choose(ColumnChoice choice) {
    InputColumn column = titled(choice.header()).orElse(null);
    Optional<TableField> field =
        TableField.named(choice.attribute()).filter(kind.fields()::containsKey);
    if (column == null
        || (field.isEmpty() && !ImportOptions.IGNORE.equalsIgnoreCase(choice.attribute()))) {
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

  private void fill(TableField field, int grade) {
    if (has(field)) {
      return;
    }
    left().stream()
        .filter(column -> score(field, column) >= grade)
        .max(Comparator.comparingInt(column -> score(field, column)))
        .ifPresent(column -> take(field, column));
  }

  private void take(TableField field, InputColumn column) {
    columns.put(field, column);
    taken.set(column.index());
  }

  private void drop(TableField field) {
    if (has(field) && !isChosen(field)) {
      taken.clear(columns.remove(field).index());
    }
  }

  /** Decides what only the columns together can. */
  private void settle() {
    if (score(TableField.TO) >= Score.USUAL && score(TableField.SITE) < Score.USUAL) {
      drop(TableField.SITE);
    }
    if (has(TableField.PLAN)
        && score(TableField.ACCESS_RATE) < Score.FAIR
        && kind == TableKind.SUBSCRIBERS) {
      InputColumn plan = column(TableField.PLAN);
      if (known.plans(plan) > 0
          || plan.share(name -> RateText.inName(name, false).isPresent()) > 0) {
        drop(TableField.ACCESS_RATE);
      }
    }
    if (has(TableField.TRAFFIC_EACH) && has(TableField.TOTAL_TRAFFIC)) {
      boolean total =
          score(TableField.TOTAL_TRAFFIC) >= Score.STRONG
              && score(TableField.TRAFFIC_EACH) < Score.STRONG;
      drop(
          total || isChosen(TableField.TOTAL_TRAFFIC)
              ? TableField.TRAFFIC_EACH
              : TableField.TOTAL_TRAFFIC);
    }
    if (says(TableField.CAPACITY, Topic.TOTAL)) {
      drop(TableField.MEMBERS);
    }
    if (kind == TableKind.NODES && !has(TableField.PARENT)) {
      // Without a parent, a site has no link for these to describe.
      kind.fields().keySet().stream()
          .filter(each -> kind.attribute(each).isEmpty())
          .forEach(this::drop);
    }
    for (InputColumn column : left()) {
      boolean site =
          has(TableField.SITE)
              && !isChosen(TableField.SITE)
              && kind != TableKind.STATIONS
              && (score(TableField.SITE, column) >= Score.FAIR);
      boolean status =
          has(TableField.STATUS)
              && !isChosen(TableField.STATUS)
              && score(TableField.STATUS, column) >= Score.STRONG;
      if (site || status) {
        further.put(column, site ? TableField.SITE : TableField.STATUS);
        taken.set(column.index());
      }
    }
  }
}
