package org.headroom.ui.results;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.headroom.ui.results.parts.ActiveModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Settings;

/** Turns analysis after every edit on or off. */
public final class AutomaticHandler extends AbstractHandler implements IElementUpdater {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Settings.setAnalysesAutomatically(!Settings.analysesAutomatically());
    window.getService(ICommandService.class).refreshElements(event.getCommand().getId(), null);
    if (Settings.analysesAutomatically()) {
      ActiveModel.of(window).live().ifPresent(LiveAnalysis::analyse);
    }
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface is older than generics.
  public void updateElement(UIElement element, Map parameters) {
    element.setChecked(Settings.analysesAutomatically());
  }
}
