package org.headroom.ui.editing;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.ValueType;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;

/** One line of a form: a field of some elements, as a box, a list or a tick. */
public final class FieldRow {
  /** A longer list is slow to fill and no help. */
  private static final int MOST_CHOICES = 300;

  /** A form reads no more of a selection than this, so that selecting stays quick. */
  public static final int MOST_READ = 5000;

  private final OpenModel model;
  private final ModelField field;
  private final Control control;
  private List<? extends EObject> owners = List.of();
  private List<String> offered = List.of();
  private String shown = "";

  /** Adds a label and a control to a grid of two columns, for objects of a kind. */
  public FieldRow(Composite parent, OpenModel model, ModelField field, EClass kind) {
    this.model = model;
    this.field = field;
    Attribute attribute = field.attribute(kind).orElseThrow();
    Label label = new Label(parent, SWT.NONE);
    label.setText(attribute.label());
    label.setToolTipText(Ui.literal(attribute.help()));
    control = create(parent, attribute);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(control);
  }

  /** Adds a row for a field of the network, which keeps itself up to date. */
  public static void standalone(Composite parent, OpenModel model, ModelField field) {
    FieldRow row = new FieldRow(parent, model, field, Literals.NETWORK);
    row.show(List.of(model.network()));
    model.listen(
        parent,
        change -> {
          if (change == OpenModel.Change.SAVING) {
            row.leave();
          } else if (change == OpenModel.Change.MODEL) {
            row.show(List.of(model.network()));
          }
        });
  }

  /** Shows the value, unless the user is in the middle of typing another. */
  public void show(List<? extends EObject> objects) {
    if (!typed().equals(shown) && objects.equals(owners)) {
      return;
    }
    owners = objects;
    boolean read = objects.size() <= MOST_READ;
    Optional<String> common = read ? field.commonText(objects) : Optional.empty();
    shown = common.orElse("");
    if (control instanceof Text box) {
      box.setMessage(
          common.isPresent()
              ? field.hint(objects.get(0))
              : read ? "several values" : "type to set all");
    } else if (control instanceof Combo list) {
      List<String> choices = field.choices(objects.get(0).eClass(), model.network());
      if (!choices.equals(offered)) {
        offered = choices;
        list.setItems(choices.stream().limit(MOST_CHOICES).toArray(String[]::new));
      }
    } else if (control instanceof Button tick) {
      tick.setGrayed(common.isEmpty());
      tick.setSelection(common.isEmpty() || !shown.isEmpty());
    }
    restore();
  }

  /** Enters what was typed. A text that is refused gives way to the model's. */
  public void leave() {
    // An entry in another row may have rebuilt the form.
    if (!control.isDisposed() && !enter(typed())) {
      restore();
    }
  }

  private String typed() {
    if (control instanceof Text box) {
      return box.getText();
    }
    return control instanceof Combo list ? list.getText() : shown;
  }

  private void restore() {
    if (control instanceof Text box && !typed().equals(shown)) {
      box.setText(shown);
    } else if (control instanceof Combo list && !typed().equals(shown)) {
      list.setText(shown);
    }
    model.typing(this, false);
  }

  private boolean enter(String text) {
    if (text.equals(shown)) {
      return true;
    }
    String before = shown;
    shown = text;
    boolean done = model.attempt(() -> Entries.enter(owners, field, text));
    shown = done ? shown : before;
    model.typing(this, !done && !control.isDisposed());
    return done;
  }

  private Control create(Composite parent, Attribute attribute) {
    if (attribute.type() == ValueType.FLAG) {
      Button tick = new Button(parent, SWT.CHECK);
      tick.setToolTipText(Ui.literal(attribute.help()));
      tick.addListener(SWT.Selection, event -> enter(tick.getSelection() ? "yes" : "no"));
      return tick;
    }
    boolean listed = attribute.type() == ValueType.REFERENCE && !attribute.feature().isMany();
    Control box =
        attribute.type() == ValueType.CHOICE || listed
            ? new Combo(parent, listed ? SWT.DROP_DOWN : SWT.READ_ONLY)
            : new Text(parent, SWT.BORDER);
    if (box instanceof Combo) {
      box.addListener(SWT.Selection, event -> enter(typed()));
      // Scrolling the form must not change a value.
      box.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    }
    box.addListener(SWT.Modify, event -> model.typing(this, !typed().equals(shown)));
    box.addListener(SWT.DefaultSelection, event -> enter(typed()));
    box.addListener(SWT.FocusOut, event -> leave());
    box.addListener(SWT.Dispose, event -> model.typing(this, false));
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            restore();
            model.complain("");
          }
        });
    return box;
  }
}
