package org.headroom.ui.editing;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.actions.ActionFactory;

/**
 * A page of the editor: a tool bar above a body. Its widgets are made when it is first shown, and
 * while hidden it ignores changes and catches up later.
 */
public abstract class EditorPage {
  private final OpenModel model;
  private final Set<OpenModel.Change> missed = EnumSet.noneOf(OpenModel.Change.class);
  private Control body;
  private boolean shown;

  protected EditorPage(OpenModel model) {
    this.model = model;
  }

  /** The text of its tab. */
  public abstract String title();

  /** Whether an element can be seen on this page. */
  public abstract boolean shows(EObject element);

  /** Does one of the Edit menu's actions, if it applies here. */
  public abstract void perform(ActionFactory action);

  /** Makes the body, and may add controls to the right of the tool bar. */
  protected abstract Control createBody(Composite parent, Composite header);

  protected abstract void fillToolBar(IToolBarManager tools);

  protected abstract void fillMenu(IMenuManager menu);

  protected abstract void changed(OpenModel.Change change);

  protected final OpenModel model() {
    return model;
  }

  /** Called when its tab comes to the front. */
  public final void show(Composite area, IWorkbenchPartSite site) {
    if (body == null) {
      create(area, site);
      missed.addAll(EnumSet.range(OpenModel.Change.MODEL, OpenModel.Change.ANALYSIS));
    }
    shown = true;
    List<OpenModel.Change> changes = List.copyOf(missed);
    missed.clear();
    changes.forEach(this::changed);
  }

  /** Called when another tab comes to the front. */
  public final void hide() {
    shown = false;
  }

  /** Takes the keyboard. */
  public final void setFocus() {
    if (body != null) {
      body.setFocus();
    }
  }

  /** Adds an entry for an action of the Edit menu, which shows that action's key. */
  protected final void addEditAction(IMenuManager menu, String text, ActionFactory which) {
    Action action = Ui.action(text, () -> perform(which));
    action.setActionDefinitionId(which.getCommandId());
    action.setEnabled(which == ActionFactory.PASTE || !model.selection().isEmpty());
    menu.add(action);
  }

  private void create(Composite area, IWorkbenchPartSite site) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    Composite header = new Composite(area, SWT.NONE);
    // However much the header holds, it must not make the page wider than the editor.
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(header);
    GridLayoutFactory.fillDefaults().margins(2, 0).spacing(3, 0).applyTo(header);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    fillToolBar(tools);
    tools.createControl(header);
    GridDataFactory.fillDefaults().applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
    body = createBody(area, header);
    ((GridLayout) header.getLayout()).numColumns = header.getChildren().length;
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(body);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        entries -> {
          fillMenu(entries);
          entries.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
    body.setMenu(menu.createContextMenu(body));
    ((IEditorSite) site)
        .registerContextMenu(
            "org.headroom.ui.editor.menu", menu, site.getSelectionProvider(), false);
    body.addListener(
        SWT.Dispose,
        event -> {
          menu.dispose();
          tools.dispose();
        });
    model.listen(body, this::notice);
    area.layout(true, true);
  }

  private void notice(OpenModel.Change change) {
    if (shown) {
      changed(change);
    } else if (change != OpenModel.Change.SAVING) {
      missed.add(change);
    }
  }
}
