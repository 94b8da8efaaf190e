package org.headroom.ui.side;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.network.Policy;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.Field;
import org.headroom.ui.editing.OpenModel;

/** One line of the form: a field of all the selected elements, as a box, a list or a tick. */
final class FieldRow {
  private final OpenModel model;
  private final Field field;
  private final Control control;
  private List<? extends EObject> owners = List.of();
  private String shown = "";

  FieldRow(Composite parent, OpenModel model, Field field) {
    this.model = model;
    this.field = field;
    new Label(parent, SWT.NONE).setText(field.title());
    control = create(parent);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(control);
  }

  /** Shows the value, unless the user is in the middle of typing another. */
  void show(List<? extends EObject> objects) {
    boolean typing = control instanceof Text box && !box.getText().equals(shown);
    if (typing && objects.equals(owners)) {
      return;
    }
    owners = objects;
    Optional<String> common = field.commonText(objects);
    shown = common.orElse("");
    if (control instanceof Text box) {
      box.setMessage(common.isPresent() ? field.hint() : "several values");
      if (!box.getText().equals(shown)) {
        box.setText(shown);
      }
    } else if (control instanceof Combo list) {
      list.setText(shown);
    } else if (control instanceof Button tick) {
      tick.setGrayed(common.isEmpty());
      tick.setSelection(common.isEmpty() || !shown.isEmpty());
    }
  }

  /** Enters what was typed. A text that is refused gives way to the model's. */
  void leave() {
    // An entry in another row may have rebuilt the form.
    if (control instanceof Text box && !box.isDisposed() && !enter(box.getText())) {
      box.setText(shown);
    }
  }

  private boolean enter(String text) {
    if (text.equals(shown)) {
      return true;
    }
    String before = shown;
    shown = text;
    boolean done = model.attempt(() -> Entries.enter(owners, field, text));
    shown = done ? shown : before;
    return done;
  }

  private Control create(Composite parent) {
    if (field == Field.POLICY) {
      Combo list = new Combo(parent, SWT.READ_ONLY);
      Policy.VALUES.forEach(policy -> list.add(policy.getLiteral()));
      list.addListener(SWT.Selection, event -> enter(list.getText()));
      return list;
    }
    if (field == Field.FIXED) {
      Button tick = new Button(parent, SWT.CHECK);
      tick.setText("never upgrade");
      tick.addListener(SWT.Selection, event -> enter(tick.getSelection() ? "yes" : "no"));
      return tick;
    }
    Text box = new Text(parent, SWT.BORDER);
    box.addListener(SWT.DefaultSelection, event -> enter(box.getText()));
    box.addListener(SWT.FocusOut, event -> leave());
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            box.setText(shown);
            model.complain("");
          }
        });
    return box;
  }
}
