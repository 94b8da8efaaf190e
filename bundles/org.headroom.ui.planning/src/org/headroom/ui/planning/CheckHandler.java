package org.headroom.ui.planning;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.headroom.workspace.WorkspaceModels;

/** Checks the selected files, folders and projects, or else the active model. */
public final class CheckHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    List<IResource> selected =
        HandlerUtil.getCurrentStructuredSelection(event).stream()
            .map(each -> Adapters.adapt(each, IResource.class))
            .filter(each -> each instanceof IContainer || WorkspaceModels.isModel(each))
            .toList();
    PlanningView.show(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
        .turnToCheck()
        .check(selected);
    return null;
  }
}
