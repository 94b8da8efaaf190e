package org.headroom.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.handlers.IHandlerService;
import org.headroom.ui.widgets.DataTable;

/**
 * A mouse and a keyboard. Events go to a widget's listeners rather than through the window system,
 * where they would be lost without a window manager to give the focus.
 */
public final class User {
  private User() {}

  /** Presses and releases the first button, with modifier keys such as {@link SWT#MOD1}. */
  public static void click(Control control, Point at, int modifiers) {
    mouse(control, SWT.MouseDown, at, 1, modifiers);
    mouse(control, SWT.MouseUp, at, 1, modifiers | SWT.BUTTON1);
  }

  /** Clicks twice. */
  public static void doubleClick(Control control, Point at) {
    click(control, at, SWT.NONE);
    mouse(control, SWT.MouseDown, at, 1, SWT.NONE);
    mouse(control, SWT.MouseDoubleClick, at, 1, SWT.NONE);
    mouse(control, SWT.MouseUp, at, 1, SWT.BUTTON1);
  }

  /** Drags with a button, from 1. */
  public static void drag(Control control, Point from, Point to, int button) {
    mouse(control, SWT.MouseDown, from, button, SWT.NONE);
    mouse(control, SWT.MouseMove, new Point((from.x + to.x) / 2, (from.y + to.y) / 2), 0, SWT.NONE);
    mouse(control, SWT.MouseMove, to, 0, SWT.NONE);
    mouse(control, SWT.MouseUp, to, button, SWT.NONE);
  }

  /** Sends one mouse event. */
  public static void mouse(Control control, int type, Point at, int button, int modifiers) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = button;
    event.count = 1;
    event.stateMask = modifiers;
    send(control, type, event);
  }

  /** Presses and releases a key: a letter, or a code such as {@link SWT#ARROW_LEFT}. */
  public static void press(Control control, int key) {
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      Event event = new Event();
      event.keyCode = key;
      event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
      send(control, type, event);
    }
  }

  /** Replaces a box's text and presses Enter. */
  public static void enter(Text box, String text) {
    box.setText(text);
    send(box, SWT.DefaultSelection, new Event());
  }

  /** Enters text in the box that has opened over a canvas or a table. */
  public static void enterInPlace(Composite parent, String text) {
    List<Text> boxes = Workbench.find(parent, Text.class);
    assertEquals(1, boxes.size(), "open text boxes");
    enter(boxes.get(0), text);
  }

  /** The box after a label in a form. */
  public static Text box(Control form, String label) {
    for (Label found : Workbench.find(form, Label.class)) {
      if (found.getText().replace("&", "").equals(label)) {
        List<Control> siblings = List.of(found.getParent().getChildren());
        return (Text) siblings.get(siblings.indexOf(found) + 1);
      }
    }
    return fail("No box is labelled " + label + " among:\n" + Workbench.labels(form));
  }

  /** Pushes the button or tool item with this text. */
  public static void push(Control root, String text) {
    Stream<Widget> buttons =
        Workbench.find(root, Button.class).stream()
            .filter(b -> b.getText().replace("&", "").equals(text))
            .map(Widget.class::cast);
    Stream<ToolItem> tools =
        Workbench.find(root, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> item.getText().equals(text) || text.equals(item.getToolTipText()));
    Widget found =
        Stream.concat(buttons, tools).findFirst().orElseGet(() -> fail("No button says " + text));
    send(found, SWT.Selection, new Event());
  }

  /** Follows the link with this text. */
  public static void follow(Control root, String text) {
    Event event = new Event();
    event.text = text;
    Link found =
        Workbench.find(root, Link.class).stream()
            .filter(link -> link.getText().contains(">" + text + "<"))
            .findFirst()
            .orElseGet(() -> fail("No link says " + text));
    send(found, SWT.Selection, event);
  }

  /** The middle of a table's cell. */
  public static Point cell(DataTable table, int line, String heading) {
    table.moveToColumn(table.headings().indexOf(heading));
    Rectangle cell = table.bounds(line, table.currentColumn());
    return new Point(cell.x + cell.width / 2, cell.y + cell.height / 2);
  }

  /** Picks an entry of a control's context menu. */
  public static void choose(Control control, String entry) {
    Menu menu = control.getMenu();
    send(menu, SWT.Show, new Event());
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(each -> each.getText().split("\t")[0].equals(entry) && each.isEnabled())
            .findFirst()
            .orElseGet(() -> fail("The menu does not offer " + entry));
    send(item, SWT.Selection, new Event());
  }

  /** Runs a command as its menu entry or key would, such as {@code org.eclipse.ui.edit.undo}. */
  public static void run(String commandId) throws CommandException {
    Workbench.page()
        .getActivePart()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(commandId, null);
    Workbench.settle();
  }

  /** Sends any event, and handles those that follow from it. */
  public static void send(Widget widget, int type, Event event) {
    if (!widget.isDisposed()) {
      widget.notifyListeners(type, event);
    }
    Workbench.settle();
  }
}
