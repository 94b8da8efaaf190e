package org.headroom.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Column;

/**
 * Which rows a table shows, and in what order.
 *
 * @param filter words that must each occur in some cell of a row, in either case
 * @param heading the column to sort by; empty for the contents' own order
 * @param descending whether the largest comes first; empty cells come last either way
 */
record RowOrder(String filter, String heading, boolean descending) {
  static final RowOrder ALL = new RowOrder("", "", false);
  private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

  private record Keyed(int row, double number, String text) {
    boolean isEmpty() {
      return Double.isNaN(number) && text.isEmpty();
    }
  }

  boolean isPlain() {
    return filter.isBlank() && heading.isEmpty();
  }

  RowOrder filtered(String words) {
    return new RowOrder(words, heading, descending);
  }

  /** What a click on a heading leads to: ascending, descending, then the contents' own order. */
  RowOrder toggled(String clicked) {
    boolean again = heading.equals(clicked);
    return new RowOrder(filter, again && descending ? "" : clicked, again && !descending);
  }

  int[] apply(TableContents contents) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    IntStream kept =
        IntStream.range(0, contents.rows())
            .filter(row -> filter.isBlank() || matches(contents, row, words));
    int sorted = heading.isEmpty() ? -1 : contents.headings().indexOf(heading);
    if (sorted >= 0) {
      return sort(kept.mapToObj(row -> keyed(contents.columns().get(sorted), row)), descending);
    }
    return kept.toArray();
  }

  private static int[] sort(Stream<Keyed> rows, boolean reversed) {
    Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text);
    return rows.sorted(
            Comparator.comparing(Keyed::isEmpty).thenComparing(reversed ? order.reversed() : order))
        .mapToInt(Keyed::row)
        .toArray();
  }

  private static boolean matches(TableContents contents, int row, List<String> words) {
    StringBuilder cells = new StringBuilder();
    for (Column column : contents.columns()) {
      if (contents.isFiltered(column)) {
        cells.append(column.text().apply(row)).append('\t');
      }
    }
    return words.stream().allMatch(cells.toString().toLowerCase(Locale.ROOT)::contains);
  }

  private static Keyed keyed(Column column, int row) {
    double number = column.key().isPresent() ? column.key().get().applyAsDouble(row) : Double.NaN;
    if (!Double.isNaN(number)) {
      return new Keyed(row, number, "");
    }
    String padded =
        DIGITS
            .matcher(column.text().apply(row).toLowerCase(Locale.ROOT))
            .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
    return new Keyed(row, number, padded);
  }
}
