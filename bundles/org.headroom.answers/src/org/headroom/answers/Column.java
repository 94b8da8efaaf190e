package org.headroom.answers;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * One column of a {@link Table}. Its functions take the number of a row.
 *
 * @param title its heading
 * @param help what it means, with no full stop
 * @param numeric whether it is aligned to the right
 * @param detail whether only a view that scrolls has room for it
 * @param text a cell
 * @param key the number that a cell sorts by, NaN for an empty cell; none to sort by the text
 * @param tone how worrying a cell is
 */
public record Column(
    String title,
    String help,
    boolean numeric,
    boolean detail,
    IntFunction<String> text,
    Optional<IntToDoubleFunction> key,
    IntFunction<Tone> tone) {
  /** Whether a row has nothing in this column. */
  public boolean isEmpty(int row) {
    return key.isPresent() ? Double.isNaN(key.get().applyAsDouble(row)) : text.apply(row).isEmpty();
  }
}
