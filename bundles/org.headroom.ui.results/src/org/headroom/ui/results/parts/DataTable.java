package org.headroom.ui.results.parts;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headroom.core.support.Spreadsheets;
import org.headroom.report.TextTable;

/** A virtual table of results. Its rows are gathered, filtered and sorted off the UI thread. */
public final class DataTable {
  private static final int ROWS_MEASURED = 60;
  private static final int ROWS_PER_BATCH = 5000;
  private static final int PADDING = 18;
  private static final int ICON_WIDTH = 20;
  private static final int WIDEST = 900;

  /** Headings may be set in a bolder font than the table reports. */
  private static final double BOLD = 1.15;

  private record Arranged(Sheet sheet, int[] order) {}

  private final Table table;
  private final Background<Arranged> arranging;
  private final Sources sources = new Sources();
  private Supplier<Sheet> contents = () -> new Sheet(0);
  private Arranged shown = new Arranged(new Sheet(0), new int[0]);
  private List<EObject> selection = List.of();
  private String filter = "";
  private String sortedBy = "";
  private boolean descending;
  private boolean stale;

  /** Adds it to a parent; the listener hears of the elements whose rows the user selects. */
  public DataTable(Composite parent, Consumer<List<EObject>> selected) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.setData(DataTable.class.getName(), this);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          selection = selectedElements();
          if (!selection.isEmpty()) {
            selected.accept(selection);
          }
        });
    arranging = new Background<>("Sorting results", table, this::apply);
  }

  /** The widget. */
  public Table control() {
    return table;
  }

  /** Shows a sheet, unless the one on show was made from the very same sources. */
  public void show(Supplier<Sheet> sheet, Object... from) {
    if (sources.replace(from)) {
      contents = sheet;
      rearrange();
    }
  }

  /** Shows nothing. */
  public void clear() {
    show(() -> new Sheet(0));
  }

  /** Greys the rows out while they are not those of the model. */
  public void setStale(boolean outOfDate) {
    if (stale != outOfDate) {
      stale = outOfDate;
      table.setForeground(stale ? table.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY) : null);
      table.setBackground(
          stale ? table.getDisplay().getSystemColor(SWT.COLOR_WIDGET_LIGHT_SHADOW) : null);
    }
  }

  /** Keeps the rows that contain this text. */
  public void setFilter(String text) {
    filter = text;
    rearrange();
  }

  /** Selects and reveals the rows of these elements. */
  public void select(List<EObject> elements) {
    if (!selection.equals(elements)) {
      selection = elements;
      restoreSelection();
      table.showSelection();
    }
  }

  /** Puts the headings and the selected rows on the clipboard, as a spreadsheet takes them. */
  void copy() {
    StringBuilder text = new StringBuilder(line(Sheet.Column::heading));
    for (int index : table.getSelectionIndices()) {
      text.append(line(column -> column.text().apply(shown.order()[index])));
    }
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private String line(Function<Sheet.Column, String> cell) {
    return shown.sheet().columns().stream()
        .map(cell.andThen(TextTable::printable).andThen(Spreadsheets::asText))
        .collect(Collectors.joining("\t", "", System.lineSeparator()));
  }

  private void rearrange() {
    Supplier<Sheet> maker = contents;
    String wanted = filter;
    String heading = sortedBy;
    boolean reversed = descending;
    arranging.compute(
        () -> {
          Sheet sheet = maker.get();
          return new Arranged(sheet, sheet.arrange(wanted, heading, reversed));
        });
  }

  private void apply(Arranged arranged) {
    table.setRedraw(false);
    List<Sheet.Column> columns = arranged.sheet().columns();
    boolean sameColumns = headings(shown.sheet()).equals(headings(arranged.sheet()));
    if (!sameColumns || arranged.order().length < shown.order().length) {
      // GTK takes seconds on a large table if its cursor is among the rows that go.
      table.setSelection(0);
      table.deselectAll();
      table.setItemCount(Math.min(1, table.getItemCount()));
      table.removeAll();
    }
    shown = arranged;
    if (!sameColumns) {
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      columns.forEach(this::addColumn);
      // GTK stretches the last column, which would carry its numbers off to the far edge.
      new TableColumn(table, SWT.NONE).setWidth(1);
    }
    table.clearAll();
    widenColumns();
    int sorted = headings(arranged.sheet()).indexOf(sortedBy);
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    addRows(arranged, table.getItemCount() == 0);
    table.setRedraw(true);
  }

  /** Even virtual rows take GTK time to add, so the user's events get a turn between batches. */
  private void addRows(Arranged arranged, boolean reveal) {
    if (table.isDisposed() || arranged != shown) {
      return;
    }
    table.setItemCount(Math.min(arranged.order().length, table.getItemCount() + ROWS_PER_BATCH));
    if (table.getItemCount() < arranged.order().length) {
      table.getDisplay().asyncExec(() -> addRows(arranged, reveal));
    } else {
      restoreSelection();
      if (reveal) {
        table.showSelection();
      }
    }
  }

  private static List<String> headings(Sheet sheet) {
    return sheet.columns().stream().map(Sheet.Column::heading).toList();
  }

  private void addColumn(Sheet.Column column) {
    TableColumn widget = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
    widget.setText(column.heading());
    widget.setToolTipText(column.hint());
    widget.addListener(
        SWT.Selection,
        event -> {
          // Ascending, descending, then the sheet's own order again.
          boolean again = sortedBy.equals(column.heading());
          sortedBy = again && descending ? "" : column.heading();
          descending = again && !descending;
          rearrange();
        });
  }

  private void widenColumns() {
    GC gc = new GC(table);
    List<Sheet.Column> columns = shown.sheet().columns();
    int[] order = shown.order();
    int step = Math.max(1, order.length / ROWS_MEASURED);
    for (int c = 0; c < columns.size(); c++) {
      int width = (int) (gc.stringExtent(columns.get(c).heading()).x * BOLD);
      for (int index = 0; index < order.length; index += step) {
        int cell = gc.stringExtent(columns.get(c).text().apply(order[index])).x;
        width = Math.max(width, c == 0 ? cell + ICON_WIDTH : cell);
      }
      if (Math.min(WIDEST, width + PADDING) > table.getColumn(c).getWidth()) {
        table.getColumn(c).setWidth(Math.min(WIDEST, width + PADDING));
      }
    }
    gc.dispose();
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for rows that it is removing, with an index of -1.
    if (index >= 0 && index < shown.order().length) {
      int row = shown.order()[index];
      item.setText(
          shown.sheet().columns().stream()
              .map(column -> TextTable.printable(column.text().apply(row)))
              .toArray(String[]::new));
      item.setImage(0, shown.sheet().tone(row).image());
    }
  }

  private List<EObject> selectedElements() {
    return Arrays.stream(table.getSelectionIndices())
        .mapToObj(index -> shown.sheet().elements(shown.order()[index]))
        .<EObject>flatMap(List::stream)
        .distinct()
        .toList();
  }

  private void restoreSelection() {
    Set<EObject> wanted = new HashSet<>(selection);
    int[] indices =
        IntStream.range(0, wanted.isEmpty() ? 0 : table.getItemCount())
            .filter(i -> !Collections.disjoint(wanted, shown.sheet().elements(shown.order()[i])))
            .toArray();
    if (indices.length == table.getItemCount()) {
      table.selectAll();
    } else {
      table.deselectAll();
      table.select(indices);
    }
  }
}
