package org.headroom.ui.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;

/** Asks for the model to export, and for the workbook or folder to write. */
final class ExportPage extends WizardPage {
  private static final String WORKBOOK = "xlsx";

  private final Optional<Path> selected;
  private Text model;
  private Button workbook;
  private Text target;
  private String suggestion = "";

  ExportPage(Optional<Path> selected) {
    super("export", "Export Model as Tables", null);
    setDescription("Edit the tables in a spreadsheet, then import them to update the model.");
    this.selected = selected;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 3);
    model = Forms.field(page, "&Model", this::suggest);
    Forms.button(page, SWT.PUSH, "B&rowse...", () -> Forms.browseModel(model, SWT.OPEN));
    workbook = Forms.choice(page, "An Excel &workbook, with a sheet for each table", this::suggest);
    workbook.setSelection(true);
    Forms.choice(page, "A folder of &CSV files", this::suggest);
    target = Forms.field(page, "&Write to", this::check);
    Forms.button(page, SWT.PUSH, "Br&owse...", this::browse);
    setControl(page);
    model.setText(selected.map(Path::toString).orElse(""));
    check();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      model.setFocus();
    }
  }

  Path model() {
    return Workspace.path(model).orElseThrow();
  }

  Path target() {
    return Workspace.path(target).orElseThrow();
  }

  private void browse() {
    if (workbook.getSelection()) {
      Forms.browse(target, SWT.SAVE, WORKBOOK);
    } else {
      Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(target::setText);
    }
  }

  private void suggest() {
    if (target.getText().equals(suggestion)) {
      String ending = workbook.getSelection() ? "." + WORKBOOK : "-tables";
      suggestion =
          Workspace.path(model)
              .map(path -> path.resolveSibling(Forms.stem(path) + ending).toString())
              .orElse("");
      target.setText(suggestion);
    }
    check();
  }

  private void check() {
    String problem = problem();
    setErrorMessage(model.getText().isEmpty() ? null : problem);
    setPageComplete(problem == null);
  }

  private String problem() {
    if (Workspace.path(model).filter(Files::isRegularFile).isEmpty()) {
      return "There is no such model.";
    }
    if (Workspace.path(target).isEmpty()) {
      return "Give the full path to write to.";
    }
    if (workbook.getSelection()
        != target().toString().toLowerCase(Locale.ROOT).endsWith("." + WORKBOOK)) {
      return workbook.getSelection()
          ? "A workbook's name ends in .xlsx."
          : "Name a folder for the CSV files.";
    }
    return null;
  }
}
