package org.headroom.ui.exchange.calibration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.io.ModelFiles;
import org.headroom.ui.exchange.Forms;
import org.headroom.ui.exchange.Workspace;
import org.headroom.workspace.WorkspaceModels;

/** Asks for the model, and for the files and folders of the monitoring system. */
final class CountersPage extends WizardPage {
  private final Set<Path> paths = new LinkedHashSet<>();
  private final Optional<Path> selectedModel;
  private ListViewer list;
  private Text model;

  CountersPage(List<IResource> selection) {
    super("counters", "Counters", null);
    setDescription(
        "Exports of MRTG, rrdtool (Cacti, LibreNMS), Grafana, PRTG or Prometheus, or any table of times and rates.");
    selectedModel =
        Workspace.model(selection)
            .or(() -> Workspace.model(Workspace.resources(StructuredSelection.EMPTY)));
    selection.stream()
        .filter(resource -> !(resource instanceof IProject) && !WorkspaceModels.isModel(resource))
        .forEach(resource -> WorkspaceModels.pathOf(resource).ifPresent(paths::add));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 3);
    model = Forms.field(page, "&Model", this::check);
    Forms.button(
        page, SWT.PUSH, "Br&owse...", () -> Forms.browse(model, SWT.OPEN, ModelFiles.EXTENSION));
    list = new ListViewer(page);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setInput(paths);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(400, 120)
        .applyTo(list.getControl());
    Composite buttons = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    Forms.button(buttons, SWT.PUSH, "&Add Files...", this::addFiles);
    Forms.button(buttons, SWT.PUSH, "Add Fol&der...", this::addFolder);
    Forms.button(buttons, SWT.PUSH, "&Remove", this::remove);
    setControl(page);
    selectedModel.ifPresent(path -> model.setText(path.toString()));
    check();
  }

  Path model() {
    return Workspace.path(model).orElseThrow();
  }

  List<Path> paths() {
    return List.copyOf(paths);
  }

  private void addFiles() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    if (dialog.open() != null) {
      Stream.of(dialog.getFileNames())
          .map(Path.of(dialog.getFilterPath())::resolve)
          .forEach(paths::add);
      check();
    }
  }

  private void addFolder() {
    Optional.ofNullable(new DirectoryDialog(getShell()).open()).map(Path::of).ifPresent(paths::add);
    check();
  }

  private void remove() {
    Stream.of(list.getStructuredSelection().toArray()).map(Path.class::cast).forEach(paths::remove);
    check();
  }

  private void check() {
    list.refresh();
    boolean exists = Workspace.path(model).filter(Files::isRegularFile).isPresent();
    setErrorMessage(exists || paths.isEmpty() ? null : "Give the full path of the model to fit.");
    setPageComplete(exists && !paths.isEmpty());
  }
}
