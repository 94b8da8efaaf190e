package org.headroom.design;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.headroom.model.network.Network;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.editor.UndoInViews;

/**
 * Prepares each of our Sirius editors when it opens. Left to itself, Sirius would show the results
 * that were saved with the representation, whatever has happened to the model since.
 */
final class EditorTracker implements IPartListener2, IWindowListener {
  private static final int SETTLE_MILLIS = 300;

  private final Set<IEditorPart> known = Collections.newSetFromMap(new WeakHashMap<>());

  private EditorTracker() {}

  /** Starts tracking, for as long as the workbench runs. Call it on the UI thread. */
  static void install(IWorkbench workbench) {
    EditorTracker tracker = new EditorTracker();
    workbench.addWindowListener(tracker);
    for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
      tracker.windowOpened(window);
    }
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    IWorkbenchPart part = reference.getPart(false);
    Network network = Sirius.networkIn(part).orElse(null);
    if (network == null) {
      return;
    }
    NetworkTracker.of(network).refresh();
    IEditorPart editor = (IEditorPart) part;
    if (known.add(editor)) {
      UndoInViews.install(editor, undoActions(editor));
    }
    if (Sirius.canvasOf(editor).isEmpty()) {
      Sirius.treeOf(editor).ifPresent(EditorTracker::showNames);
    } else if (new DiagramArranger(editor).isNew()) {
      // After Sirius's own arrangement, which is already waiting for its turn.
      Ui.later(() -> new DiagramArranger(editor).arrange(network));
    }
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference reference) {
    partOpened(reference);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    for (IWorkbenchPage page : window.getPages()) {
      for (IEditorReference editor : page.getEditorReferences()) {
        partOpened(editor);
      }
    }
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    window.getPartService().removePartListener(this);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  /**
   * A Sirius editor's undo and redo, for views. Its own actions work only while it has the focus.
   * These dispose of themselves when it closes.
   */
  static Function<ActionFactory, IAction> undoActions(IEditorPart editor) {
    IUndoContext context = Sirius.undoContextOf(editor);
    IAction undo = new UndoActionHandler(editor.getSite(), context);
    IAction redo = new RedoActionHandler(editor.getSite(), context);
    return which -> which == ActionFactory.UNDO ? undo : redo;
  }

  /** A table that has just opened may have scrolled past the names of its lines. */
  private static void showNames(Tree table) {
    Runnable scroll =
        () -> {
          if (!table.isDisposed()) {
            table.showColumn(table.getColumn(0));
          }
        };
    table.getDisplay().timerExec(SETTLE_MILLIS, scroll);
  }
}
