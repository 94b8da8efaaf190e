package org.headroom.ui.exchange.calibration;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.headroom.ui.exchange.Workspace;

/** Fits a model to link counters. What the preview shows becomes one undoable edit. */
public final class CalibrateWizard extends Wizard implements IImportWizard {
  private CountersPage files;
  private FitPage preview;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Calibrate from Link Counters");
    files = new CountersPage(Workspace.resources(selection));
    preview = new FitPage(files);
  }

  @Override
  public void addPages() {
    addPage(files);
    addPage(preview);
  }

  @Override
  public boolean performFinish() {
    preview.apply();
    return true;
  }
}
