package org.headroom.ui.results;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.ModelHandler;
import org.headroom.workspace.LiveAnalysis;

/** Shows the Methods view and starts a comparison. */
public final class MethodsHandler extends ModelHandler {
  @Override
  protected void run(IWorkbenchPage page, LiveAnalysis live, ExecutionEvent event) {
    ((MethodsView) Editors.show(page, MethodsView.ID)).compare();
  }
}
