package org.headroom.design;

import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;

/**
 * A Sirius editor's undo and redo, for views. Its own actions work only while it has the focus.
 * These dispose of themselves when it closes.
 */
record UndoActions(IAction undo, IAction redo) {
  static UndoActions of(IEditorPart editor) {
    IUndoContext context = Sirius.undoContextOf(editor);
    return new UndoActions(
        new UndoActionHandler(editor.getSite(), context),
        new RedoActionHandler(editor.getSite(), context));
  }

  IAction get(ActionFactory which) {
    return which == ActionFactory.UNDO ? undo : redo;
  }
}
