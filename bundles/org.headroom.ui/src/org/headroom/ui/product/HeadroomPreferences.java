package org.headroom.ui.product;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.headroom.diagram.Colouring;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.workspace.Settings;

/** The page of Headroom's own preferences. */
public final class HeadroomPreferences extends PreferencePage implements IWorkbenchPreferencePage {
  private Button automatic;
  private Button minimap;
  private Button welcome;
  private Combo colouring;

  @Override
  public void init(IWorkbench workbench) {
    // Its values come from the two classes of settings.
  }

  @Override
  public boolean performOk() {
    if (automatic != null) {
      Settings.setAnalysesAutomatically(automatic.getSelection());
      EditorSettings.set(
          Colouring.values()[colouring.getSelectionIndex()],
          minimap.getSelection(),
          welcome.getSelection());
    }
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
    automatic = tick(form, "&Analyse after every edit", Settings.analysesAutomatically());
    minimap =
        tick(
            form,
            "Show a &minimap when part of a diagram is out of sight",
            EditorSettings.showsMinimap());
    welcome =
        tick(
            form,
            "Show the &welcome page when nothing is open at the start",
            EditorSettings.showsWelcome());
    new Label(form, SWT.NONE).setText("&Colour a diagram that opens by");
    colouring = new Combo(form, SWT.READ_ONLY);
    Arrays.stream(Colouring.values()).map(Colouring::choice).forEach(colouring::add);
    colouring.select(EditorSettings.colouring().ordinal());
    return form;
  }

  @Override
  protected void performDefaults() {
    List.of(automatic, minimap, welcome).forEach(tick -> tick.setSelection(true));
    colouring.select(Colouring.SPEED.ordinal());
    super.performDefaults();
  }

  private static Button tick(Composite form, String text, boolean selected) {
    Button tick = new Button(form, SWT.CHECK);
    tick.setText(text);
    tick.setSelection(selected);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(tick);
    return tick;
  }
}
