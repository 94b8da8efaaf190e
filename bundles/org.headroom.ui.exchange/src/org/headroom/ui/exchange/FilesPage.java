package org.headroom.ui.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.io.ModelFiles;

/** Asks for the files to read, and for the model to make or update. */
final class FilesPage extends WizardPage {
  private final List<IResource> selection;
  private FileList files;
  private Button update;
  private Text model;
  private String suggestion = "";

  FilesPage(List<IResource> selection) {
    super("files", "Files", null);
    setDescription(
        "Billing exports and lists of links or sites (CSV or Excel), LibreQoS files, or the graphs of other tools, in any order.");
    this.selection = selection;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 3);
    files = new FileList(page, selection, false, this::changed);
    Forms.choice(page, "Make a ne&w model", this::changed).setSelection(true);
    update =
        Forms.choice(page, "&Update a model by id, as one edit that can be undone", this::changed);
    model = Forms.field(page, "&Model", this::check);
    Forms.button(
        page,
        SWT.PUSH,
        "Br&owse...",
        () -> Forms.browseModel(model, updates() ? SWT.OPEN : SWT.SAVE));
    setControl(page);
    changed();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      files.setFocus();
    }
  }

  List<Path> inputs() {
    return files.paths();
  }

  boolean updates() {
    return update.getSelection();
  }

  Path target() {
    return Workspace.path(model).orElseThrow();
  }

  private void changed() {
    if (model.getText().equals(suggestion)) {
      Optional<Path> path = updates() ? Workspace.model(selection) : Optional.of(unusedName());
      suggestion = path.map(Path::toString).orElse("");
      model.setText(suggestion);
    }
    check();
  }

  private Path unusedName() {
    String stem = inputs().isEmpty() ? "network" : Forms.stem(inputs().get(0));
    Path folder = Workspace.folder(selection);
    Path path = folder.resolve(stem + "." + ModelFiles.EXTENSION);
    for (int repeat = 2; Files.exists(path); repeat++) {
      path = folder.resolve(stem + "-" + repeat + "." + ModelFiles.EXTENSION);
    }
    return path;
  }

  private void check() {
    String problem = problem();
    setErrorMessage(inputs().isEmpty() ? null : problem);
    setPageComplete(!inputs().isEmpty() && problem == null);
  }

  private String problem() {
    Optional<Path> target = Workspace.path(model);
    if (target.isEmpty() || !target.get().toString().endsWith("." + ModelFiles.EXTENSION)) {
      return "Give the model's full path, ending in .headroom.";
    }
    if (update.getSelection()) {
      return Files.isRegularFile(target.get()) ? null : "There is no such model to update.";
    }
    if (Files.exists(target.get())) {
      return "This model exists. Choose another name, or update it.";
    }
    return Workspace.hasFolder(target.get()) ? null : "The model's folder does not exist.";
  }
}
