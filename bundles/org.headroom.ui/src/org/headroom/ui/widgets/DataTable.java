package org.headroom.ui.widgets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.headroom.answers.Tone;

/**
 * The table of every page and view. It draws the lines on screen itself, since native tables take
 * seconds to select or drop a hundred thousand, and it filters and sorts many rows in a job.
 */
public final class DataTable {
  /** So few are sorted, found and copied without a job. */
  private static final int FEW_ROWS = 2000;

  private static final int ROOM_TO_TYPE = 76;

  private final Canvas canvas;
  private final TableGeometry geometry;
  private final TableGestures gestures;
  private final Background arranging;
  private final Background finding;
  private final Background copying = new Background("Copying rows");
  private final Consumer<List<EObject>> selected;
  private Supplier<TableContents> source = () -> new TableContents(0);
  private List<Object> origins = List.of();
  private RowOrder order = RowOrder.ALL;
  private ShownRows shown = new ShownRows(source.get(), order);
  private List<EObject> selection = List.of();
  private Optional<IntFunction<Optional<EntryBox.Prompt>>> prompts = Optional.empty();
  private Optional<EntryBox> box = Optional.empty();
  private Runnable arranged = () -> {};
  private int column;
  private boolean stale;

  /**
   * Adds it to a parent, with layout data for a grid.
   *
   * @param selected hears each time the user selects rows; the list is empty if they name no
   *     element
   */
  public DataTable(Composite parent, Consumer<List<EObject>> selected) {
    this.selected = selected;
    canvas =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(canvas);
    geometry = new TableGeometry(canvas);
    arranging = new Background("Sorting rows", canvas);
    finding = new Background("Finding the selected rows", canvas);
    canvas.setData(DataTable.class.getName(), this);
    canvas.addListener(SWT.Paint, event -> new TablePainter(event.gc, this).paint());
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> finishTyping());
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> finishTyping());
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = shown.spoken()));
    gestures = new TableGestures(this, canvas, geometry);
  }

  /** The table that a control is, such as the one that has the focus. */
  public static Optional<DataTable> of(Control control) {
    return control != null && control.getData(DataTable.class.getName()) instanceof DataTable table
        ? Optional.of(table)
        : Optional.empty();
  }

  /** The widget. */
  public Canvas control() {
    return canvas;
  }

  /**
   * Makes contents in a job and shows them, unless those on show came from the very same objects.
   */
  public void show(Supplier<TableContents> contents, Object... from) {
    boolean same =
        from.length > 0
            && from.length == origins.size()
            && IntStream.range(0, from.length).allMatch(k -> from[k] == origins.get(k));
    if (!same) {
      origins = Arrays.asList(from.clone());
      source = contents;
      arrangeInJob();
    }
  }

  /** Shows contents at once, unless they are many and have to be filtered or sorted. */
  public void show(TableContents contents) {
    origins = List.of();
    source = () -> contents;
    if (contents.rows() <= FEW_ROWS || order.isPlain()) {
      arranging.cancel();
      apply(new ShownRows(contents, order));
    } else {
      arrangeInJob();
    }
  }

  /** Shows nothing. */
  public void clear() {
    show(new TableContents(0));
  }

  /** Reads the cells again. The rows keep their places, as in a spreadsheet. */
  public void refresh() {
    box.ifPresent(EntryBox::drop);
    measure();
  }

  /** Greys the rows out while they are not those of the model. */
  public void setStale(boolean outOfDate) {
    stale = outOfDate;
    canvas.redraw();
  }

  /** Whether the rows are greyed out. */
  public boolean isStale() {
    return stale;
  }

  /** Keeps the rows that hold each of these words. */
  public void setFilter(String words) {
    reorder(order.filtered(words));
  }

  /** Does what a click on a heading does: ascending, descending, then the first order again. */
  public void sortBy(String heading) {
    reorder(order.toggled(heading));
  }

  /** Lets the user type in the selected rows, or in a blank last line, with a prompt by column. */
  public void setPrompts(IntFunction<Optional<EntryBox.Prompt>> byColumn) {
    prompts = Optional.of(byColumn);
  }

  /** Runs an action whenever other rows are on show. */
  public void onArranged(Runnable action) {
    arranged = action;
  }

  /** Selects and reveals the rows of these elements, without telling the listener. */
  public void select(List<EObject> elements) {
    if (!selection.equals(elements)) {
      selection = elements;
      findSelection(true);
    }
  }

  /** Selects every line, as the user would. */
  public void selectAll() {
    shown.selectAll();
    announce();
  }

  /** Selects a line, or all up to it, as the user would. */
  public void moveToLine(int line, boolean extending) {
    if (geometry.lines() > 0) {
      shown.moveTo(Math.max(0, Math.min(geometry.lines() - 1, line)), extending);
      geometry.revealLine(shown.current());
      announce();
    }
  }

  /** Makes a column the current one. */
  public void moveToColumn(int index) {
    column = Math.max(0, Math.min(headings().size() - 1, index));
    geometry.revealColumn(column);
    canvas.redraw();
  }

  /** The column that typing goes to. */
  public int currentColumn() {
    return column;
  }

  /** The selected rows, by their positions in the {@link #contents()}, in the order shown. */
  public int[] selectedRows() {
    return shown.selectedLines().map(shown::row).toArray();
  }

  /** The elements from the first selected row on, as they are shown; none if none is selected. */
  public List<EObject> elementsFromSelection() {
    return shown.elementsFromSelection();
  }

  /** The elements of the selected rows. Rows that the filter hides are never among them. */
  public List<EObject> selectedElements() {
    return shown.selectedElements();
  }

  /** What is on show. */
  public TableContents contents() {
    return shown.contents();
  }

  /** The names of the columns on show. */
  public List<String> headings() {
    return contents().headings();
  }

  /** The number of rows that the filter lets through. */
  public int lineCount() {
    return shown.size();
  }

  /** The text of a cell, by its position on the screen. */
  public String text(int line, int index) {
    return shown.cell(line, index);
  }

  /** The tone of a line's icon. */
  public Tone tone(int line) {
    return contents().tone(shown.row(line));
  }

  /** The tone of a cell. */
  public Tone tone(int line, int index) {
    return contents().columns().get(index).tone().apply(shown.row(line));
  }

  /** Whether a line is selected. */
  public boolean isSelected(int line) {
    return shown.isSelected(line);
  }

  /** Where a cell is drawn. */
  public Rectangle bounds(int line, int index) {
    return geometry.cell(line, index);
  }

  /** Puts the headings and the selected rows on the clipboard. */
  public void copy() {
    copying.cancel();
    if (shown.selectedCount() > FEW_ROWS) {
      copying.compute(shown.selectedText(), TextClipboard::write);
    } else if (shown.selectedCount() > 0) {
      TextClipboard.write(shown.selectedText().get());
    }
  }

  /** Opens a box on the current cell, with its text or with the start of a new one. */
  public void edit(Optional<String> start) {
    finishTyping();
    if (prompts.isPresent() && shown.current() >= 0) {
      gestures.selectCurrent();

      geometry.revealLine(shown.current());
      geometry.revealColumn(column);
      box =
          prompts
              .get()
              .apply(column)
              .map(p -> new EntryBox(canvas, SWT.NONE, p, gestures::entered));
      box.ifPresent(open -> open.open(geometry.cell(shown.current(), column), start));
    }
  }

  /** Enters what is being typed, if it can. */
  public void finishTyping() {
    box.ifPresent(EntryBox::leave);
  }

  ShownRows shown() {
    return shown;
  }

  TableGeometry geometry() {
    return geometry;
  }

  boolean isEditable() {
    return prompts.isPresent();
  }

  void announce() {
    finding.cancel();
    selection = shown.selectedElements();
    canvas.redraw();
    canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    selected.accept(selection);
  }

  private void reorder(RowOrder next) {
    order = next;
    if (!arranging.isBusy()) {
      source = shown::contents;
    }
    arrangeInJob();
  }

  private void arrangeInJob() {
    Supplier<TableContents> contents = source;
    RowOrder wanted = order;
    arranging.compute(() -> new ShownRows(contents.get(), wanted), this::apply);
  }

  private void apply(ShownRows fresh) {
    box.ifPresent(EntryBox::drop);
    ShownRows before = shown;
    String heading = column < headings().size() ? headings().get(column) : "";
    shown = fresh;
    column = Math.max(0, headings().indexOf(heading));
    measure();
    if (before.contents() == fresh.contents() && before.selectedCount() > 0 && !finding.isBusy()) {
      fresh.selectAsIn(before);
    } else {
      findSelection(before.size() == 0);
    }
    arranged.run();
  }

  /** An editable table never waits, since the next key may act on its selection. */
  private void findSelection(boolean reveal) {
    List<EObject> elements = selection;
    ShownRows target = shown;
    Consumer<BitSet> mark =
        rows -> {
          target.selectRows(rows::get);
          geometry.revealLine(reveal ? target.current() : -1);
          canvas.redraw();
        };
    finding.cancel();
    if (isEditable() || elements.isEmpty() || contents().rows() <= FEW_ROWS) {
      mark.accept(target.rowsOf(elements));
    } else {
      finding.compute(() -> target.rowsOf(elements), mark);
    }
  }

  private void measure() {
    geometry.measure(shown, shown.size() + (isEditable() ? 1 : 0), isEditable() ? ROOM_TO_TYPE : 0);
  }
}
