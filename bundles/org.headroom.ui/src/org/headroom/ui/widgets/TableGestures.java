package org.headroom.ui.widgets;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse and the keys on a table into selections, orders and column widths. */
final class TableGestures {
  private final DataTable table;
  private final Canvas canvas;
  private final TableGeometry geometry;
  private OptionalInt draggedEdge = OptionalInt.empty();
  private boolean sweeping;

  TableGestures(DataTable table, Canvas canvas, TableGeometry geometry) {
    this.table = table;
    this.canvas = canvas;
    this.geometry = geometry;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.MouseHover, this::hover);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.MenuDetect, this::menu);
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.button == 1 && isOnLine(event.y)) {
            table.edit(Optional.empty());
          }
        });
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_RETURN
                    && event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
  }

  /** What is typed goes to the row under the box, even if a click has deselected that. */
  void selectCurrent() {
    ShownRows shown = table.shown();
    if (shown.current() < shown.size() && !shown.isSelected(shown.current())) {
      table.moveToLine(shown.current(), false);
    }
  }

  /** Moves on after an entry. After one in many rows they stay selected, for the next column. */
  void entered(EntryBox.Exit key) {
    if (key == EntryBox.Exit.NEXT || key == EntryBox.Exit.PREVIOUS) {
      table.moveToColumn(table.currentColumn() + (key == EntryBox.Exit.NEXT ? 1 : -1));
      table.edit(Optional.empty());
    } else if (key != EntryBox.Exit.ENTER || table.shown().selectedCount() == 1) {
      table.moveToLine(table.shown().current() + (key == EntryBox.Exit.UP ? -1 : 1), false);
    }
  }

  private boolean isOnLine(int y) {
    return !geometry.isHeading(y) && geometry.lineAt(y) < geometry.lines();
  }

  private void press(Event event) {
    table.finishTyping();
    canvas.forceFocus();
    if (geometry.isHeading(event.y)) {
      draggedEdge = event.button == 1 ? geometry.edgeAt(event.x) : OptionalInt.empty();
      if (event.button == 1 && draggedEdge.isEmpty()) {
        geometry.columnAt(event.x).ifPresent(c -> table.sortBy(table.headings().get(c)));
      }
    } else if (event.button != 1) {
      aim(event.x, event.y);
    } else if (isOnLine(event.y)) {
      geometry.columnAt(event.x).ifPresent(table::moveToColumn);
      sweeping = (event.stateMask & SWT.MOD1) == 0;
      if (sweeping) {
        table.moveToLine(geometry.lineAt(event.y), (event.stateMask & SWT.SHIFT) != 0);
      } else {
        table.shown().toggle(geometry.lineAt(event.y));
        table.announce();
      }
    }
  }

  /** On some systems the menu is asked for before the press is told. */
  private void menu(Event event) {
    canvas.setToolTipText(null);
    if (event.detail == SWT.MENU_MOUSE) {
      Point at = canvas.toControl(event.x, event.y);
      aim(at.x, at.y);
    }
  }

  /** A context menu acts on the cell under the mouse, and on the selection if that holds it. */
  private void aim(int x, int y) {
    if (isOnLine(y)) {
      geometry.columnAt(x).ifPresent(table::moveToColumn);
      if (!table.shown().isSelected(geometry.lineAt(y))) {
        table.moveToLine(geometry.lineAt(y), false);
      }
    }
  }

  private void move(Event event) {
    if (canvas.getToolTipText() != null) {
      canvas.setToolTipText(null);
    }
    draggedEdge.ifPresent(column -> geometry.dragEdge(column, event.x));
    boolean held = (event.stateMask & SWT.BUTTON1) != 0;
    if (sweeping && held && geometry.lineAt(event.y) != table.shown().current()) {
      table.moveToLine(geometry.lineAt(event.y), true);
    }
    boolean onEdge = geometry.isHeading(event.y) && geometry.edgeAt(event.x).isPresent();
    canvas.setCursor(onEdge ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
  }

  private void release() {
    draggedEdge = OptionalInt.empty();
    sweeping = false;
  }

  private void hover(Event event) {
    OptionalInt column = geometry.columnAt(event.x);
    String tip = column.isEmpty() ? "" : tip(event.y, column.getAsInt());
    canvas.setToolTipText(tip.isEmpty() ? null : LegacyActionTools.escapeMnemonics(tip));
  }

  private String tip(int y, int column) {
    ShownRows shown = table.shown();
    if (geometry.isHeading(y)) {
      return shown.contents().columns().get(column).help();
    }
    int line = geometry.lineAt(y);
    if (line >= shown.size()) {
      return "";
    }
    String text = shown.cell(line, column);
    int room = geometry.cell(line, column).width - 2 * TableGeometry.PADDING;
    GC gc = new GC(canvas);
    boolean cut = gc.stringExtent(text).x + (column == 0 ? TableGeometry.ICON : 0) > room;
    gc.dispose();
    return ((cut ? text + "\n" : "") + shown.contents().tip(shown.row(line))).strip();
  }

  private void key(Event event) {
    int line = table.shown().current();
    boolean extending = (event.stateMask & SWT.SHIFT) != 0;
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ARROW_UP -> table.moveToLine(line - 1, extending);
      case SWT.ARROW_DOWN -> table.moveToLine(line + 1, extending);
      case SWT.PAGE_UP -> table.moveToLine(line - geometry.page(), extending);
      case SWT.PAGE_DOWN -> table.moveToLine(line + geometry.page(), extending);
      case SWT.HOME -> table.moveToLine(0, extending);
      case SWT.END -> table.moveToLine(table.shown().size() - 1, extending);
      case SWT.ARROW_LEFT -> table.moveToColumn(table.currentColumn() - 1);
      case SWT.ARROW_RIGHT -> table.moveToColumn(table.currentColumn() + 1);
      case SWT.CR, SWT.KEYPAD_CR -> table.edit(Optional.empty());
      default -> event.doit = !letter(event);
    }
  }

  private boolean letter(Event event) {
    int modifiers = event.stateMask & (SWT.MOD1 | SWT.ALT);
    if (modifiers == SWT.MOD1 && event.keyCode == 'a') {
      table.selectAll();
    } else if (modifiers == SWT.MOD1 && event.keyCode == 'c') {
      table.copy();
    } else if (modifiers == 0 && event.character > ' ' && event.character != SWT.DEL) {
      table.edit(Optional.of(String.valueOf(event.character)));
    } else {
      return false;
    }
    return true;
  }
}
