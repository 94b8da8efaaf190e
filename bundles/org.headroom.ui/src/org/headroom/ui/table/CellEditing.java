package org.headroom.ui.table;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.network.Element;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.Field;
import org.headroom.ui.editing.InlineText;
import org.headroom.ui.editing.OpenModel;

/** Edits the current cell in place. What is typed goes to that column of every selected row. */
final class CellEditing {
  private final OpenModel model;
  private final Grid grid;
  private final TableEditor placer;
  private Optional<InlineText> typing = Optional.empty();

  CellEditing(OpenModel model, Grid grid) {
    this.model = model;
    this.grid = grid;
    placer = new TableEditor(grid.table());
    placer.grabHorizontal = true;
    placer.minimumWidth = 110;
    placer.horizontalAlignment = SWT.LEFT;
    grid.table().addListener(SWT.MouseDoubleClick, event -> start());
    grid.table().addListener(SWT.KeyDown, this::key);
  }

  /** Opens the box on the cell's text; it starts empty if the selected rows differ. */
  void start() {
    finish();
    Field field = grid.field();
    List<Element> rows =
        grid.selected().stream().filter(row -> field.feature(row.eClass()).isPresent()).toList();
    if (rows.isEmpty()) {
      return;
    }
    String before = field.commonText(rows).orElse("");
    typing =
        Optional.of(
            new InlineText(model, grid.table(), before, text -> Entries.enter(rows, field, text)));
    Text box = typing.get().text();
    box.setMessage(field.hint());
    box.addListener(SWT.Traverse, this::tab);
    TableItem item = grid.table().getItem(grid.rows().indexOf(rows.get(0)));
    grid.table().showItem(item);
    placer.minimumHeight = box.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    placer.setEditor(box, item, grid.column());
    box.setFocus();
  }

  void finish() {
    typing.ifPresent(InlineText::leave);
    typing = Optional.empty();
  }

  private void key(Event event) {
    boolean plain = (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0;
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      event.doit = false;
      grid.moveToColumn(grid.column() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
    } else if (event.character == SWT.CR) {
      event.doit = false;
      start();
    } else if (plain && Character.isLetterOrDigit(event.character)) {
      event.doit = false;
      start();
      typing.ifPresent(box -> box.replace(String.valueOf(event.character)));
    }
  }

  private void tab(Event event) {
    boolean forwards = event.detail == SWT.TRAVERSE_TAB_NEXT;
    if (forwards || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = false;
      event.detail = SWT.TRAVERSE_NONE;
      if (typing.filter(InlineText::enter).isPresent()) {
        grid.moveToColumn(grid.column() + (forwards ? 1 : -1));
        start();
      }
    }
  }
}
