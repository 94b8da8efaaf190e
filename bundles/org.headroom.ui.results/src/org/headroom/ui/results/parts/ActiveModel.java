package org.headroom.ui.results.parts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.services.IEvaluationService;
import org.headroom.model.network.Network;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.WorkspaceModels;

/**
 * The model and the elements that a window's user is working on: those of the active editor, or of
 * the last selection of model elements anywhere. For the UI thread only.
 */
public final class ActiveModel implements ISelectionListener {
  /** The property of expressions that is true while a model is active. */
  private static final String PROPERTY = "org.headroom.ui.results.hasModel";

  private final IWorkbenchWindow window;
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Runnable changed;
  private final IPropertyListener reloaded = (source, property) -> followEditor();

  /** For editors that show their model through their selection alone. */
  private final Map<IWorkbenchPart, Network> seenIn = new HashMap<>();

  /** For editors that adapt to their model; null while one has a file that is too broken. */
  private final Map<IWorkbenchPart, Network> loadedBy = new HashMap<>();

  private IEditorPart editor;
  private LiveAnalysis live;
  private List<EObject> selection = List.of();
  private boolean revealing;

  private ActiveModel(IWorkbenchWindow window) {
    this.window = window;
    this.changed = new UiUpdate(window.getShell(), () -> listeners.forEach(Runnable::run));
    window.getPartService().addPartListener(new Parts());
    window.getSelectionService().addSelectionListener(this);
    window.getShell().addDisposeListener(event -> follow(null));
  }

  /** The one for a window. */
  public static ActiveModel of(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    if (shell.getData(PROPERTY) instanceof ActiveModel known) {
      return known;
    }
    ActiveModel active = new ActiveModel(window);
    shell.setData(PROPERTY, active);
    active.followEditor();
    active.selectionChanged(
        window.getPartService().getActivePart(), window.getSelectionService().getSelection());
    return active;
  }

  /** The analysis of the active model. */
  public Optional<LiveAnalysis> live() {
    return Optional.ofNullable(live);
  }

  /** The file of the active model. */
  public Optional<Path> file() {
    return live().flatMap(model -> WorkspaceModels.pathOf(model.network()));
  }

  /** The editor that shows the active model. */
  public Optional<IEditorPart> editor() {
    return Optional.ofNullable(editor)
        .filter(part -> live != null && networkOf(part) == live.network());
  }

  /** The selected elements; the same list until the selection changes. */
  public List<EObject> selection() {
    return selection;
  }

  /** Selects elements in every view and in the editor. */
  public void select(List<EObject> elements) {
    selection = List.copyOf(elements);
    changed.run();
    revealing = true;
    try {
      editor()
          .map(part -> Adapters.adapt(part, ISetSelectionTarget.class))
          .ifPresent(target -> target.selectReveal(new StructuredSelection(elements)));
    } finally {
      revealing = false;
    }
  }

  /** Calls the listener after any change of the model, its results or the selection. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private Network networkOf(IEditorPart part) {
    Network adapted = Adapters.adapt(part, Network.class);
    if (adapted == null && !loadedBy.containsKey(part)) {
      return seenIn.get(part);
    }
    release(loadedBy.put(part, adapted));
    return adapted;
  }

  /** Stops the work on a model that no editor has any more. */
  private void release(Network network) {
    if (network != null && !loadedBy.containsValue(network)) {
      Question.cancelAll(LiveAnalysis.of(network));
    }
  }

  private void followEditor() {
    IWorkbenchPage page = window.getActivePage();
    watch(page == null ? null : page.getActiveEditor());
  }

  private void watch(IEditorPart next) {
    if (editor != next) {
      if (editor != null) {
        editor.removePropertyListener(reloaded);
      }
      editor = next;
      if (next != null) {
        next.addPropertyListener(reloaded);
      }
    }
    follow(next == null ? null : networkOf(next));
  }

  private void follow(Network network) {
    if (network == (live == null ? null : live.network())) {
      return;
    }
    if (live != null) {
      live.removeListener(changed);
      Question.listeners(live).remove(changed);
    }
    live = network == null ? null : LiveAnalysis.of(network);
    selection = List.of();
    if (live != null) {
      live.addListener(changed);
      Question.listeners(live).add(changed);
    }
    changed.run();
    IEvaluationService evaluation = window.getService(IEvaluationService.class);
    if (evaluation != null && !window.getWorkbench().isClosing()) {
      evaluation.requestEvaluation(PROPERTY);
    }
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selected) {
    if (revealing || part instanceof ModelView) {
      return;
    }
    List<EObject> elements = Selections.elements(selected);
    Optional<Network> network = elements.stream().findFirst().flatMap(Selections::network);
    if (network.isPresent()) {
      seenIn.put(part, network.get());
      follow(network.get());
    }
    if ((network.isPresent() || part == editor) && !elements.equals(selection)) {
      selection = elements;
      changed.run();
    }
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference reference) {
      partBroughtToTop(reference);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
      if (reference.getPart(false) instanceof IEditorPart shown) {
        watch(shown);
      }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
      IWorkbenchPart part = reference.getPart(false);
      Network network = seenIn.remove(part);
      if (part == editor || (live != null && live.network() == network)) {
        watch(null);
        new UiUpdate(window.getShell(), ActiveModel.this::followEditor).run();
      }
      release(loadedBy.remove(part));
    }
  }
}
