package org.headroom.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headroom.diagram.Emphasis.Mark;
import org.headroom.diagram.Palette;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.Ui;

/** A message across the top of the editor, with a button for each way on. */
final class Banner {
  private static final int BACKGROUND = 0xfff4d1;

  private final Composite strip;
  private String message = "";

  Banner(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    strip.setBackground(Ui.colour(BACKGROUND));
    strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    Ui.show(strip, false);
  }

  /** Shows a message, or hides the banner if it is empty. */
  void show(String text, IAction... choices) {
    if (strip.isDisposed() || text.equals(message)) {
      return;
    }
    message = text;
    Arrays.stream(strip.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults().numColumns(2 + choices.length).margins(8, 5).applyTo(strip);
    new Label(strip, SWT.NONE).setImage(Icon.of(Mark.WARNING));
    Label label = new Label(strip, SWT.WRAP);
    label.setForeground(Ui.colour(Palette.INK));
    label.setText(Ui.literal(text));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(label);
    for (IAction choice : choices) {
      Button button = new Button(strip, SWT.PUSH);
      button.setText(choice.getText());
      button.addListener(SWT.Selection, event -> Ui.later(choice::run));
    }
    strip.layout();
    Ui.show(strip, !text.isEmpty());
  }

  void hide() {
    show("");
  }
}
