package org.headroom.design;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.headroom.model.network.Network;

/**
 * Refreshes each of our Sirius editors when it opens. Left to itself, Sirius would show the results
 * that were saved with the representation, whatever has happened to the model since.
 */
final class EditorTracker implements IPartListener2, IWindowListener {
  private EditorTracker() {}

  /** Starts tracking, for as long as the workbench runs. Call it on the UI thread. */
  static void install(IWorkbench workbench) {
    EditorTracker tracker = new EditorTracker();
    workbench.addWindowListener(tracker);
    for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
      tracker.windowOpened(window);
    }
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    Sirius.representationIn(reference.getPart(false))
        .flatMap(Sirius::target)
        .map(EcoreUtil::getRootContainer)
        .filter(Network.class::isInstance)
        .ifPresent(network -> Watch.of((Network) network).refresh());
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference reference) {
    partOpened(reference);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    for (IWorkbenchPage page : window.getPages()) {
      for (IEditorReference editor : page.getEditorReferences()) {
        partOpened(editor);
      }
    }
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    window.getPartService().removePartListener(this);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}
}
