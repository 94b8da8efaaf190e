package org.headroom.ui.results.parts;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.headroom.model.network.Network;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.WorkspaceModels;

/** A command on the selected model file, which it opens, or else on the active model. */
public abstract class ModelHandler extends AbstractHandler {
  @Override
  public final Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchPage page = window.getActivePage();
    String command = event.getCommand().getId().replaceFirst(".*\\.", "");
    Optional<IFile> file =
        Optional.ofNullable(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
            .map(selected -> Adapters.adapt(selected, IFile.class))
            .filter(WorkspaceModels::isModel);
    if (file.isPresent()) {
      Editors.open(
          page,
          file.get(),
          editor -> run(page, LiveAnalysis.of(editor.getAdapter(Network.class)), command));
    } else {
      ActiveModel.of(window).live().ifPresent(live -> run(page, live, command));
    }
    return null;
  }

  /** Does the work, on the UI thread. The command is named by the last part of its id. */
  protected abstract void run(IWorkbenchPage page, LiveAnalysis live, String command);
}
