package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.headroom.core.support.AtomicFiles;
import org.headroom.exchange.Exporter;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;

/** Writes a model as a workbook or as CSV files. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private ExportPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export Model as Tables");
    setNeedsProgressMonitor(true);
    page = new ExportPage(Workspace.model(Workspace.resources(selection)));
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path model = page.model();
    Path target = page.target();
    List<Path> replaced = Exporter.replaced(target);
    if (!Workspace.saved(List.of(model)) || (!replaced.isEmpty() && !mayReplace(replaced))) {
      return false;
    }
    return Operation.succeeds(
        getContainer(),
        "Exporting",
        List.of(model),
        progress -> {
          AtomicFiles.requireDistinct(model, replaced);
          Network network = ModelFiles.load(model);
          progress.checkCancelled();
          Exporter.write(network, target, null);
          Workspace.refresh(target);
        });
  }

  private boolean mayReplace(List<Path> files) {
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return MessageDialog.openQuestion(
        getShell(), getWindowTitle(), "Replace " + String.join(", ", names) + "?");
  }
}
