package org.headroom.ui.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/**
 * A text box over a cell or a shape, with a list of the choices that hold what has been typed.
 * Enter makes the entry, or keeps the box open if it is refused; Escape drops it; leaving the box
 * makes the entry if it can.
 */
public final class EntryBox {
  /** What is being edited. */
  public interface Target {
    /** Hears whether a box holds text that has not been entered. */
    void typing(Object box, boolean pending);

    /** Tells the user why something cannot be done; an empty text takes that back. */
    void complain(String message);
  }

  /**
   * What can be typed.
   *
   * @param target what it is for
   * @param text what the box starts with; leaving that as it is changes nothing
   * @param hint what an empty box shows
   * @param choices the values to offer, if there is a list of them
   * @param accept takes a text, or says why not and returns false
   */
  public record Prompt(
      Target target, String text, String hint, List<String> choices, Predicate<String> accept) {
    /** Copies the list. */
    public Prompt {
      choices = List.copyOf(choices);
    }
  }

  /** The key that ended an entry. */
  public enum Exit {
    ENTER,
    UP,
    DOWN,
    NEXT,
    PREVIOUS
  }

  private static final int MOST_CHOICES = 200;
  private static final int SHOWN_CHOICES = 7;
  private static final int NARROWEST = 130;

  private final Composite parent;
  private final Prompt prompt;
  private final Consumer<Exit> entered;
  private final Text text;
  private final org.eclipse.swt.widgets.List list;
  private boolean entering;
  private boolean closed;

  /** Makes a box of an SWT style, and takes what follows an entry by key. */
  public EntryBox(Composite parent, int style, Prompt prompt, Consumer<Exit> entered) {
    this.parent = parent;
    this.prompt = prompt;
    this.entered = entered;
    text = new Text(parent, SWT.SINGLE | style);
    list = new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.V_SCROLL);
  }

  /** Opens on the prompt's text, or on the first letter of a new one. */
  public void open(Rectangle cell, Optional<String> start) {
    int height = Math.max(cell.height - 4, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    int width = Math.max(NARROWEST, cell.width - 4);
    int x = Math.max(0, Math.min(cell.x + 2, parent.getClientArea().width - width));
    text.setBounds(x, cell.y + (cell.height - height) / 2, width, height);
    text.setMessage(prompt.hint());
    text.setText(prompt.text());
    offer("");
    text.addListener(SWT.Modify, event -> modified());
    text.addListener(SWT.DefaultSelection, event -> exit(Exit.ENTER));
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
  public void leave() {
    if (!closed && !entering) {
      enter(text.getText());
      close(false);
    }
  }

  /** Closes without entering anything, unless the entry itself is the cause. */
  public void drop() {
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
    prompt.target().typing(this, !text.getText().equals(prompt.text()));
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
    int below = parent.getClientArea().height - box.y - box.height;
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
      } else {
        exit(step > 0 ? Exit.DOWN : Exit.UP);
      }
    }
  }

  private void traverse(Event event) {
    boolean forwards = event.detail == SWT.TRAVERSE_TAB_NEXT;
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      event.doit = false;
      prompt.target().complain("");
      close(true);
    } else if (forwards || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = false;
      event.detail = SWT.TRAVERSE_NONE;
      exit(forwards ? Exit.NEXT : Exit.PREVIOUS);
    }
  }

  private void pick() {
    if (list.getSelectionCount() == 0 || !enterAndClose()) {
      text.setFocus();
    }
  }

  private void exit(Exit key) {
    if (enterAndClose()) {
      entered.accept(key);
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
      prompt.target().typing(this, false);
      if (refocus && (text.isFocusControl() || list.isFocusControl())) {
        parent.forceFocus();
      }
      for (Control part : List.of(text, list)) {
        part.setVisible(false);
        // GTK is still using the widget while it tells of a key or of the lost focus.
        part.getDisplay().asyncExec(part::dispose);
      }
    }
  }
}
