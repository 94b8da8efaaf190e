package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.headroom.model.network.Network;

/** Makes or updates a model from other formats, after showing what will come of it. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private FilesPage files;
  private PreviewPage preview;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import Network Data");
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
    Network network = preview.network();
    Optional<ModelUpdate> update = preview.update();
    if (update.isPresent()) {
      update.get().apply(network, "Import");
      return true;
    }
    Path target = files.target();
    if (!Operation.succeeds(
        getContainer(), "Saving", List.of(target), progress -> Workspace.create(network, target))) {
      return false;
    }
    Workspace.open(target);
    return true;
  }
}
