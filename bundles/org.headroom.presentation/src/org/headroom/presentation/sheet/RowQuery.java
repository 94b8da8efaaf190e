package org.headroom.presentation.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headroom.model.network.Element;
import org.headroom.model.quantity.Quantity;

/**
 * Which rows a table shows, and in what order.
 *
 * @param filter words that must each occur in some cell of a row, in either case
 * @param sortBy the column to sort by; quantities sort by value, and "site-10" follows "site-9"
 * @param descending whether the largest comes first; empty cells come last either way
 */
public record RowQuery(String filter, Optional<Field> sortBy, boolean descending) {
  /** Every row, in the order of the file. */
  public static final RowQuery ALL = new RowQuery("", Optional.empty(), false);

  private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

  private record Keyed(Element row, double number, String text) {}

  /** Whether it shows every row in the order of the file. */
  public boolean isPlain() {
    return filter.isBlank() && sortBy.isEmpty();
  }

  /** The same order with another filter. */
  public RowQuery filtered(String words) {
    return new RowQuery(words, sortBy, descending);
  }

  /** What a click on a heading leads to: ascending, descending, then the order of the file. */
  public RowQuery toggled(Field field) {
    if (!sortBy.equals(Optional.of(field))) {
      return new RowQuery(filter, Optional.of(field), false);
    }
    return new RowQuery(filter, descending ? Optional.empty() : sortBy, !descending);
  }

  /** Filters and sorts. */
  public List<Element> apply(List<Element> rows, List<Field> fields) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    List<Element> kept =
        filter.isBlank() ? rows : rows.stream().filter(row -> matches(row, fields, words)).toList();
    if (sortBy.isEmpty()) {
      return kept;
    }
    Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text);
    return kept.stream()
        .map(row -> keyed(row, sortBy.get()))
        .sorted(
            Comparator.comparing((Keyed key) -> Double.isNaN(key.number()) && key.text().isEmpty())
                .thenComparing(descending ? order.reversed() : order))
        .map(Keyed::row)
        .toList();
  }

  private static boolean matches(Element row, List<Field> fields, List<String> words) {
    StringBuilder cells = new StringBuilder();
    fields.forEach(field -> cells.append(field.text(row)).append('\t'));
    return words.stream().allMatch(cells.toString().toLowerCase(Locale.ROOT)::contains);
  }

  private static Keyed keyed(Element row, Field field) {
    if (field.value(row) instanceof Quantity quantity && quantity.isValid()) {
      return new Keyed(row, quantity.value(), "");
    }
    String padded =
        DIGITS
            .matcher(field.text(row).toLowerCase(Locale.ROOT))
            .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
    return new Keyed(row, Double.NaN, padded);
  }
}
