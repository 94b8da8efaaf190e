package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;

/** Makes or updates a model from other formats, after showing what will come of it. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private FilesPage files;
  private PreviewPage preview;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import Network Data");
    setNeedsProgressMonitor(true);
    files = new FilesPage(Workspace.resources(selection));
    preview = new PreviewPage(files);
  }

  @Override
  public void addPages() {
    addPage(files);
    addPage(preview);
  }

  @Override
  public boolean canFinish() {
    // Nobody should get a model without having seen what was assumed.
    return getContainer().getCurrentPage() == preview && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    List<Path> inputs = files.inputs();
    Path target = files.target();
    if (!Workspace.saved(inputs)) {
      return false;
    }
    ImportOptions options = preview.options();
    // The files are read again, as they may have been saved since the preview.
    Operation importing =
        progress -> Workspace.save(Importer.read(inputs, options, progress).network(), target);
    if (!Operation.succeeds(getContainer(), "Importing", inputs, importing)) {
      return false;
    }
    Workspace.open(target);
    return true;
  }
}
