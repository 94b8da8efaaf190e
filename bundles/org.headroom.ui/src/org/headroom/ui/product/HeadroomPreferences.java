package org.headroom.ui.product;

import java.util.Arrays;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.headroom.diagram.Colouring;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.workspace.Settings;

/** The page of Headroom's own preferences. Its dialog saves them. */
public final class HeadroomPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private Button automatic;

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(EditorSettings.store());
  }

  @Override
  public boolean performOk() {
    if (automatic != null) {
      Settings.setAnalysesAutomatically(automatic.getSelection());
    }
    return super.performOk();
  }

  @Override
  protected void createFieldEditors() {
    Composite line = getFieldEditorParent();
    line.setLayout(new FillLayout());
    automatic = new Button(line, SWT.CHECK);
    automatic.setText("&Analyse after every edit");
    automatic.setSelection(Settings.analysesAutomatically());
    addTick(EditorSettings.MINIMAP, "Show a &minimap when part of a diagram is out of sight");
    addTick(EditorSettings.WELCOME, "Show the &welcome page when nothing is open at the start");
    String[][] choices =
        Arrays.stream(Colouring.values())
            .map(each -> new String[] {each.choice(), each.name()})
            .toArray(String[][]::new);
    String label = "&Colour a diagram that opens by";
    addField(
        new ComboFieldEditor(EditorSettings.COLOURING, label, choices, getFieldEditorParent()));
  }

  @Override
  protected void performDefaults() {
    automatic.setSelection(true);
    super.performDefaults();
  }

  private void addTick(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }
}
