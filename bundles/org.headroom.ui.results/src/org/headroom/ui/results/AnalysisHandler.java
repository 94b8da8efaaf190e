package org.headroom.ui.results;

import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.ModelHandler;
import org.headroom.workspace.LiveAnalysis;

/** The commands that solve a model, and bring their results into sight. */
public final class AnalysisHandler extends ModelHandler {
  @Override
  protected void run(IWorkbenchPage page, LiveAnalysis live, String command) {
    switch (command) {
      case "analyse" -> {
        live.analyse();
        IViewPart links = page.findView(LinksView.ID);
        if (links == null || !page.isPartVisible(links)) {
          Editors.show(page, GroupsView.ID);
        }
      }
      case "simulate" -> {
        var request = SimulationDialog.ask(page.getWorkbenchWindow().getShell());
        if (request.isPresent()) {
          Simulation.start(live, request.get());
          Editors.show(page, GroupsView.ID);
        }
      }
      case "compareMethods" -> ((MethodsView) Editors.show(page, MethodsView.ID)).compare();
      default -> throw new IllegalArgumentException("no such command: " + command);
    }
  }
}
