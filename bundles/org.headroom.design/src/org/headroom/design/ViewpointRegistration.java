package org.headroom.design;

import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Sirius creates one when it starts, and expects the viewpoint to be registered by then. */
public final class ViewpointRegistration {
  static final String DESCRIPTION = "org.headroom.design/description/headroom.odesign";

  /** Registers the viewpoint. */
  public ViewpointRegistration() {
    Sirius.register(DESCRIPTION);
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().asyncExec(() -> EditorTracker.install(workbench));
    }
  }
}
