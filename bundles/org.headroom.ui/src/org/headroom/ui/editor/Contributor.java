package org.headroom.ui.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the active network editor, or at its text if the file is broken. */
public final class Contributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part instanceof NetworkEditor editor) {
      for (ActionFactory which : EditActions.HANDLED) {
        getActionBars().setGlobalActionHandler(which.getId(), editor.action(which));
      }
      getActionBars().updateActionBars();
    }
  }
}
