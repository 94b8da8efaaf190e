package org.headroom.ui.exchange.calibration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.headroom.ui.exchange.FileList;
import org.headroom.ui.exchange.Forms;
import org.headroom.ui.exchange.Workspace;

/** Asks for the model, and for the files and folders of the monitoring system. */
final class CountersPage extends WizardPage {
  private final List<IResource> selection;
  private FileList files;
  private Text model;

  CountersPage(List<IResource> selection) {
    super("counters", "Counters", null);
    setDescription(
        "Exports of MRTG, rrdtool (Cacti, LibreNMS), Grafana, PRTG or Prometheus, or any table of times and rates.");
    this.selection = selection;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 3);
    model = Forms.field(page, "&Model", this::check);
    Forms.button(page, SWT.PUSH, "Br&owse...", () -> Forms.browseModel(model, SWT.OPEN));
    files = new FileList(page, selection, true, this::check);
    setControl(page);
    Workspace.model(selection)
        .or(() -> Workspace.model(Workspace.resources(StructuredSelection.EMPTY)))
        .ifPresent(path -> model.setText(path.toString()));
    check();
  }

  Path model() {
    return Workspace.path(model).orElseThrow();
  }

  List<Path> paths() {
    return files.paths();
  }

  private void check() {
    boolean exists = Workspace.path(model).filter(Files::isRegularFile).isPresent();
    setErrorMessage(exists || paths().isEmpty() ? null : "Give the full path of the model to fit.");
    setPageComplete(exists && !paths().isEmpty());
  }
}
