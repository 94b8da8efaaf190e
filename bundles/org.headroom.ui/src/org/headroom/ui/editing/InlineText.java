package org.headroom.ui.editing;

import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.headroom.presentation.Edit;

/**
 * A text box over a shape. Enter makes the edit, or keeps the box open if the text is refused;
 * Escape drops it; leaving the box makes the edit if it can.
 */
public final class InlineText {
  private final OpenModel model;
  private final Text text;
  private final String before;
  private final Function<String, Edit> edit;
  private boolean closing;

  /**
   * Opens the box.
   *
   * @param before the text at the start; leaving it as it is changes nothing
   * @param edit what a text means
   */
  public InlineText(OpenModel model, Composite parent, String before, Function<String, Edit> edit) {
    this.model = model;
    this.before = before;
    this.edit = edit;
    text = new Text(parent, SWT.SINGLE | SWT.BORDER);
    text.setText(before);
    text.selectAll();
    text.addListener(SWT.Modify, event -> model.typing(this, !text.getText().equals(before)));
    text.addListener(SWT.DefaultSelection, event -> enter());
    text.addListener(SWT.FocusOut, event -> leave());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            model.complain("");
            close(true);
          }
        });
    model.listen(
        text,
        change -> {
          if (change == OpenModel.Change.SAVING) {
            leave();
          } else if (change == OpenModel.Change.MODEL && !closing) {
            close(false);
          }
        });
  }

  /** The widget, for the caller to place and to focus. */
  public Text text() {
    return text;
  }

  /** Makes the edit and closes, or says why not and stays. */
  public boolean enter() {
    boolean done = commit();
    if (done) {
      close(true);
    }
    return done;
  }

  /** Makes the edit if it can, and closes either way. */
  public void leave() {
    if (!closing && !text.isDisposed()) {
      commit();
      close(false);
    }
  }

  private boolean commit() {
    String typed = text.getText();
    closing = true;
    boolean done = typed.equals(before) || model.attempt(() -> edit.apply(typed));
    closing = false;
    return done;
  }

  private void close(boolean refocus) {
    closing = true;
    model.typing(this, false);
    if (!text.isDisposed()) {
      Composite parent = text.getParent();
      text.setVisible(false);
      if (refocus) {
        parent.forceFocus();
      }
      // GTK is still using the widget while it tells of the lost focus.
      text.getDisplay().asyncExec(text::dispose);
    }
  }
}
