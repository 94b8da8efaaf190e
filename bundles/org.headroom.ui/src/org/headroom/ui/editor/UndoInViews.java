package org.headroom.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.PageBookView;

/**
 * Lends an editor's undo and redo to whichever view has the focus while that editor is in front.
 */
public final class UndoInViews implements IPartListener2 {
  private static final List<ActionFactory> LENT = List.of(ActionFactory.UNDO, ActionFactory.REDO);

  private final IEditorPart editor;
  private final Function<ActionFactory, IAction> actions;
  private Runnable giveBack = () -> {};

  /** Takes an editor, and its actions for undo and redo. */
  public UndoInViews(IEditorPart editor, Function<ActionFactory, IAction> actions) {
    this.actions = actions;
    this.editor = editor;
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    stop();
    // The explorer undoes changes to files, and page books show pages that have their own actions.
    if (reference.getPart(false) instanceof IViewPart view
        && !(view instanceof PageBookView)
        && !IPageLayout.ID_PROJECT_EXPLORER.equals(reference.getId())
        && reference.getPage().getActiveEditor() == editor) {
      IActionBars bars = view.getViewSite().getActionBars();
      Map<String, IAction> own = new HashMap<>();
      for (ActionFactory which : LENT) {
        own.put(which.getId(), bars.getGlobalActionHandler(which.getId()));
        bars.setGlobalActionHandler(which.getId(), actions.apply(which));
      }
      bars.updateActionBars();
      giveBack =
          () -> {
            own.forEach(bars::setGlobalActionHandler);
            bars.updateActionBars();
          };
    }
  }

  @Override
  public void partDeactivated(IWorkbenchPartReference reference) {
    stop();
  }

  /** Gives the view its own actions back. */
  public void stop() {
    Runnable last = giveBack;
    giveBack = () -> {};
    last.run();
  }
}
