package org.headroom.ui.widgets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;

/** Where the cells of a table lie, and its scroll bars. The first column does not scroll away. */
final class TableGeometry {
  static final int PADDING = 7;
  static final int ICON = 20;
  private static final int SAMPLE = 60;
  private static final int WIDEST = 420;
  private static final int NARROWEST = 30;
  private static final int GRIP = 4;

  private final Canvas canvas;
  private final Map<String, Integer> chosenWidths = new HashMap<>();
  private List<String> headings = List.of();
  private int[] widths = {};
  private int lineHeight = 24;
  private int lines;
  private int top;
  private int left;

  TableGeometry(Canvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Resize, event -> scrollTo(top, left));
    Listener scrolled =
        event ->
            scrollTo(
                canvas.getVerticalBar().getSelection(), canvas.getHorizontalBar().getSelection());
    canvas.getVerticalBar().addListener(SWT.Selection, scrolled);
    canvas.getHorizontalBar().addListener(SWT.Selection, scrolled);
  }

  /** Measures a sample of rows. A column that stays only ever widens, so that it keeps still. */
  void measure(ShownRows shown, int lineCount, int leastWidth) {
    List<String> fresh = shown.contents().headings();
    int[] measured = new int[fresh.size()];
    GC gc = new GC(canvas);
    lineHeight = Math.max(ICON, gc.getFontMetrics().getHeight() + 6);
    for (int column = 0; column < measured.length; column++) {
      int width = gc.stringExtent(fresh.get(column)).x + PADDING;
      for (int line = 0; line < shown.size(); line += Math.max(1, shown.size() / SAMPLE)) {
        width = Math.max(width, gc.stringExtent(shown.cell(line, column)).x);
      }
      width = Math.max(leastWidth, width + 2 * PADDING + 2) + (column == 0 ? ICON : 0);
      // The last column may hold sentences, and crowds out nothing.
      width = Math.min(column == measured.length - 1 ? 3 * WIDEST : WIDEST, width);
      int before = headings.indexOf(fresh.get(column));
      measured[column] =
          chosenWidths.getOrDefault(
              fresh.get(column), Math.max(width, before < 0 ? 0 : widths[before]));
    }
    gc.dispose();
    headings = fresh;
    widths = measured;
    lines = lineCount;
    scrollTo(top, left);
  }

  int lineHeight() {
    return lineHeight;
  }

  int lines() {
    return lines;
  }

  int top() {
    return top;
  }

  /** How many lines fit whole below the headings. */
  int page() {
    return Math.max(1, canvas.getClientArea().height / lineHeight - 1);
  }

  /** A cell; line {@code top() - 1} is that of the headings. */
  Rectangle cell(int line, int column) {
    int x = Arrays.stream(widths, 0, column).sum() - (column == 0 && pinned() > 0 ? 0 : left);
    return new Rectangle(x, (line - top + 1) * lineHeight, widths[column], lineHeight);
  }

  /** The width of the column that does not scroll, or 0 where that would leave too little. */
  int pinned() {
    return widths.length > 0 && 2 * widths[0] < canvas.getClientArea().width ? widths[0] : 0;
  }

  boolean isHeading(int y) {
    return y < lineHeight;
  }

  /** The line at a height, which may lie outside the table. */
  int lineAt(int y) {
    return top + Math.floorDiv(y, lineHeight) - 1;
  }

  OptionalInt columnAt(int x) {
    return IntStream.range(0, widths.length).filter(column -> x < rightOf(column)).findFirst();
  }

  /** The column whose right edge can be dragged from here. */
  OptionalInt edgeAt(int x) {
    return IntStream.range(0, widths.length)
        .filter(column -> Math.abs(x - rightOf(column)) <= GRIP && rightOf(column) >= pinned())
        .findFirst();
  }

  void dragEdge(int column, int x) {
    widths[column] = Math.max(NARROWEST, x - cell(top, column).x);
    chosenWidths.put(headings.get(column), widths[column]);
    scrollTo(top, left);
  }

  void revealLine(int line) {
    if (line >= 0) {
      scrollTo(Math.max(line - page() + 1, Math.min(top, line)), left);
    }
  }

  void revealColumn(int column) {
    if (column < widths.length && (column > 0 || pinned() == 0)) {
      int beyond = Math.max(0, rightOf(column) - canvas.getClientArea().width);
      scrollTo(top, left + Math.min(beyond, cell(top, column).x - pinned()));
    }
  }

  private int rightOf(int column) {
    return cell(top, column).x + widths[column];
  }

  private void scrollTo(int line, int x) {
    int width = Arrays.stream(widths).sum();
    canvas.getHorizontalBar().setVisible(width > canvas.getClientArea().width);
    canvas.getVerticalBar().setVisible(lines > page());
    int room = Math.max(1, canvas.getClientArea().width);
    top = Math.max(0, Math.min(line, lines - page()));
    left = Math.max(0, Math.min(x, width - room));
    canvas.getVerticalBar().setValues(top, 0, Math.max(1, lines), page(), 1, page());
    canvas.getHorizontalBar().setValues(left, 0, Math.max(1, width), room, 2 * ICON, room);
    canvas.redraw();
  }
}
