package org.headroom.ui.results.parts;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The options and buttons above an answer, in a row that wraps. */
public final class OptionBar {
  private static final int CHARACTER_WIDTH = 8;

  private final Composite row;
  private final Runnable enter;

  /** Enter in a text field runs the action. */
  public OptionBar(Composite parent, Runnable enter) {
    this.enter = enter;
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    RowLayout layout = new RowLayout();
    layout.center = true;
    layout.spacing = 4;
    layout.marginTop = 1;
    layout.marginBottom = 1;
    layout.marginLeft = 6;
    row.setLayout(layout);
  }

  /** Shows or hides one of a bar's controls, with its label. */
  public static void include(Control control, boolean included) {
    Control item =
        control.getParent().getLayout() instanceof RowLayout ? control : control.getParent();
    if (item.getVisible() != included) {
      RowData data = new RowData();
      data.exclude = !included;
      item.setLayoutData(data);
      item.setVisible(included);
      item.requestLayout();
    }
  }

  /** Makes it a column of this width, to stand beside the answer. */
  public void narrow(int width) {
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(row);
  }

  /** Adds the button that settles doubts. It is hidden until there are any. */
  public Button confirm(Runnable action) {
    Button button = button("Confirm", action);
    button.setToolTipText("Simulate the groups whose verdict is not certain, until it is decided");
    include(button, false);
    return button;
  }

  /** Adds a push button. */
  public Button button(String label, Runnable action) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Adds a check box. */
  public Button option(String label, String hint) {
    Button button = new Button(row, SWT.CHECK);
    button.setText(label);
    button.setToolTipText(hint);
    return button;
  }

  /** Adds a text field about so many characters wide. */
  public Text text(String label, String hint, String initial, int characters) {
    Text text = new Text(labelled(label), SWT.BORDER);
    GridDataFactory.swtDefaults().hint(characters * CHARACTER_WIDTH, SWT.DEFAULT).applyTo(text);
    text.setText(initial);
    text.setToolTipText(hint);
    text.addListener(SWT.DefaultSelection, event -> enter.run());
    return text;
  }

  /** Adds a list, with its first item chosen. */
  public Combo choice(String label, List<String> items, Runnable chosen) {
    Combo combo = new Combo(labelled(label), SWT.READ_ONLY);
    items.forEach(combo::add);
    combo.select(0);
    combo.addListener(SWT.Selection, event -> chosen.run());
    return combo;
  }

  /** A list that also takes what is typed. */
  public Combo suggestions(String label, String hint, int characters) {
    Combo combo = new Combo(labelled(label), SWT.DROP_DOWN);
    GridDataFactory.swtDefaults().hint(characters * CHARACTER_WIDTH, SWT.DEFAULT).applyTo(combo);
    combo.setToolTipText(hint);
    combo.addListener(SWT.DefaultSelection, event -> enter.run());
    return combo;
  }

  /** Keeps a label on the same line as its field. */
  private Composite labelled(String label) {
    Composite pair = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
    if (!label.isEmpty()) {
      new Label(pair, SWT.NONE).setText(label);
    }
    return pair;
  }
}
