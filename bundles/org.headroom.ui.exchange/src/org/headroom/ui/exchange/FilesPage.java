package org.headroom.ui.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.io.ModelFiles;
import org.headroom.workspace.WorkspaceModels;

/** Asks for the files to read, and for the model to make or update. */
final class FilesPage extends WizardPage {
  private final List<Path> files = new ArrayList<>();
  private final Optional<Path> selectedModel;
  private final Path folder;
  private org.eclipse.swt.widgets.List list;
  private Button add;
  private Button remove;
  private Button update;
  private Text model;
  private String suggestion = "";

  FilesPage(List<IResource> selection) {
    super("files", "Files", null);
    setDescription(
        "Billing exports and lists of links or sites (CSV or Excel), LibreQoS files, or the graphs of other tools, in any order.");
    selectedModel = Workspace.model(selection);
    folder = Workspace.folder(selection);
    selection.stream()
        .filter(resource -> resource instanceof IFile && !WorkspaceModels.isModel(resource))
        .forEach(resource -> WorkspaceModels.pathOf(resource).ifPresent(files::add));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 3);
    list =
        new org.eclipse.swt.widgets.List(
            page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(400, 120).applyTo(list);
    list.addListener(SWT.Selection, event -> remove.setEnabled(list.getSelectionCount() > 0));
    Composite buttons = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    add = Forms.button(buttons, SWT.PUSH, "&Add Files...", this::add);
    remove = Forms.button(buttons, SWT.PUSH, "&Remove", this::remove);
    Button create = Forms.button(page, SWT.RADIO, "Make a ne&w model", this::changed);
    update =
        Forms.button(
            page,
            SWT.RADIO,
            "&Update a model by id, as one edit that can be undone",
            this::changed);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(create);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(update);
    create.setSelection(true);
    model = Forms.field(page, "&Model", this::check);
    Forms.button(
        page,
        SWT.PUSH,
        "Br&owse...",
        () ->
            Forms.browse(model, update.getSelection() ? SWT.OPEN : SWT.SAVE, ModelFiles.EXTENSION));
    setControl(page);
    changed();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      add.setFocus();
    }
  }

  List<Path> inputs() {
    return List.copyOf(files);
  }

  boolean updates() {
    return update.getSelection();
  }

  Path target() {
    return Workspace.path(model).orElseThrow();
  }

  private void add() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    if (dialog.open() != null) {
      Stream.of(dialog.getFileNames())
          .map(Path.of(dialog.getFilterPath())::resolve)
          .filter(file -> !files.contains(file))
          .forEach(files::add);
      changed();
    }
  }

  private void remove() {
    files.removeAll(IntStream.of(list.getSelectionIndices()).mapToObj(files::get).toList());
    changed();
  }

  private void changed() {
    list.setItems(files.stream().map(Path::toString).toArray(String[]::new));
    remove.setEnabled(false);
    if (model.getText().equals(suggestion)) {
      suggestion =
          update.getSelection()
              ? selectedModel.map(Path::toString).orElse("")
              : unusedName().toString();
      model.setText(suggestion);
    }
    check();
  }

  private Path unusedName() {
    String stem = files.isEmpty() ? "network" : Forms.stem(files.get(0));
    Path path = folder.resolve(stem + "." + ModelFiles.EXTENSION);
    for (int repeat = 2; Files.exists(path); repeat++) {
      path = folder.resolve(stem + "-" + repeat + "." + ModelFiles.EXTENSION);
    }
    return path;
  }

  private void check() {
    String problem = problem();
    setErrorMessage(files.isEmpty() ? null : problem);
    setPageComplete(!files.isEmpty() && problem == null);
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
