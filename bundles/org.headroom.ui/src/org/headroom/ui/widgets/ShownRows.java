package org.headroom.ui.widgets;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.headroom.presentation.sheet.TabbedText;

/**
 * The rows of a table as they are shown, and which of them are selected. A line is a position on
 * the screen, and a row a position in the contents. The line after the last is the blank one.
 */
final class ShownRows {
  private final TableContents contents;
  private final RowOrder order;
  private final int[] rows;
  private final BitSet selected = new BitSet();
  private int current = -1;
  private int anchor;

  ShownRows(TableContents contents, RowOrder order) {
    this.contents = contents;
    this.order = order;
    rows = order.apply(contents);
  }

  RowOrder order() {
    return order;
  }

  TableContents contents() {
    return contents;
  }

  int size() {
    return rows.length;
  }

  int row(int line) {
    return rows[line];
  }

  String cell(int line, int column) {
    return contents.cell(rows[line], column);
  }

  /** The line that keys act on, or -1. */
  int current() {
    return current;
  }

  boolean isSelected(int line) {
    return selected.get(line);
  }

  IntStream selectedLines() {
    return selected.stream();
  }

  int selectedCount() {
    return selected.cardinality();
  }

  List<EObject> selectedElements() {
    Set<EObject> elements = new LinkedHashSet<>(2 * selectedCount());
    selected.stream().forEach(line -> elements.addAll(contents.elements(rows[line])));
    return List.copyOf(elements);
  }

  List<EObject> elementsFromSelection() {
    return IntStream.range(selectedLines().findFirst().orElse(size()), size())
        .mapToObj(line -> contents.elements(rows[line]))
        .<EObject>flatMap(List::stream)
        .toList();
  }

  /** Goes to a line, and selects it alone or all from the last such line to it. */
  void moveTo(int line, boolean extending) {
    current = line;
    anchor = extending ? anchor : line;
    selected.clear();
    selected.set(Math.min(anchor, line), Math.max(anchor, line) + 1);
    selected.clear(rows.length);
  }

  void toggle(int line) {
    current = line;
    anchor = line;
    selected.set(line, line < rows.length && !selected.get(line));
  }

  void selectAll() {
    selectRows(row -> true);
  }

  /** The rows that name any of these elements. Any thread may ask. */
  BitSet rowsOf(List<EObject> elements) {
    Set<EObject> wanted = new HashSet<>(elements);
    BitSet found = new BitSet();
    for (int row = 0; row < contents.rows() && !wanted.isEmpty(); row++) {
      found.set(row, !Collections.disjoint(wanted, contents.elements(row)));
    }
    return found;
  }

  /** Selects the rows that are selected in another order of the same contents. */
  void selectAsIn(ShownRows other) {
    BitSet wanted = new BitSet();
    other.selectedLines().map(other::row).forEach(wanted::set);
    selectRows(wanted::get);
  }

  void selectRows(IntPredicate wanted) {
    for (int line = 0; line < rows.length; line++) {
      selected.set(line, wanted.test(rows[line]));
    }
    if (current < 0 || !selected.get(current)) {
      current = selected.nextSetBit(0);
      anchor = Math.max(0, current);
    }
  }

  /** The headings and the rows selected now, as a spreadsheet takes them. Any thread may ask. */
  Supplier<String> selectedText() {
    int[] chosen = selectedLines().map(this::row).toArray();
    return () -> TabbedText.of(contents.columns(), chosen);
  }

  /** What a screen reader says of the current line. */
  String spoken() {
    List<String> headings = contents.headings();
    return IntStream.range(0, current < 0 || current >= size() ? 0 : headings.size())
        .mapToObj(index -> headings.get(index) + ": " + cell(current, index))
        .collect(Collectors.joining(", "));
  }
}
