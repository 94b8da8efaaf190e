package org.headroom.ui.results.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.DataTable;
import org.headroom.ui.widgets.SelectionBridge;

/** A view that follows the active model and shares its selection. It rests while it is hidden. */
public abstract class ModelView extends ViewPart {
  private final SelectionBridge selection =
      new SelectionBridge(
          () -> active().selection(), chosen -> select(Selections.elements(chosen)));
  private final IPartListener2 visibility = new Visibility();
  private Composite root;
  private ActiveModel active;
  private Runnable update;
  private Action export;

  @Override
  public final void createPartControl(Composite parent) {
    root = parent;
    active = ActiveModel.of(getSite().getWorkbenchWindow());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createContents(parent);
    IActionBars bars = getViewSite().getActionBars();
    export = Ui.action("Export…", () -> export().ifPresent(this::export));
    ResourceLocator.imageDescriptorFromBundle(ModelView.class, "icons/export.svg")
        .ifPresent(export::setImageDescriptor);
    bars.getToolBarManager().add(export);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Ui.action("Copy", this::copy));
    getSite().setSelectionProvider(selection);
    getSite().getPage().addPartListener(visibility);
    update = new UiUpdate(parent, this::refreshIfVisible);
    active.addListener(update);
    update.run();
  }

  /** Fills a parent that has a grid layout of one column. */
  protected abstract void createContents(Composite parent);

  /** Shows the present state. It is called often, and must be quick when nothing has changed. */
  protected abstract void refresh();

  /** What its export button would write now. Stale results are never exported. */
  protected abstract Optional<Exports.Offer> export();

  /** Stops work that only this view needs. */
  protected void rest() {}

  /** What the view follows. */
  public final ActiveModel active() {
    return active;
  }

  /** The widget that holds the view's own. */
  public final Composite control() {
    return root;
  }

  /** Selects elements everywhere, as the user did in this view. */
  public final void select(List<EObject> elements) {
    active.select(elements);
    selection.announce();
  }

  /** Shows the present state soon. Any thread may call. */
  public final void refreshSoon() {
    update.run();
  }

  /** Asks for a file, and writes to it. */
  protected final void export(Exports.Offer offer) {
    Exports.export(getSite().getShell(), active.file(), offer);
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContributedContentsView.class && active != null) {
      // Lets the Properties view keep the editor's page for a row selected here.
      IContributedContentsView contributed = () -> active.editor().orElse(null);
      return type.cast(contributed);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (update != null) {
      active.removeListener(update);
      getSite().getPage().removePartListener(visibility);
      rest();
    }
    super.dispose();
  }

  private void refreshIfVisible() {
    if (getSite().getPage().isPartVisible(this)) {
      refresh();
      export.setEnabled(export().isPresent());
    }
  }

  private void copy() {
    Control focus = root.getDisplay().getFocusControl();
    DataTable.of(focus).ifPresent(DataTable::copy);
    if (focus instanceof Text text) {
      text.copy();
    }
  }

  private final class Visibility implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference reference) {
      if (reference.getPart(false) == ModelView.this) {
        update.run();
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference reference) {
      if (reference.getPart(false) == ModelView.this) {
        rest();
      }
    }
  }
}
