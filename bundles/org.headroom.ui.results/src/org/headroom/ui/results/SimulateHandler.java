package org.headroom.ui.results;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.ModelHandler;
import org.headroom.workspace.LiveAnalysis;

/** Asks for the options of a simulation, and starts it. */
public final class SimulateHandler extends ModelHandler {
  @Override
  protected void run(IWorkbenchPage page, LiveAnalysis live, ExecutionEvent event) {
    SimulationDialog.ask(page.getWorkbenchWindow().getShell())
        .ifPresent(
            request -> {
              Simulation.start(live, request);
              Editors.show(page, GroupsView.ID);
            });
  }
}
