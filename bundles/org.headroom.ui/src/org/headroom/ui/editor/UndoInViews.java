package org.headroom.ui.editor;

import java.util.List;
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
  private final IEditorPart editor;
  private final Function<ActionFactory, IAction> actions;
  private Runnable giveBack = () -> {};

  private UndoInViews(IEditorPart editor, Function<ActionFactory, IAction> actions) {
    this.actions = actions;
    this.editor = editor;
  }

  /** Lends an editor's actions for undo and redo until it closes. */
  public static void install(IEditorPart editor, Function<ActionFactory, IAction> actions) {
    editor.getSite().getPage().addPartListener(new UndoInViews(editor, actions));
  }

  /** Puts actions for undo and redo in the Edit menu of a view, or of a page in one. */
  public static void lend(IActionBars bars, Function<ActionFactory, IAction> actions) {
    for (ActionFactory which : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      bars.setGlobalActionHandler(which.getId(), actions.apply(which));
    }
    bars.updateActionBars();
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
      IAction undo = bars.getGlobalActionHandler(ActionFactory.UNDO.getId());
      IAction redo = bars.getGlobalActionHandler(ActionFactory.REDO.getId());
      giveBack = () -> lend(bars, which -> which == ActionFactory.UNDO ? undo : redo);
      lend(bars, actions);
    }
  }

  @Override
  public void partDeactivated(IWorkbenchPartReference reference) {
    stop();
  }

  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    if (reference.getPart(false) == editor) {
      reference.getPage().removePartListener(this);
      stop();
    }
  }

  private void stop() {
    Runnable last = giveBack;
    giveBack = () -> {};
    last.run();
  }
}
