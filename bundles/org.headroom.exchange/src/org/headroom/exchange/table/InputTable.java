package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Size;

/** A sheet with its first rows, any of which may be the row of titles. */
final class InputTable {
  /** How many columns may cost a pass over the whole sheet to see if they could be ids. */
  private static final int MOST_PASSES = 4;

  /**
   * The columns that one row would head.
   *
   * @param units the row below it if that holds units and no data, or null
   */
  record Candidate(Row row, Row units, List<InputColumn> columns) {}

  private final Sheet sheet;
  private final List<Row> head;
  private final List<String> names;
  private final TitleWords wording;
  private final Map<String, CellShape> shapes = new HashMap<>();
  private final Map<Integer, Candidate> candidates = new HashMap<>();
  private final Map<InputColumn, Boolean> distinct = new HashMap<>();
  private final Set<String> texts = new HashSet<>();

  InputTable(Sheet sheet, List<Row> head) {
    this.sheet = sheet;
    this.head = head.stream().filter(row -> row.width() <= Limits.TITLES).toList();
    String whole = sheet.name();
    int bracket = !sheet.isText() && whole.endsWith("]") ? whole.lastIndexOf('[') : -1;
    String path = bracket < 0 ? whole : whole.substring(0, bracket);
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = file.replaceFirst("(?<=.)\\.[^.]*$", "");
    String tab = bracket < 0 ? stem : whole.substring(bracket + 1, whole.length() - 1);
    names = List.of(whole, file + whole.substring(path.length()), path, file, stem, tab);
    wording = TitleWords.of(tab).isUnknown() ? TitleWords.of(stem) : TitleWords.of(tab);
    this.head.stream().skip(1).flatMap(Row::stream).forEach(texts::add);
  }

  Sheet sheet() {
    return sheet;
  }

  /** Its first rows, but for those that are too wide to be titles. */
  List<Row> head() {
    return head;
  }

  /** The words of the sheet's name, or else of the file's. */
  TitleWords wording() {
    return wording;
  }

  /** Its name without the folder. */
  String shortName() {
    return names.get(1);
  }

  /** Whether an option means it: by its path, its file's name or its sheet's. Empty means all. */
  boolean isCalled(String name) {
    return name.isEmpty() || names.stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Whether one of its first cells holds exactly this. */
  boolean mentions(String text) {
    return texts.contains(text);
  }

  /** The columns, if row {@code k} of the head holds the titles. */
  Candidate candidate(int k) {
    return candidates.computeIfAbsent(k, this::columns);
  }

  /** Whether every row has a value of its own in a column. */
  boolean isDistinct(Row titles, InputColumn column) {
    if (!column.startsDistinct() || head.size() < Sheet.HEAD_ROWS) {
      return column.startsDistinct();
    }
    if (!distinct.containsKey(column) && distinct.size() < MOST_PASSES) {
      // An empty cell counts as one that has been seen.
      Set<String> seen = new HashSet<>(Set.of(""));
      boolean[] all = {true};
      sheet.below(
          titles,
          row -> all[0] = all[0] && (isAside(row, titles) || seen.add(row.cell(column.index()))));
      distinct.put(column, all[0]);
    }
    return distinct.getOrDefault(column, true);
  }

  /** Whether a row holds nothing but dashes. */
  static boolean isRule(Row row) {
    for (int k = 0; k < row.size(); k++) {
      if (!row.cell(k).chars().allMatch(letter -> "-=\u2013\u2014".indexOf(letter) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAside(Row row, Row titles) {
    return isRule(row) || ExtraRows.saysTotal(row) || ExtraRows.isNote(row, titles);
  }

  private Candidate columns(int at) {
    Row row = head.get(at);
    List<Row> below =
        head.subList(at + 1, head.size()).stream()
            .filter(next -> !isAside(next, row) && !next.repeats(row) && !next.isRemark(row))
            .toList();
    Row units = below.size() > 1 && isUnits(below) ? below.get(0) : null;
    List<Row> data = units == null ? below : below.subList(1, below.size());
    List<InputColumn> columns = new ArrayList<>();
    for (int k = 0; k < row.width(); k++) {
      int column = k;
      List<String> values = data.stream().map(next -> next.cell(column)).toList();
      CellShape first = units == null ? CellShape.TEXT : shape(values.get(0));
      String unit = first.isBare() || first == CellShape.EMPTY ? unit(units, k) : "";
      columns.add(
          new InputColumn(k, row.cell(k), unit, values, values.stream().map(this::shape).toList()));
    }
    return new Candidate(row, units, columns);
  }

  /** Whether the first row has a unit above a bare number, and no number above any. */
  private boolean isUnits(List<Row> rows) {
    boolean found = false;
    for (int k = 0; k < rows.get(0).width(); k++) {
      CellShape under = shape(rows.get(1).cell(k));
      String unit = unit(rows.get(0), k);
      if (under != CellShape.TEXT && unit.chars().anyMatch(Character::isDigit)) {
        return false;
      }
      found |= under.isBare() && unit.matches("\\p{Sc}|EUR|USD");
      // "GE" alone is a capacity, not a unit.
      found |=
          under.isBare()
              && !Rate.of(unit).isValid()
              && unit.length() + ("%s".contains(unit) && !unit.isEmpty() ? 1 : 0) > 1
              && (Rate.of("1 " + unit).isValid()
                  || Size.of("1 " + unit).isValid()
                  || unit.matches("(?i)[kmgt](bps|bits?[/_ ]?s?|b/month)|%|m?s"));
    }
    return found;
  }

  private static String unit(Row row, int column) {
    String unit = row.cell(column).replaceAll("^[(\\[]|[)\\]]$", "");
    return CellShape.isNothing(unit) ? "" : unit;
  }

  private CellShape shape(String cell) {
    return shapes.computeIfAbsent(cell, CellShape::of);
  }
}
