package org.headroom.ui.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headroom.diagram.Emphasis.Mark;
import org.headroom.diagram.Palette;
import org.headroom.model.network.Element;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.quantity.Quantity;
import org.headroom.presentation.sheet.Field;
import org.headroom.presentation.sheet.RowQuery;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Remarks;
import org.headroom.ui.editing.Ui;

/**
 * A virtual table with a current column. Only rows on screen are ever read, and selections go by
 * index, since asking for items would make a hundred thousand of them.
 */
final class Grid {
  private static final int SAMPLE = 60;
  private static final int MANY_ROWS = 1000;
  private static final int QUICKLY_CLEARED = 200;
  private static final int LOWEST_ROW = 14;
  private static final int WIDEST = 260;
  private static final int ERROR_CELL = 0xfbd9dc;
  private static final int WARNING_CELL = 0xfdf0c2;

  private final OpenModel model;
  private final List<Field> fields;
  private final Table table;
  private final Listener framer = this::frameCurrentCell;
  // The rows whose items hold text, and those of them that an edit has outdated off screen.
  private final BitSet filled = new BitSet();
  private final BitSet outdated = new BitSet();
  private List<Element> rows = List.of();
  private int column;
  private boolean sized;

  Grid(Composite parent, OpenModel model, List<Field> fields, Consumer<Field> sort) {
    this.model = model;
    this.fields = fields;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    for (Field field : fields) {
      TableColumn heading = new TableColumn(table, isNumeric(field) ? SWT.RIGHT : SWT.LEFT);
      heading.setText(field.title());
      heading.setToolTipText(field.hint());
      heading.addListener(SWT.Selection, event -> sort.accept(field));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.PaintItem, framer);
    table.addListener(SWT.Paint, event -> switchFraming());
    table.addListener(SWT.Paint, event -> clearOutdated());
    table.addListener(SWT.MouseDown, this::pickColumn);
    table.addListener(SWT.MouseHover, this::hover);
  }

  Table table() {
    return table;
  }

  List<Element> rows() {
    return rows;
  }

  int column() {
    return column;
  }

  Field field() {
    return fields.get(column);
  }

  void moveToColumn(int index) {
    column = Math.max(0, Math.min(fields.size() - 1, index));
    table.showColumn(table.getColumn(column));
    table.redraw();
  }

  void setRows(List<Element> shown) {
    if (rows.size() - shown.size() > MANY_ROWS) {
      // GTK takes seconds to drop many rows if its cursor is among them.
      table.setSelection(0);
      table.deselectAll();
      table.setItemCount(Math.max(1, shown.size()));
    }
    rows = shown;
    table.setItemCount(shown.size());
    if (!sized) {
      sized = !shown.isEmpty();
      sizeColumns();
    }
    clearAll();
  }

  /**
   * GTK takes a millisecond to clear a row that it has shown, so most wait until they show again.
   */
  void refresh() {
    if (filled.cardinality() <= QUICKLY_CLEARED) {
      clearAll();
    } else {
      outdated.or(filled);
      clearOutdated();
    }
  }

  void showOrder(RowQuery query) {
    table.setSortColumn(query.sortBy().map(fields::indexOf).map(table::getColumn).orElse(null));
    table.setSortDirection(query.descending() ? SWT.DOWN : SWT.UP);
  }

  List<Element> selected() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  void select(List<EObject> elements) {
    Set<EObject> wanted = new HashSet<>(elements);
    int[] indices =
        IntStream.range(0, rows.size()).filter(row -> wanted.contains(rows.get(row))).toArray();
    int[] present = table.getSelectionIndices();
    Arrays.sort(present);
    if (Arrays.equals(indices, present)) {
      return;
    }
    if (indices.length == rows.size() && indices.length > 1) {
      table.selectAll();
    } else {
      table.setSelection(indices);
    }
  }

  private void clearAll() {
    filled.clear();
    outdated.clear();
    table.clearAll();
    table.redraw();
  }

  private void clearOutdated() {
    int[] shown = rowsOnScreen().filter(outdated::get).toArray();
    for (int row : shown) {
      filled.clear(row);
      outdated.clear(row);
    }
    if (shown.length > 0) {
      table.clear(shown);
      table.redraw();
    }
  }

  private IntStream rowsOnScreen() {
    int top = Math.max(0, table.getTopIndex());
    return IntStream.range(
        top, Math.min(table.getItemCount(), top + table.getSize().y / LOWEST_ROW));
  }

  private void fill(TableItem item, int index) {
    if (index < 0 || index >= rows.size()) {
      return;
    }
    filled.set(index);
    Element row = rows.get(index);
    item.setText(
        fields.stream().map(field -> field.text(row).replace('\n', ' ')).toArray(String[]::new));
    item.setImage(model.remarks().mark(row).map(Icon::of).orElseGet(Icon.of(row.eClass())::image));
    for (Remarks.Remark remark : model.remarks().on(row)) {
      for (int cell = 0; cell < fields.size(); cell++) {
        if (fields.get(cell).featureName().equals(remark.feature())) {
          item.setBackground(
              cell, Ui.colour(remark.mark() == Mark.ERROR ? ERROR_CELL : WARNING_CELL));
          item.setForeground(cell, Ui.colour(Palette.INK));
        }
      }
    }
  }

  /** A listener on each cell halves the speed of scrolling, so it is on only while it can draw. */
  private void switchFraming() {
    boolean needed = rowsOnScreen().anyMatch(table::isSelected);
    if (needed && !table.isListening(SWT.PaintItem)) {
      table.addListener(SWT.PaintItem, framer);
      table.redraw();
    } else if (!needed) {
      table.removeListener(SWT.PaintItem, framer);
    }
  }

  private void frameCurrentCell(Event event) {
    if (event.index == column && (event.detail & SWT.SELECTED) != 0) {
      Rectangle cell = ((TableItem) event.item).getBounds(column);
      event.gc.setForeground(Ui.colour(Palette.WARNING));
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 3, event.height - 2);
    }
  }

  private void pickColumn(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    for (int cell = 0; item != null && cell < fields.size(); cell++) {
      if (item.getBounds(cell).contains(event.x, event.y)) {
        column = cell;
        table.redraw();
      }
    }
  }

  private void hover(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    String text = item == null ? "" : model.remarks().text(rows.get(table.indexOf(item)));
    table.setToolTipText(text.isEmpty() ? null : Ui.literal(text));
  }

  /** Packing would read every row. */
  private void sizeColumns() {
    GC gc = new GC(table);
    for (int cell = 0; cell < fields.size(); cell++) {
      Field field = fields.get(cell);
      int width = gc.stringExtent(field.title()).x + 12;
      for (int row = 0; row < rows.size(); row += Math.max(1, rows.size() / SAMPLE)) {
        width = Math.max(width, gc.stringExtent(field.text(rows.get(row))).x);
      }
      table
          .getColumn(cell)
          .setWidth(
              Math.max(rows.isEmpty() ? 100 : 64, Math.min(WIDEST, width + (cell == 0 ? 44 : 22))));
    }
    gc.dispose();
  }

  private static boolean isNumeric(Field field) {
    return Stream.of(Literals.LINK, Literals.SUBSCRIBERS, Literals.FLOWS, Literals.POPULATION)
        .flatMap(kind -> field.feature(kind).stream())
        .anyMatch(
            feature -> Quantity.class.isAssignableFrom(feature.getEType().getInstanceClass()));
  }
}
