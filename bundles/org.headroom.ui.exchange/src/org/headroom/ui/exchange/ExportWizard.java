package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.IMessageProvider;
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
  private Path warnedOf;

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
    List<String> caveats = new ArrayList<>();
    boolean warned = model.equals(warnedOf);
    boolean succeeded =
        Operation.succeeds(
            getContainer(),
            "Exporting",
            List.of(model),
            progress -> {
              AtomicFiles.requireDistinct(model, replaced);
              Network network = ModelFiles.load(model);
              Exporter.caveat(network).filter(any -> !warned).ifPresent(caveats::add);
              progress.checkCancelled();
              if (caveats.isEmpty()) {
                Exporter.write(network, target, null);
                Workspace.refresh(target);
              }
            });
    for (String caveat : caveats) {
      warnedOf = model;
      page.setMessage("Press Finish again to export, though " + caveat, IMessageProvider.WARNING);
    }
    return succeeded && caveats.isEmpty();
  }

  private boolean mayReplace(List<Path> files) {
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return MessageDialog.openQuestion(
        getShell(), getWindowTitle(), "Replace " + String.join(", ", names) + "?");
  }
}
