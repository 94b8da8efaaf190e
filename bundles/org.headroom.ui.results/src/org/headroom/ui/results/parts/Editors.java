package org.headroom.ui.results.parts;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.headroom.model.network.Network;

/** Opens editors and views on behalf of commands. */
public final class Editors {
  private static final String MODEL_EDITOR = "org.headroom.ui.editor";

  private Editors() {}

  /** Opens a model, and goes on once it has loaded; never if it is too broken to load. */
  public static void open(IWorkbenchPage page, IFile file, Consumer<IEditorPart> loaded) {
    try {
      int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
      IEditorPart editor = page.openEditor(new FileEditorInput(file), MODEL_EDITOR, true, match);
      IPropertyListener waiting =
          new IPropertyListener() {
            @Override
            public void propertyChanged(Object source, int property) {
              if (editor.getAdapter(Network.class) != null) {
                editor.removePropertyListener(this);
                // The editor's other listeners, the views among them, must see the model first.
                new UiUpdate(
                        editor.getSite().getShell(),
                        () -> {
                          if (editor.getAdapter(Network.class) != null) {
                            loaded.accept(editor);
                          }
                        })
                    .run();
              }
            }
          };
      editor.addPropertyListener(waiting);
      waiting.propertyChanged(editor, IEditorPart.PROP_INPUT);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Runs a command on an editor's undo stack, and says whether there was anything to do. */
  public static boolean execute(IEditorPart editor, Command command) {
    EditingDomain domain =
        editor instanceof IEditingDomainProvider provider
            ? provider.getEditingDomain()
            : Adapters.adapt(editor, EditingDomain.class);
    if (domain == null || !command.canExecute()) {
      return false;
    }
    domain.getCommandStack().execute(command);
    return true;
  }

  /** Brings a view into sight without taking the focus from the editor. */
  public static IViewPart show(IWorkbenchPage page, String id) {
    try {
      IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
      if (!page.isPartVisible(view)) {
        // It shares its stack with the active view.
        page.activate(view);
      }
      return view;
    } catch (PartInitException e) {
      throw new IllegalStateException("the view " + id + " is not installed", e);
    }
  }
}
