package org.headroom.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.headroom.answers.Column;
import org.headroom.answers.Tone;
import org.headroom.diagram.Surface;

/** Draws one frame of a table: the lines that can be seen, and no others. */
final class TablePainter {
  private static final int PADDING = TableGeometry.PADDING;

  private final GC gc;
  private final DataTable table;
  private final ShownRows shown;
  private final TableGeometry geometry;
  private final Rectangle area;
  private final int end;
  private final Color paper = Theme.paper();
  private final Color ink;
  private final Color quiet = Theme.mix(paper, Theme.ink(), 0.65);
  private final Color rule = Theme.mix(paper, Theme.ink(), 0.12);
  private final Color accent = Theme.colour(Theme.isDark() ? 0x62a0ea : 0x1a66d6);

  TablePainter(GC gc, DataTable table) {
    this.gc = gc;
    this.table = table;
    shown = table.shown();
    geometry = table.geometry();
    area = table.control().getClientArea();
    end = Math.min(geometry.lines(), geometry.top() + geometry.page() + 1);
    ink = table.isStale() ? Theme.mix(paper, Theme.ink(), 0.5) : Theme.ink();
  }

  void paint() {
    gc.setFont(table.control().getFont());
    fill(area, paper);
    int columns = shown.contents().columns().size();
    if (columns == 0) {
      return;
    }
    background(area.width);
    for (int column = 1; column < columns; column++) {
      column(column);
    }
    // The first column covers what has scrolled beneath it.
    background(geometry.pinned());
    column(0);
    if (table.isEditable() && shown.current() >= geometry.top()) {
      Rectangle cell = geometry.cell(shown.current(), table.currentColumn());
      if (table.currentColumn() == 0 || cell.x >= geometry.pinned()) {
        gc.setForeground(accent);
        gc.setLineWidth(2);
        gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2);
      }
    }
  }

  private void background(int width) {
    int height = geometry.lineHeight();
    Color chosen = Theme.mix(paper, accent, table.control().isFocusControl() ? 0.3 : 0.2);
    fill(new Rectangle(0, 0, width, height), Theme.mix(paper, Theme.ink(), 0.05));
    fill(new Rectangle(0, height - 1, width, 1), rule);
    for (int line = geometry.top(); line < end; line++) {
      int y = (line - geometry.top() + 1) * height;
      fill(new Rectangle(0, y, width, height), shown.isSelected(line) ? chosen : paper);
      fill(new Rectangle(0, y + height - 1, width, 1), rule);
    }
  }

  private void column(int column) {
    Rectangle head = geometry.cell(geometry.top() - 1, column);
    if (head.x >= area.width || head.x + head.width <= 0) {
      return;
    }
    TableContents contents = shown.contents();
    Column declared = contents.columns().get(column);
    int indent = column == 0 ? TableGeometry.ICON : 0;
    gc.setForeground(quiet);
    write(declared.title(), head, indent, declared.numeric());
    if (shown.order().heading().equals(declared.title())) {
      arrow(declared.numeric() ? head.x + 7 : head.x + head.width - 8, head.height / 2);
    }
    gc.setForeground(ink);
    for (int line = geometry.top(); line < Math.min(end, shown.size()); line++) {
      Rectangle cell = geometry.cell(line, column);
      Tone tone = declared.tone().apply(shown.row(line));
      if (tone == Tone.DOUBTFUL || tone == Tone.BAD) {
        fill(new Rectangle(cell.x, cell.y, cell.width, cell.height - 1), Theme.tint(tone));
      }
      Image icon = column == 0 ? contents.icon(shown.row(line)) : null;
      if (icon != null) {
        gc.drawImage(icon, cell.x + 5, cell.y + (cell.height - icon.getBounds().height) / 2);
      }
      write(shown.cell(line, column), cell, indent, declared.numeric());
    }
    if (column == 0 && end > shown.size()) {
      gc.setForeground(quiet);
      write("new…", geometry.cell(shown.size(), 0), indent, false);
    }
    int bottom = (end - geometry.top() + 1) * head.height;
    fill(new Rectangle(head.x + head.width - 1, 0, 1, bottom), rule);
  }

  private void arrow(int x, int y) {
    int rise = shown.order().descending() ? -2 : 2;
    gc.setBackground(accent);
    gc.fillPolygon(new int[] {x - 4, y + rise, x + 4, y + rise, x, y - 2 * rise});
  }

  private void write(String text, Rectangle cell, int indent, boolean right) {
    if (text.isEmpty()) {
      return;
    }
    int room = cell.width - 2 * PADDING - indent;
    String fitted = text;
    Point extent = gc.stringExtent(text);
    if (extent.x > room) {
      fitted = Surface.shortened(text, part -> gc.stringExtent(part).x, room);
      extent = gc.stringExtent(fitted);
    }
    int x = cell.x + PADDING + indent + (right ? room - extent.x : 0);
    gc.drawString(fitted, x, cell.y + (cell.height - extent.y) / 2, true);
  }

  private void fill(Rectangle box, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(box);
  }
}
