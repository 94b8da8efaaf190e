package org.headroom.ui.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The text box over a cell, with a list of the choices that hold what has been typed. */
final class CellBox {
  private static final int MOST_CHOICES = 200;
  private static final int SHOWN_CHOICES = 7;
  private static final int NARROWEST = 130;

  private final DataTable table;
  private final CellEdits edits;
  private final CellEdits.Prompt prompt;
  private final Text text;
  private final org.eclipse.swt.widgets.List list;
  private boolean entering;
  private boolean closed;

  CellBox(DataTable table, CellEdits edits, CellEdits.Prompt prompt) {
    this.table = table;
    this.edits = edits;
    this.prompt = prompt;
    text = new Text(table.control(), SWT.SINGLE);
    list = new org.eclipse.swt.widgets.List(table.control(), SWT.BORDER | SWT.V_SCROLL);
  }

  /** Opens on the cell's text, or on the first letter of a new one. */
  void open(Rectangle cell, Optional<String> start) {
    int height = Math.max(cell.height - 4, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    int width = Math.max(NARROWEST, cell.width - 4);
    int x = Math.max(0, Math.min(cell.x + 2, table.control().getClientArea().width - width));
    text.setBounds(x, cell.y + (cell.height - height) / 2, width, height);
    text.setMessage(prompt.hint());
    text.setText(prompt.text());
    offer("");
    text.addListener(SWT.Modify, event -> modified());
    text.addListener(SWT.DefaultSelection, event -> enterAndMoveDown());
    text.addListener(SWT.Traverse, this::traverse);
    text.addListener(SWT.KeyDown, this::key);
    text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(this::leaveIfUnfocused));
    list.addListener(SWT.MouseUp, event -> pick());
    text.setFocus();
    text.selectAll();
    start.ifPresent(
        letter -> {
          text.setText(letter);
          text.setSelection(letter.length());
        });
  }

  /** Enters the text if it can, and closes either way. */
  void leave() {
    if (!closed && !entering) {
      enter(text.getText());
      close(false);
    }
  }

  /** Closes without entering anything, unless the entry itself is the cause. */
  void drop() {
    if (!entering) {
      close(true);
    }
  }

  private void leaveIfUnfocused() {
    if (!text.isDisposed() && !text.isFocusControl() && !list.isFocusControl()) {
      leave();
    }
  }

  private void modified() {
    edits.typing(!text.getText().equals(prompt.text()));
    offer(text.getText().strip().toLowerCase(Locale.ROOT));
  }

  private void offer(String typed) {
    list.setItems(
        prompt.choices().stream()
            .filter(choice -> choice.toLowerCase(Locale.ROOT).contains(typed))
            .limit(MOST_CHOICES)
            .toArray(String[]::new));
    list.deselectAll();
    list.setVisible(list.getItemCount() > 0);
    Rectangle box = text.getBounds();
    int below = table.control().getClientArea().height - box.y - box.height;
    int wish = Math.min(SHOWN_CHOICES, list.getItemCount()) * list.getItemHeight() + 6;
    int height = Math.min(wish, Math.max(below, box.y));
    list.setBounds(box.x, height <= below ? box.y + box.height : box.y - height, box.width, height);
  }

  private void key(Event event) {
    int step = event.keyCode == SWT.ARROW_DOWN ? 1 : -1;
    if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
      event.doit = false;
      if (list.getItemCount() > 0) {
        list.setSelection(
            Math.max(0, Math.min(list.getItemCount() - 1, list.getSelectionIndex() + step)));
      } else if (enterAndClose()) {
        table.moveToLine(table.shown().current() + step, false);
      }
    }
  }

  private void traverse(Event event) {
    boolean forwards = event.detail == SWT.TRAVERSE_TAB_NEXT;
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      event.doit = false;
      close(true);
    } else if (forwards || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = false;
      event.detail = SWT.TRAVERSE_NONE;
      if (enterAndClose()) {
        table.moveToColumn(table.currentColumn() + (forwards ? 1 : -1));
        table.edit(Optional.empty());
      }
    }
  }

  private void pick() {
    if (list.getSelectionCount() == 0 || !enterAndClose()) {
      text.setFocus();
    }
  }

  /** After an entry in many rows they stay selected, for the next column. */
  private void enterAndMoveDown() {
    if (enterAndClose() && table.shown().selectedCount() == 1) {
      table.moveToLine(table.shown().current() + 1, false);
    }
  }

  private boolean enterAndClose() {
    boolean done = enter(list.getSelectionCount() > 0 ? list.getSelection()[0] : text.getText());
    if (done) {
      close(true);
    }
    return done;
  }

  private boolean enter(String typed) {
    entering = true;
    try {
      return typed.equals(prompt.text()) || prompt.accept().test(typed);
    } finally {
      entering = false;
    }
  }

  private void close(boolean refocus) {
    if (!closed && !text.isDisposed()) {
      closed = true;
      edits.typing(false);
      if (refocus && (text.isFocusControl() || list.isFocusControl())) {
        table.control().forceFocus();
      }
      for (Control part : List.of(text, list)) {
        part.setVisible(false);
        // GTK is still using the widget while it tells of a key or of the lost focus.
        part.getDisplay().asyncExec(part::dispose);
      }
    }
  }
}
