package org.headroom.ui.results.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.support.Units;

/**
 * The contents of a {@link DataTable}. Cells are computed when they are seen, from data that does
 * not change, so any thread may read them.
 */
public final class Sheet {
  /**
   * One column.
   *
   * @param heading its name
   * @param hint what it means
   * @param numeric whether it is aligned to the right
   * @param text a row's cell
   * @param key the number that it sorts by, NaN for an empty cell; none to sort by the text
   */
  record Column(
      String heading,
      String hint,
      boolean numeric,
      IntFunction<String> text,
      Optional<IntToDoubleFunction> key) {}

  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private IntFunction<List<? extends EObject>> elements = row -> List.of();
  private IntFunction<Tone> tones = row -> Tone.PLAIN;
  private IntToDoubleFunction rank = row -> row;

  /** A sheet with no columns yet. */
  public Sheet(int rows) {
    this.rows = rows;
  }

  /** Adds a column of text. */
  public Sheet text(String heading, String hint, IntFunction<String> text) {
    columns.add(new Column(heading, hint, false, text, Optional.empty()));
    return this;
  }

  /** Adds a column of words that have an order of their own. */
  public Sheet ranked(
      String heading, String hint, IntToDoubleFunction key, IntFunction<String> text) {
    columns.add(new Column(heading, hint, false, text, Optional.of(key)));
    return this;
  }

  /** Adds a column of numbers with NaN for an empty cell, unless all its cells are empty. */
  public Sheet number(
      String heading, String hint, IntToDoubleFunction value, DoubleFunction<String> format) {
    return figure(heading, hint, value, row -> format.apply(value.applyAsDouble(row)));
  }

  /** Like {@link #number}, for cells that say more than the number. */
  public Sheet figure(
      String heading, String hint, IntToDoubleFunction value, IntFunction<String> text) {
    if (rows == 0
        || IntStream.range(0, rows).anyMatch(row -> !Double.isNaN(value.applyAsDouble(row)))) {
      IntFunction<String> cell =
          row -> Double.isNaN(value.applyAsDouble(row)) ? "" : text.apply(row);
      columns.add(new Column(heading, hint, true, cell, Optional.of(value)));
    }
    return this;
  }

  /** Adds a column of results, each shown as certain as it is. */
  public Sheet result(
      String heading,
      String hint,
      IntFunction<Metrics> metrics,
      IntFunction<Metric> metric,
      IntFunction<Accuracy> accuracy) {
    return figure(
        heading,
        hint,
        row -> sortKey(metrics.apply(row), metric.apply(row)),
        row -> Units.result(metrics.apply(row), metric.apply(row), accuracy.apply(row)));
  }

  /** Names the model element that selecting a row selects. */
  public Sheet linkedTo(IntFunction<? extends EObject> element) {
    return linkedToAll(row -> List.of(element.apply(row)));
  }

  /** Names the model elements that selecting a row selects. */
  public Sheet linkedToAll(IntFunction<List<? extends EObject>> elementsOfRow) {
    elements = elementsOfRow;
    return this;
  }

  /** Marks the rows that need attention. */
  public Sheet toned(IntFunction<Tone> tone) {
    tones = tone;
    return this;
  }

  /** Gives the order, lowest first, until the user picks a column. */
  public Sheet orderedBy(IntToDoubleFunction key) {
    rank = key;
    return this;
  }

  int rows() {
    return rows;
  }

  List<Column> columns() {
    return columns;
  }

  List<? extends EObject> elements(int row) {
    return elements.apply(row);
  }

  Tone tone(int row) {
    return tones.apply(row);
  }

  /** The rows with this text in a text column, sorted by the column with this heading if any. */
  int[] arrange(String filter, String heading, boolean descending) {
    String wanted = filter.strip().toLowerCase(Locale.ROOT);
    Comparator<Integer> order =
        columns.stream()
            .filter(column -> column.heading().equals(heading))
            .findFirst()
            .map(column -> comparator(column, descending))
            .orElseGet(() -> byNumber(rank, false));
    return IntStream.range(0, rows)
        .filter(row -> wanted.isEmpty() || contains(row, wanted))
        .boxed()
        .sorted(order)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean contains(int row, String wanted) {
    return columns.stream()
        .filter(column -> !column.numeric())
        .anyMatch(column -> column.text().apply(row).toLowerCase(Locale.ROOT).contains(wanted));
  }

  private Comparator<Integer> comparator(Column column, boolean descending) {
    if (column.key().isPresent()) {
      return byNumber(column.key().get(), descending);
    }
    List<String> texts = IntStream.range(0, rows).mapToObj(column.text()).toList();
    Comparator<Integer> order = Comparator.comparing(texts::get, String.CASE_INSENSITIVE_ORDER);
    return descending ? order.reversed() : order;
  }

  /** NaN sorts last whatever its sign, so empty cells stay at the bottom both ways. */
  private Comparator<Integer> byNumber(IntToDoubleFunction key, boolean descending) {
    double[] keys = IntStream.range(0, rows).mapToDouble(key).toArray();
    return Comparator.comparingDouble(row -> descending ? -keys[row] : keys[row]);
  }

  private static double sortKey(Metrics metrics, Metric metric) {
    return metrics
        .find(metric)
        .orElseGet(() -> metrics.interval(metric).map(range -> range.low()).orElse(Double.NaN));
  }
}
