package org.headroom.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Network;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.ui.diagram.DiagramPage;
import org.headroom.ui.editing.EditorPage;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.side.OutlinePage;
import org.headroom.ui.side.PropertiesPage;
import org.headroom.ui.table.TablePage;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Notice;
import org.headroom.ui.widgets.SelectionBridge;
import org.headroom.workspace.Markers;

/**
 * Edits a model as a diagram and as tables, or as text while its file is too broken to load. It
 * loads in a job, and fires {@link #PROP_INPUT} whenever it has another {@link Network} to adapt
 * to.
 */
public final class NetworkEditor extends MultiPageEditorPart
    implements IEditingDomainProvider, ISetSelectionTarget, IGotoMarker {
  /** The editor's id. */
  public static final String ID = "org.headroom.ui.editor";

  private final OpenModel model = new OpenModel(this::complain);
  private final SelectionBridge selection =
      new SelectionBridge(model::selection, this::selectReveal);
  private final EditActions actions = new EditActions(model.stack(), this::perform);

  private final List<EditorPage> pages = new ArrayList<>();
  private Banner fileBanner;
  private Banner entryBanner;
  private Storage storage;
  private BrokenFileEditor text;
  private Runnable onceLoaded = () -> {};

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (EditedFile.of(input).isEmpty()) {
      throw new PartInitException(
          input.getName()
              + " is not a file on this computer. Open it with a text editor, or copy it into a project.");
    }
    super.init(site, input);
    site.setSelectionProvider(selection);
    setPartName(input.getName());
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite container = new Composite(parent, SWT.NONE);
    fileBanner = new Banner(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    container.setLayout(new FillLayout());
    return container;
  }

  @Override
  protected void createPages() {
    CLabel waiting = new CLabel(getContainer(), SWT.CENTER);
    waiting.setText("Loading " + Ui.literal(getEditorInput().getName()) + "…");
    setPageText(addPage(waiting), "Diagram");
    new HealthLine((CTabFolder) getContainer(), model, element -> reveal(List.of(element), true));
    entryBanner = Banner.floating(getContainer());
    model.listen(getContainer(), this::changed);
    UndoInViews.install(this, this::action);
    storage = new Storage(this, model, fileBanner);
    storage.follow(EditedFile.of(getEditorInput()).orElseThrow());
    storage.load();
  }

  /** The model, its selection and its command stack. */
  public OpenModel model() {
    return model;
  }

  /** The page in front, unless the file is loading or broken. */
  public Optional<EditorPage> page() {
    int index = getActivePage();
    return index >= 0 && index < pages.size() ? Optional.of(pages.get(index)) : Optional.empty();
  }

  /** Brings the page with this title to the front. */
  public void showPage(String title) {
    pages.stream()
        .filter(page -> page.title().equals(title) && pages.indexOf(page) != getActivePage())
        .forEach(page -> setActivePage(pages.indexOf(page)));
  }

  void showNetwork(Network network) {
    model.open(network);
    if (pages.isEmpty()) {
      removePages();
      add(new DiagramPage(model));
      for (ModelTable table : ModelTable.values()) {
        if (table != ModelTable.PROFILES) {
          add(new TablePage(model, table));
        }
      }
      offerProfiles();
      setActivePage(0);
    }
    loaded();
  }

  /** Stops saying that the file is loading. */
  void showNothing() {
    if (pages.isEmpty() && getControl(0) instanceof CLabel waiting) {
      waiting.setText("");
    }
  }

  void showText(int line) {
    model.close();
    try {
      if (text == null) {
        removePages();
        text = new BrokenFileEditor();
        setPageText(addPage(text, getEditorInput()), "Text");
        setActivePage(0);
      }
      text.selectLine(line);
    } catch (PartInitException e) {
      text = null;
      complain(e.getMessage());
    }
    loaded();
  }

  void changeInput(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
    EditedFile.of(input).ifPresent(storage::follow);
  }

  IAction action(ActionFactory which) {
    return text == null ? actions.get(which) : text.getAction(which.getId());
  }

  @Override
  protected void pageChange(int index) {
    model.finishTyping();
    pages.forEach(EditorPage::hide);
    page().ifPresent(page -> page.show((Composite) getControl(index), getSite()));
    super.pageChange(index);
  }

  @Override
  public void setFocus() {
    page().ifPresentOrElse(EditorPage::setFocus, super::setFocus);
  }

  @Override
  public boolean isDirty() {
    return text == null ? model.isDirty() : text.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (text != null) {
      text.doSave(monitor);
      if (!text.isDirty()) {
        storage.load();
      }
    } else if (model.isOpen()) {
      // A refused entry keeps a closing window open, so that its reason can be read.
      boolean entered = model.finishTyping();
      monitor.setCanceled(!storage.save() || !entered);
      actions.update();
      firePropertyChange(PROP_DIRTY);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return model.isOpen();
  }

  @Override
  public void doSaveAs() {
    SaveAs.ask(getSite().getShell(), storage.file()).ifPresent(this::saveAs);
  }

  /** Saves to another file, and goes on editing that one. */
  public void saveAs(IEditorInput input) {
    model.finishTyping();
    if (model.isOpen() && EditedFile.of(input).filter(storage::saveTo).isPresent()) {
      changeInput(input);
      actions.update();
      firePropertyChange(PROP_DIRTY);
    }
  }

  @Override
  public EditingDomain getEditingDomain() {
    return model.domain();
  }

  @Override
  public void selectReveal(ISelection chosen) {
    if (chosen instanceof IStructuredSelection elements) {
      reveal(Arrays.asList(elements.toArray()), false);
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    if (text != null) {
      text.selectLine(marker.getAttribute(IMarker.LINE_NUMBER, 0));
    } else if (model.isOpen()) {
      Markers.element(marker, model.network()).ifPresent(found -> reveal(List.of(found), true));
    } else {
      onceLoaded = () -> gotoMarker(marker);
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == Network.class) {
      return model.isOpen() ? type.cast(model.network()) : null;
    }
    if (type == IPropertySheetPage.class) {
      return type.cast(new PropertiesPage(model, actions::shareUndo));
    }
    if (type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(model, actions::shareUndo));
    }
    return type.isInstance(this) ? type.cast(this) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (storage != null) {
      storage.dispose();
    }
    super.dispose();
    model.close();
  }

  private void reveal(List<?> elements, boolean turnPage) {
    model.select(elements);
    if (turnPage && !model.selection().isEmpty()) {
      EObject first = model.selection().get(0);
      if (page().filter(page -> page.shows(first)).isEmpty()) {
        pages.stream()
            .filter(page -> page.shows(first))
            .findFirst()
            .map(EditorPage::title)
            .ifPresent(this::showPage);
      }
    }
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.MODEL) {
      entryBanner.hide();
      offerProfiles();
      firePropertyChange(PROP_DIRTY);
    } else if (change == OpenModel.Change.TYPING) {
      firePropertyChange(PROP_DIRTY);
    } else if (change == OpenModel.Change.SELECTION) {
      selection.announce();
      if (model.selection().size() == 1 && model.selection().get(0) instanceof DayProfile) {
        showPage(ModelTable.PROFILES.title());
      }
    }
  }

  private void perform(ActionFactory which) {
    if (which == ActionFactory.REVERT) {
      storage.revert();
    } else {
      page().ifPresent(page -> page.perform(which));
    }
  }

  private void add(EditorPage page) {
    pages.add(page);
    setPageText(addPage(new Composite(getContainer(), SWT.NONE)), page.title());
  }

  /** The last tab comes with a model's first profile. */
  private void offerProfiles() {
    if (pages.size() == ModelTable.values().length && !model.network().getProfiles().isEmpty()) {
      add(new TablePage(model, ModelTable.PROFILES));
    }
  }

  private void complain(String message) {
    entryBanner.show(
        message.isEmpty()
            ? Notice.NONE
            : Notice.warning(message).offering("Close", entryBanner::hide));
  }

  private void loaded() {
    if (getSite().getPage().getActiveEditor() == this) {
      getEditorSite().getActionBarContributor().setActiveEditor(this);
    }
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
    firePropertyChange(PROP_INPUT);
    Runnable waiting = onceLoaded;
    onceLoaded = () -> {};
    if (text != null || model.isOpen()) {
      waiting.run();
    }
  }

  private void removePages() {
    pages.clear();
    text = null;
    while (getPageCount() > 0) {
      removePage(getPageCount() - 1);
    }
  }
}
