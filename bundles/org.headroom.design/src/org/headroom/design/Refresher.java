package org.headroom.design;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.headroom.model.network.Network;

/** Redraws a network's open Sirius editors. Sirius does so after edits, but results come later. */
final class Refresher {
  private static final int DELAY_MILLIS = 100;

  private final Network network;
  private final AtomicBoolean requested = new AtomicBoolean();

  Refresher(Network network) {
    this.network = network;
  }

  /** Any thread may ask; requests in quick succession count as one. */
  void request() {
    if (PlatformUI.isWorkbenchRunning() && !requested.getAndSet(true)) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      display.asyncExec(() -> display.timerExec(DELAY_MILLIS, this::refresh));
    }
  }

  private void refresh() {
    requested.set(false);
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(network);
    if (domain == null) {
      return;
    }
    if (Sirius.isBusy(domain)) {
      // A refresh would become part of that transaction, or block the UI thread behind it.
      request();
      return;
    }
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          refresh(domain, reference.getEditor(false));
        }
      }
    }
  }

  private void refresh(EditingDomain domain, IEditorPart editor) {
    if (Sirius.networkIn(editor).orElse(null) == network) {
      EObject shown = Sirius.representationIn(editor).orElseThrow();
      SavedState.keep(domain, () -> Sirius.refresh(domain, shown));
      Sirius.canvasOf(editor).ifPresent(canvas -> DiagramFooter.update(editor, canvas, network));
    }
  }
}
