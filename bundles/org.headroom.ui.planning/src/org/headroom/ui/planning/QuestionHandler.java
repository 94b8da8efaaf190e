package org.headroom.ui.planning;

import org.eclipse.ui.IWorkbenchPage;
import org.headroom.ui.results.parts.ModelHandler;
import org.headroom.workspace.LiveAnalysis;

/** Opens the page of the Planning view that the command's id ends with. */
public final class QuestionHandler extends ModelHandler {
  @Override
  protected void run(IWorkbenchPage page, LiveAnalysis live, String command) {
    PlanningView.show(page).open(command);
  }
}
